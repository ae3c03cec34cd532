package chargecalc.input;

import chargecalc.units.BadInput;
import chargecalc.units.Quantities;
import chargecalc.units.Spelling;
import chargecalc.units.Symbols;
import chargecalc.units.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the values that people type on schematics: {@code 2.2k/R0402}, {@code 1.2K 1%}, {@code 10K NTC 3950}. */
final class Labels {
    private static final Pattern TOLERANCE = Pattern.compile("(?:±|\\+/?-)?\\s*(\\d+(?:\\.\\d+)?|0,\\d+)\\s*%");
    private static final Pattern RATING = Pattern.compile(
            "(?i)(?<![\\w.])(1/\\d+ ?W|[\\d.]+ ?(m?W|V|ppm)|[RC]?(0201|0402|0603|0805|1206|1210|2010|2512))(?![a-z\\d.])");
    private static final Pattern BETA = Pattern.compile(
            "(?i)(?:(?<![a-z])(?:b|beta)(?:25/\\d\\d)?\\s*=?\\s*|β\\s*=?\\s*|(?<![\\w.])|(?<=\\d[kfghj]))([2-4]\\d{3})(?: ?K)?(?![a-z\\d.])");
    private static final Pattern PACKAGING = Pattern.compile(
            "(?i)(\\s*\\(.*\\)|[-_/ ,]+(T?SOT[-_ ]?2[35]([-_ ]?5L?)?|E?M?SOP[-_ ]?8?(-?PP)?|SOIC[-_ ]?8|DFN[\\dx-]*|R|TR|C\\d{4,})|(CT|TR|DKR)?-ND)$");

    private static final Pattern SEPARATOR = Pattern.compile("[/;|()]|,(?!\\d)|(?<!\\d),|(?<=[\\p{L}\\d])-");
    private static final Pattern SPACE_BEFORE_NO_UNIT = Pattern.compile("(?i)\\s+(?![km]?(ohms?|Ω)?(\\s|$))");
    /** A thermistor's R25 as makers code it: 103 is 10 kΩ. No thermistor for a divider has 103 Ω. */
    private static final Pattern CODE = Pattern.compile("(?i)(?<![\\d.])(\\d\\d)([2-4])[FGHJ]?(?![\\w.])");

    private static final Pattern NAMED_BETA = Pattern.compile("(?i)\\bB ?=? ?[2-4]\\d{3}K?\\b");

    private Labels() {}

    /** NaN for a placeholder, or for a label that has two readings. */
    static double ohms(String label) {
        return value(label, Unit.OHM);
    }

    static double value(String label, Unit unit) {
        String bare = RATING.matcher(TOLERANCE
                        .matcher(Symbols.normalize(label).replace('_', '/'))
                        .replaceAll("/"))
                .replaceAll("/");
        List<Double> values = new ArrayList<>();
        for (String part : SEPARATOR.split(bare, -1)) {
            OptionalDouble whole = parse(part, unit);
            for (String word : whole.isPresent() ? new String[] {part} : SPACE_BEFORE_NO_UNIT.split(part.strip(), -1)) {
                parse(word, unit).ifPresent(values::add);
            }
        }
        return values.size() == 1 && values.get(0) >= 0 && !label.contains("?") ? values.get(0) : Double.NaN;
    }

    /** As a fraction, from the value or from a field; nothing if neither states one. */
    static OptionalDouble tolerance(Component part) {
        Matcher stated = TOLERANCE.matcher(part.value() + " / " + part.fields().getOrDefault("tolerance", ""));
        return stated.find()
                ? OptionalDouble.of(Double.parseDouble(stated.group(1).replace(',', '.')) / 100)
                : OptionalDouble.empty();
    }

    static boolean namesThermistor(String label) {
        return builtIn(label).isPresent() || NAMED_BETA.matcher(label).find();
    }

    /**
     * As the {@code ntc} parameter takes it; nothing if the part's labels do not give one whole curve. The value decides. A
     * built-in part's number counts only if it agrees with any R25 that the value has.
     */
    static Optional<String> thermistor(Component part) {
        OptionalDouble stated = tolerance(part);
        String tolerance = stated.isPresent() ? " " + Unit.FRACTION.type(stated.getAsDouble()) : "";
        String own = part.value().replaceFirst("(?i)\\W+(was|old|formerly|alt|replaces)\\b.*", "");
        Matcher beta = BETA.matcher((own + " / "
                        + part.fields().getOrDefault("beta", part.fields().getOrDefault("b", "")))
                .replace('_', '/'));
        String b = beta.find() ? beta.group(1) : "";
        String rest = beta.replaceFirst("/").replaceAll("(?i)ntc|@ ?25 ?°?C?|-", "/");
        Matcher code = CODE.matcher(rest);
        double r25 = code.find()
                ? Integer.parseInt(code.group(1)) * Math.pow(10, Integer.parseInt(code.group(2)))
                : ohms(rest);
        Stream<String> numbers = b.isEmpty() ? part.labels().stream().skip(1) : Stream.empty();
        Optional<String> builtIn = Stream.concat(Stream.of(own), numbers)
                .map(Labels::builtIn)
                .flatMap(Optional::stream)
                .filter(name -> !(r25 >= 100
                        && Math.abs(r25 / ThermistorReader.builtIn(name).resistance(25) - 1) > 0.02))
                .findFirst();
        if (builtIn.isPresent()) {
            return Optional.of(builtIn.get() + tolerance);
        }
        String ofBeta = TOLERANCE
                .matcher(own)
                .results()
                .skip(1)
                .limit(1)
                .map(second -> " " + second.group(1) + "%")
                .collect(Collectors.joining());
        return r25 > 0 && !b.isEmpty()
                ? Optional.of(Unit.OHM.type(r25) + tolerance + " B" + b + ofBeta)
                : Optional.empty();
    }

    /** A chip's label less its package and packing, which do not change the part. Any other suffix might. */
    static String partNumber(String label) {
        String shorter = PACKAGING.matcher(label).replaceFirst("");
        return shorter.equals(label) ? label : partNumber(shorter);
    }

    private static Optional<String> builtIn(String label) {
        return Catalogue.thermistorNames().stream()
                .filter(name -> Spelling.fold(label).contains(Spelling.fold(name)))
                .findFirst();
    }

    private static OptionalDouble parse(String text, Unit unit) {
        try {
            return OptionalDouble.of(Quantities.parse(text, unit));
        } catch (BadInput e) {
            return OptionalDouble.empty();
        }
    }
}
