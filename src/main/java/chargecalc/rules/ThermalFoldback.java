package chargecalc.rules;

import chargecalc.design.Design;
import chargecalc.design.Parameter;
import chargecalc.design.Trait;
import chargecalc.parts.Figure;
import chargecalc.sim.ChargeHistory;
import chargecalc.sim.Moment;
import chargecalc.sim.State;
import chargecalc.units.Unit;
import java.util.List;
import java.util.Optional;

/** Heat holds the current down. It still charges, so this is a warning. */
final class ThermalFoldback implements Rule {
    static final Lever COOLER_AIR = Levers.slide(Parameter.AMBIENT, 0, false, "keep the ambient at %s or less");

    /** Even an exposed pad on four layers of copper does little better than this, in °C/W. */
    private static final double BEST_BOARD = 40;

    @Override
    public String name() {
        return "thermal-foldback";
    }

    @Override
    public Optional<String> skipped(Design design) {
        return design.chip().has(Figure.FOLDBACK) ? Optional.empty() : Optional.of("the chip has no foldback");
    }

    @Override
    public List<Moment> moments(ChargeHistory cycle) {
        return cycle.extremes().during(State::isReady);
    }

    @Override
    public List<Limit> limits(Design design) {
        // More copper can about halve what a package's datasheet states.
        Lever moreCopper = Levers.slide(
                Parameter.THETA_JA,
                Math.max(BEST_BOARD, design.chip().typ(Figure.THETA_JA) / 2),
                false,
                "add copper until θJA is %s or less");
        return List.of(new Limit.Gauge("The junction at full current", Unit.CELSIUS, Behaviour::demandJunction)
                .must(
                        Limit.Side.AT_MOST,
                        it -> it.get(Trait.FOLDBACK),
                        "at which the chip cuts its current (" + design.chip().cite(Figure.FOLDBACK) + ")",
                        Levers.LESS_CURRENT,
                        moreCopper,
                        Levers.LOWER_SUPPLY,
                        COOLER_AIR)
                .warning());
    }
}
