package chargecalc.input.kicad;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The nets that the name of a bus stands for: {@code D[0..7]}, {@code {SDA SCL}}, {@code USB{DP DM}}, or an alias in braces. */
final class BusNames {
    private static final int WIDEST = 1024;
    private static final int LONGEST = 4096;
    private static final Pattern VECTOR = Pattern.compile("([^\\[\\s]*)\\[(\\d{1,6})\\.\\.(\\d{1,6})]([-+PN}]*)");
    /** Braces after one of these signs mark an overbar, a subscript, a superscript or a variable. */
    private static final Pattern GROUP = Pattern.compile(
            "(.*?)(?<![~_^$])\\{(?!(?:slash|space|colon|comma|dblquote|quote|lt|gt|bar|backslash)})(.*)}");

    /**
     * One net of a bus.
     *
     * @param key what it shares with the same net of a bus that is joined to this one under another name
     */
    record Member(String key, String name) {}

    private final Map<String, List<String>> aliases = new HashMap<>();

    void alias(String name, List<String> members) {
        aliases.put(name, members);
    }

    /** None, if the label names one net. */
    List<Member> members(String label) {
        if (label.length() > LONGEST || (label.indexOf('{') < 0 && label.indexOf('[') < 0)) {
            return List.of();
        }
        Matcher group = GROUP.matcher(label);
        if (!group.matches()) {
            List<String> names = vector(label);
            return IntStream.range(0, names.size())
                    .mapToObj(i -> new Member("#" + i, names.get(i)))
                    .toList();
        }
        String prefix = group.group(1).isEmpty() ? "" : group.group(1) + ".";
        return Stream.of(group.group(2).strip().split("[\\s,]+"))
                .flatMap(word -> aliases.getOrDefault(word, List.of(word)).stream())
                .flatMap(word -> vector(word).isEmpty() ? Stream.of(word) : vector(word).stream())
                .limit(WIDEST)
                .map(name -> new Member(name, prefix + name))
                .toList();
    }

    private static List<String> vector(String label) {
        Matcher vector = VECTOR.matcher(label);
        if (!vector.matches()) {
            return List.of();
        }
        int first = Integer.parseInt(vector.group(2));
        int last = Integer.parseInt(vector.group(3));
        return IntStream.rangeClosed(Math.min(first, last), Math.max(first, last))
                .limit(WIDEST)
                .mapToObj(i -> vector.group(1) + i + vector.group(4))
                .toList();
    }
}
