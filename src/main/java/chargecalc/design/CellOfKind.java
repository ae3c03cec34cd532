package chargecalc.design;

import chargecalc.parts.CellRange;
import chargecalc.parts.OcvCurve;

/**
 * One of the cells that a design's description allows.
 *
 * @param capacity as a multiple of the design's, as are the two resistances
 * @param start the state of charge at time zero
 */
public record CellOfKind(double capacity, double resistance, double polarization, double start) {
    /** The quickest cell is at -1, the typical one at 0 and the slowest at 1. What the design states does not vary. */
    static CellOfKind at(double position, CellOfKind quick, CellOfKind slow, double start) {
        CellOfKind end = position < 0 ? quick : slow;
        double share = Math.abs(position);
        return new CellOfKind(
                1 + share * (end.capacity - 1),
                1 + share * (end.resistance - 1),
                1 + share * (end.polarization - 1),
                start + share * (end.start - start));
    }

    static CellOfKind of(Design design, CellRange.End end) {
        OcvCurve other = end.startsLike();
        boolean byVoltage = other != null
                && !design.states(Parameter.OCV)
                && design.states(Parameter.START)
                && !design.settings().all(Parameter.START).get(0).text().contains("%");
        double start = other != null && byVoltage
                ? Math.min(
                        design.start(),
                        Math.max(0, other.socAt(design.cell().ocv().voltage(design.start()))))
                : design.start();
        return new CellOfKind(
                design.has(Parameter.CAPACITY)
                                && !design.spread(Parameter.CAPACITY).isExact()
                        ? 1
                        : end.capacity(),
                design.states(Parameter.CELL_RESISTANCE) ? 1 : end.resistance(),
                design.states(Parameter.CELL_POLARIZATION) ? 1 : end.polarization(),
                start);
    }
}
