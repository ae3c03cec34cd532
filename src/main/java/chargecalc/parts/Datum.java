package chargecalc.parts;

import chargecalc.units.Spread;
import chargecalc.units.Unit;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One row of a datasheet, as printed there. At least one of the three values is present.
 *
 * @param rprog the resistor at which the row was measured, in Ω
 * @param source where it stands in the sheet or, if {@code assumed}, the grounds for assuming it
 */
public record Datum(
        Unit unit,
        @Nullable Double min,
        @Nullable Double typ,
        @Nullable Double max,
        @Nullable Double rprog,
        String source,
        boolean assumed) {

    /** A missing limit is the typical value. A missing typical value is the one limit, or the middle of the two. */
    public Spread spread() {
        double low = min != null ? min : typ != null ? typ : Objects.requireNonNull(max);
        double high = max != null ? max : typ != null ? typ : low;
        return new Spread(low, typ != null ? typ : (low + high) / 2, high);
    }

    public boolean hasBothLimits() {
        return min != null && max != null;
    }

    /** The same row with its three values scaled. */
    public Datum times(double factor) {
        return new Datum(
                unit,
                min == null ? null : min * factor,
                typ == null ? null : typ * factor,
                max == null ? null : max * factor,
                rprog,
                source,
                assumed);
    }
}
