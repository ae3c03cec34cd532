package chargecalc.circuit;

import chargecalc.units.BadInput;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A part in a circuit, and what its reference, symbol and value say that it is.
 *
 * @param fields by name, in lower case and without punctuation
 */
public record Component(String ref, String value, String library, String symbol, Map<String, String> fields, int line) {

    private static final String PLAINLY_UNFITTED =
            "dn[pfilm]|no[t_ -]*(fit|fitted|pop|populated|mounted|stuff|load|installed)|un(populated|fitted)|"
                    + "do[ _-]?not[ _-]?(populate|pop|fit|place|mount|install|load|stuff|assemble|solder)";

    /** In a value. In just any field, N/A and its like mean only that the field is empty. */
    private static final Pattern UNFITTED =
            Pattern.compile("(?i)(?<![a-z\\d])(" + PLAINLY_UNFITTED + "|n[./]?[acfimpu]|open)(?![a-z\\d])");

    /** As in 100 nF or 525 nm, where the letters are a unit. */
    private static final Pattern NANO = Pattern.compile("(?<=\\d) n[FAm]\\b");

    /** The fields that hold a maker's or a shop's number for this very part. */
    private static final Pattern ORDER_FIELD = Pattern.compile(
            "(?!.*(alt|old|prev|sub|second|was))(.*(mpn|manf|mfr|mfg|part|digikey|mouser|order).*|.*pn|device|model)");

    private static final Pattern UNFITTED_FIELD = Pattern.compile("(?i)" + PLAINLY_UNFITTED);
    private static final Pattern FITTED = Pattern.compile("(?i)|~|-|0|no?|false|f|fit|fitted");
    private static final Pattern JUMPER = Pattern.compile("(?i)jumper|^sw_|switch|^sj$");
    private static final Pattern THERMISTOR = Pattern.compile("(?i)thermist|(?<![a-z])ntc");
    private static final Pattern RESISTOR = Pattern.compile("(?i)r(es(istor)?)?([_ -]?(small|us|eu|\\d{4}))*");
    private static final Pattern NO = Pattern.compile("(?i)0|no?|false");
    private static final Pattern ZERO = Pattern.compile("0[0.,]*+(?!\\d)");
    private static final Pattern ADJUSTABLE = Pattern.compile("(?i)pot|variable|trim|pack|network|photo");

    /** What a part does to the nets around a charger. */
    public enum Kind {
        RESISTOR,
        THERMISTOR,
        CAPACITOR,
        /** A net tie, a ferrite bead or a fuse. */
        LINK,
        /** A test point, or a part that is not fitted. */
        NOTHING,
        /** Anything whose state a netlist does not give: a jumper, a switch, a transistor, a connector or a chip. */
        OTHER
    }

    /** As in {@code R3 ('2.2k')}. */
    public String show() {
        return ref + " (" + BadInput.quote(value) + ")";
    }

    /** Whether the letters that start the reference are any of these. */
    public boolean isAmong(String... prefixes) {
        int end = 0;
        while (end < ref.length() && Character.isLetter(ref.charAt(end))) {
            end++;
        }
        return Arrays.asList(prefixes).contains(ref.substring(0, end).toUpperCase(Locale.ROOT));
    }

    /** The value, and then the fields that hold a part number. */
    public List<String> labels() {
        return Stream.concat(
                        Stream.of(value),
                        new TreeMap<>(fields)
                                .entrySet().stream()
                                        .filter(field -> ORDER_FIELD
                                                .matcher(field.getKey())
                                                .matches())
                                        .map(Map.Entry::getValue))
                .toList();
    }

    public boolean isFitted() {
        return whyUnfitted().isEmpty();
    }

    /** In words, what says that the part is not on the board. */
    public Optional<String> whyUnfitted() {
        for (Map.Entry<String, String> field : new TreeMap<>(fields).entrySet()) {
            String mark = field.getValue();
            boolean unfitted = switch (field.getKey()) {
                case "dnp", "dnf", "dni", "donotpopulate", "excludefromboard" ->
                    !FITTED.matcher(mark).matches();
                case "populate", "fit", "fitted", "config", "assembly", "installed", "mount", "place" ->
                    NO.matcher(mark).matches() || UNFITTED.matcher(mark).matches();
                case "sheetname", "sheetfile" -> false;
                default -> UNFITTED_FIELD.matcher(mark).matches();
            };
            if (unfitted) {
                return Optional.of(
                        mark.equals("yes")
                                ? "it is marked " + field.getKey()
                                : "its field " + field.getKey() + " is " + BadInput.quote(mark));
            }
        }
        String words = NANO.matcher(isAmong("C") ? value.replaceFirst("(?i)(?<=\\d) nf", " nF") : value)
                .replaceAll("");
        return UNFITTED.matcher(words).find() ? Optional.of("its value is " + BadInput.quote(value)) : Optional.empty();
    }

    public Kind kind() {

        // A solder jumper is often marked as not to be fitted, though its copper is there.
        if (JUMPER.matcher(symbol).find() || isAmong("JP", "SJ")) {
            return Kind.OTHER;
        }
        if (!isFitted() || isAmong("TP") || symbol.regionMatches(true, 0, "test", 0, 4)) {
            return Kind.NOTHING;
        }
        boolean plain = (isAmong("R") || RESISTOR.matcher(symbol).matches())
                && !ADJUSTABLE.matcher(symbol).find();
        boolean named = (plain || !isAmong("J", "P", "CN", "CON", "U", "BT"))
                && THERMISTOR.matcher(symbol + " " + value).find();
        if (named || isAmong("TH", "RT", "NTC") || (plain && ValueLabels.namesThermistor(value))) {
            return Kind.THERMISTOR;
        }
        return plain
                ? Kind.RESISTOR
                : isAmong("C") ? Kind.CAPACITOR : isAmong("NT", "FB", "F") ? Kind.LINK : Kind.OTHER;
    }

    /** Whether it makes one net of two. */
    boolean isLink() {
        // This is asked of every pin in the file, so most parts are ruled out cheaply.
        boolean likely = (value.startsWith("0") && ZERO.matcher(value).lookingAt())
                || ref.startsWith("NT")
                || ref.startsWith("F");
        return likely && (kind() == Kind.LINK || (kind() == Kind.RESISTOR && ValueLabels.ohms(value) == 0));
    }
}
