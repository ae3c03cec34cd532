package chargecalc.input.kicad;

import java.util.HashMap;
import java.util.Map;

/** The names of symbols and of their pins, from the sheets and the cache library of a KiCad 5 project. */
public final class LegacySymbols {
    private final Map<String, String> symbols = new HashMap<>();
    private final Map<String, Map<String, String>> pins = new HashMap<>();

    /** Takes a sheet or a library. What it cannot read it passes over, since a board can do without. */
    public void add(String text) {
        String symbol = "";
        Map<String, String> own = new HashMap<>();
        for (String line : (Iterable<String>) text.lines()
                .filter(each -> each.startsWith("L ")
                        || each.startsWith("X ")
                        || each.startsWith("DEF ")
                        || each.startsWith("AR "))::iterator) {
            String[] words = line.split(" +", 5);
            if (words.length < 3) {
                continue;
            }
            switch (words[0]) {
                case "L" -> {
                    symbol = words[1];
                    symbols.put(words[2], symbol);
                }
                case "AR" -> symbols.put(words[2].replaceAll("^Ref=|\"", ""), symbol);
                case "DEF" -> {
                    own = new HashMap<>();
                    String name = words[1].replaceFirst("^~", "");
                    pins.put(name, own);
                    // A library that has been renamed since is still the likeliest source of a symbol of the same name.
                    for (int cut = name.indexOf('_');
                            cut >= 0 && name.length() < 200;
                            cut = name.indexOf('_', cut + 1)) {
                        pins.putIfAbsent(name.substring(cut + 1), own);
                    }
                }
                default -> own.put(words[2], words[1]);
            }
        }
    }

    /** Empty if it is not known. */
    String name(String ref) {
        return SExpression.bare(symbols.getOrDefault(ref, ""));
    }

    String pin(String ref, String number) {
        String symbol = symbols.getOrDefault(ref, "");
        return pins.getOrDefault(symbol.replace(':', '_'), pins.getOrDefault(name(ref), Map.of()))
                .getOrDefault(number, "");
    }
}
