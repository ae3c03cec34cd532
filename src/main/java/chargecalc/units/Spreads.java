package chargecalc.units;

import static chargecalc.units.BadInput.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/** Reads a value that may carry a spread: {@code 5V 5%}, {@code 5V±0.25V}, {@code 4.75..5.25V}, {@code 0..25..45C}. */
public final class Spreads {
    private Spreads() {}

    /**
     * Reads the text.
     *
     * @param tolerance the fraction that applies when the text states no spread
     * @param capacity what a C-rate refers to, in Ah
     */
    public static Spread parse(String text, Unit unit, double tolerance, OptionalDouble capacity) {
        String typed = dotted(text).replace("+/-", "±").replace("+-", "±");
        if (typed.contains("..")) {
            return range(typed, unit, capacity);
        }
        int cut = typed.indexOf('±');
        if (cut < 0 && typed.endsWith("%") && unit != Unit.FRACTION) {
            cut = typed.substring(0, typed.length() - 1).stripTrailing().lastIndexOf(' ');
        }
        if (cut < 0) {
            return Spread.around(Quantities.parse(typed, unit, capacity), tolerance);
        }
        double typ = Quantities.parse(typed.substring(0, cut), unit, capacity);
        return around(typ, typed.substring(cut + 1).strip(), unit);
    }

    /** The spread that a tolerance such as {@code 5%} or {@code 2mA} gives to a typical value. */
    public static Spread around(double typ, String tolerance, Unit unit) {
        boolean relative = tolerance.endsWith("%");
        if (relative && unit == Unit.CELSIUS) {
            throw new BadInput("a percentage of a temperature has no meaning. Give a range, such as 0..45C.");
        }
        double margin =
                relative ? Quantities.parse(tolerance, Unit.FRACTION) * Math.abs(typ) : difference(tolerance, unit);
        if (margin < 0) {
            throw new BadInput("the tolerance " + quote(tolerance) + " is negative. Leave out the sign.");
        }
        return new Spread(typ - margin, typ, typ + margin);
    }

    /** A tolerance or a step, which has none of the offset that a temperature in °F or K has. */
    public static double difference(String text, Unit unit) {
        return Quantities.parse(text, unit)
                - (unit == Unit.CELSIUS ? Quantities.parse("0" + Quantities.suffix(text), unit) : 0);
    }

    /** The parts of {@code 100..200mA}, each with its unit: a bare number takes that of the last part. */
    public static List<String> ends(String text) {
        String[] parts = dotted(text).replace("..", "~").split("~", -1);
        String last = Quantities.suffix(parts[parts.length - 1].strip());
        int cut = 0;
        while (cut < last.length() && "0123456789/".indexOf(last.charAt(cut)) < 0) {
            cut++;
        }
        List<String> ends = new ArrayList<>();
        for (String part : parts) {
            String end = part.strip();
            ends.add(!end.isEmpty() && Quantities.suffix(end).isEmpty() ? end + last.substring(0, cut) : end);
        }
        return ends;
    }

    /** The items of a list, which takes {@code ;}, or {@code ,} where that cannot be a decimal comma. */
    public static List<String> items(String text) {
        // In 1k2,2k4 or 4.5,5.5 a comma between digits cannot be decimal; in 4,7k it can.
        String separator = text.contains(";") ? ";" : "(?<!\\d),|,(?!\\d)|(?<=[\\p{L}.]\\d{1,9}),|,(?=\\d+\\.\\d)";
        return Arrays.stream(text.split(separator, -1)).map(String::strip).toList();
    }

    /** A range may be typed as it is printed, {@code 0 to 45}, or as a sheet has it, {@code 0~45}. */
    private static String dotted(String text) {
        String typed = Symbols.normalize(text);
        return (typed.startsWith("up to ") ? ".." + typed.substring("up to ".length()) : typed)
                .replace(" to ", "..")
                .replace("~", "..");
    }

    private static Spread range(String text, Unit unit, OptionalDouble capacity) {
        List<String> ends = ends(text);
        if (ends.size() > 3 || ends.contains("") || text.contains("...")) {
            throw new BadInput(quote(text) + " is not a range. Write min..max or min..typical..max.");
        }
        double min = Quantities.parse(ends.get(0), unit, capacity);
        double max = Quantities.parse(ends.get(ends.size() - 1), unit, capacity);
        double typ = ends.size() == 3 ? Quantities.parse(ends.get(1), unit, capacity) : (min + max) / 2;
        if (min > typ || typ > max) {
            throw new BadInput(quote(text) + " is out of order. Write the smallest value first.");
        }
        return new Spread(min, typ, max);
    }
}
