package chargecalc.rules;

import chargecalc.design.Design;
import chargecalc.design.Parameter;
import chargecalc.design.Trait;
import chargecalc.units.Unit;
import java.util.List;

/** The float voltage exceeds what the cell allows. */
final class FloatAboveCell implements Rule {
    @Override
    public String name() {
        return "float-above-cell";
    }

    @Override
    public List<Limit> limits(Design design) {
        String source = design.states(Parameter.CELL_MAX_VOLTAGE)
                ? "cell-max-voltage"
                : (design.states(Parameter.CELL) ? "cell " : "the default cell, ")
                        + design.cell().name();

        return List.of(new Limit.Gauge("The float voltage", Unit.VOLT, it -> it.get(Trait.FLOAT))
                .must(
                        Limit.Side.AT_MOST,
                        it -> allowed(it.specimen().design()),
                        "that the cell allows (" + source + ")")
                .or("choose a chip that floats at " + Unit.VOLT.show(allowed(design)) + " at most"));
    }

    private static double allowed(Design design) {
        return design.spread(Parameter.CELL_MAX_VOLTAGE).min();
    }
}
