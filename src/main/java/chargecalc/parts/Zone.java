package chargecalc.parts;

import chargecalc.units.Spelling;
import chargecalc.units.Unit;
import java.util.Set;
import java.util.StringJoiner;

/**
 * A range of levels on TEMP in which the chip does other than charge between its two thresholds and stop outside them.
 *
 * @param above in the unit of those thresholds, as is {@code below}; infinite where the range is open
 * @param current the share of the programmed current that is left
 * @param floatVoltage NaN if it is as usual
 */
public record Zone(
        String name,
        double above,
        double below,
        boolean stops,
        double current,
        double floatVoltage,
        Set<Stage> disables,
        String source) {
    public static final Zone USUAL = new Zone("", Double.NaN, Double.NaN, false, 1, Double.NaN, Set.of(), "");

    public boolean holds(double level) {
        return level > above && level <= below;
    }

    /** To follow "it". */
    public String effect() {
        StringJoiner effects = new StringJoiner(" and ").setEmptyValue(stops ? "stops" : "charges as usual");
        if (current != 1) {
            effects.add("gives " + Unit.FRACTION.show(current) + " of the current");
        }
        if (!Double.isNaN(floatVoltage)) {
            effects.add("floats at " + Unit.VOLT.show(floatVoltage));
        }
        disables.forEach(stage -> effects.add("has no " + Spelling.key(stage)));
        return effects.toString();
    }
}
