package chargecalc.rules;

import chargecalc.design.Design;
import chargecalc.parts.Figure;
import chargecalc.sim.ChargeHistory;
import chargecalc.sim.Moment;
import chargecalc.units.Unit;
import java.util.List;

/** The load takes all of the trickle current, so a flat cell can never recover. */
final class LoadAboveTrickle implements Rule {
    @Override
    public String name() {
        return "load-above-trickle";
    }

    @Override
    public List<Moment> moments(ChargeHistory cycle) {
        return Scenario.ending(cycle);
    }

    @Override
    public List<Limit> limits(Design design) {
        return List.of(NeverTerminates.LOAD
                .must(
                        Limit.Side.BELOW,
                        it -> it.specimen().trickleCurrent(),
                        "trickle current, so a flat cell never recovers ("
                                + design.chip().cite(Figure.TRICKLE) + ")",
                        Levers.LESS_LOAD,
                        Levers.MORE_CURRENT)
                .or("switch the load off under "
                        + Unit.VOLT.show(
                                design.chip().spread(Figure.TRICKLE_THRESHOLD).max())));
    }
}
