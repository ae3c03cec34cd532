package chargecalc.report;

import chargecalc.units.Decimals;
import chargecalc.units.Spread;
import chargecalc.units.Unit;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Named values in order: numbers, text, booleans, lists, other fields and {@link Rows}. An absent value is null, and so
 * is a number that is not finite.
 */
public final class Fields {
    private final Map<String, @Nullable Object> entries = new LinkedHashMap<>();

    public Fields put(String key, @Nullable Object value) {
        entries.put(key, value instanceof OptionalDouble number ? (Object) number.orElse(Double.NaN) : value);
        return this;
    }

    /** Puts {@code current_a}, {@code current_min_a} and {@code current_max_a}. */
    public Fields put(String name, Unit unit, Spread spread) {
        String suffix = "_" + unit.keySuffix();
        return put(name + suffix, spread.typ())
                .put(name + "_min" + suffix, spread.min())
                .put(name + "_max" + suffix, spread.max());
    }

    public Fields putAll(Fields other) {
        entries.putAll(other.entries);
        return this;
    }

    public Map<String, @Nullable Object> entries() {
        return entries;
    }

    public static boolean isPlain(@Nullable Object value) {
        return !(value instanceof Iterable || value instanceof Fields || value instanceof Rows);
    }

    /** A plain value as CSV and {@code --get} write it; empty if it is absent. */
    public static String text(@Nullable Object value) {
        if (value instanceof Double number) {
            return Double.isFinite(number) ? Decimals.export(number) : "";
        }
        return value == null ? "" : value.toString();
    }
}
