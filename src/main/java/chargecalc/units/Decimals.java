package chargecalc.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as plain decimals: a point in every locale, no exponent and no trailing zeros. */
public final class Decimals {
    private static final int EXPORT_DIGITS = 12;
    private static final int MOST_PLACES = 18;

    private Decimals() {}

    /** For CSV and JSON: every digit that means something, and none of the binary noise beyond. */
    public static String export(double value) {
        return significant(value, EXPORT_DIGITS);
    }

    /** The number that {@link #export} writes. */
    public static double cleaned(double value) {
        int places = value == 0 ? 0 : Math.min(MOST_PLACES, placesFor(value, EXPORT_DIGITS));
        double scale = Math.pow(10, Math.abs(places));
        // Both operands are exact, so the result is the double nearest to the decimal.
        return places >= 0 ? Math.round(value * scale) / scale : Math.round(value / scale) * scale;
    }

    public static String significant(double value, int digits) {
        return value == 0 ? "0" : places(value, Math.min(MOST_PLACES, placesFor(value, digits)));
    }

    public static String places(double value, int places) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("not a finite number: " + value);
        }
        long digits = Math.round(value * Math.pow(10, places));
        int scale = digits == 0 ? 0 : places;
        while (scale > 0 && digits % 10 == 0) {
            digits /= 10;
            scale--;
        }
        // Not BigDecimal, which takes 9 ms to load on newer Javas.
        String text = Long.toString(digits);
        if (scale <= 0) {
            return text + "0".repeat(-scale);
        }
        int sign = digits < 0 ? 1 : 0;
        int whole = text.length() - scale;
        StringBuilder plain = new StringBuilder(2 * MOST_PLACES);
        if (whole > sign) {
            return plain.append(text, 0, whole)
                    .append('.')
                    .append(text.substring(whole))
                    .toString();
        }
        return plain.append(sign == 0 ? "0." : "-0.")
                .append("0".repeat(sign - whole))
                .append(text.substring(sign))
                .toString();
    }

    public static double round(double value, int digits) {
        if (value == 0) {
            return 0;
        }
        int places = placesFor(value, digits);
        double whole = Math.round(cleaned(Math.abs(value) * Math.pow(10, places)));
        return Math.copySign(places >= 0 ? whole / Math.pow(10, places) : whole * Math.pow(10, -places), value);
    }

    public static double round(double value, int digits, RoundingMode mode) {
        return new BigDecimal(export(value))
                .round(new MathContext(digits, mode))
                .doubleValue();
    }

    private static int placesFor(double value, int digits) {
        return digits - 1 - (int) Math.floor(Math.log10(Math.abs(value)));
    }
}
