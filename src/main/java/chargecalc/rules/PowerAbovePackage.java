package chargecalc.rules;

import chargecalc.design.Design;
import chargecalc.parts.Chip;
import chargecalc.parts.Figure;
import chargecalc.sim.ChargeHistory;
import chargecalc.sim.Moment;
import chargecalc.sim.State;
import chargecalc.units.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The chip exceeds its power or its junction rating. */
final class PowerAbovePackage implements Rule {
    @Override
    public String name() {
        return "power-above-package";
    }

    @Override
    public Optional<String> skipped(Design design) {
        return limits(design).isEmpty() ? Optional.of("the chip folds back") : Optional.empty();
    }

    @Override
    public List<Moment> moments(ChargeHistory cycle) {
        return cycle.extremes().during(State::isReady);
    }

    @Override
    public List<Limit> limits(Design design) {
        Chip chip = design.chip();
        boolean foldsBack = chip.has(Figure.FOLDBACK);
        List<Limit> limits = new ArrayList<>();
        if (chip.has(Figure.MAX_POWER)) {
            Limit power = new Limit.Gauge("The dissipation", Unit.WATT, Behaviour::power)
                    .must(
                            Limit.Side.AT_MOST,
                            chip.spread(Figure.MAX_POWER).max(),
                            whose(chip, Figure.MAX_POWER, "though foldback holds its junction"),
                            Levers.LESS_CURRENT,
                            Levers.LOWER_SUPPLY);
            limits.add(foldsBack ? power.warning() : power);
        }
        double hottest = chip.spread(Figure.MAX_JUNCTION).max();
        if (chip.has(Figure.MAX_JUNCTION)
                && !(foldsBack && chip.spread(Figure.FOLDBACK).max() <= hottest)) {
            limits.add(new Limit.Gauge("The junction", Unit.CELSIUS, Behaviour::junction)
                    .must(
                            Limit.Side.AT_MOST,
                            hottest,
                            whose(chip, Figure.MAX_JUNCTION, "and foldback begins only above that"),
                            Levers.LESS_CURRENT,
                            Levers.LOWER_SUPPLY,
                            ThermalFoldback.COOLER_AIR));
        }
        return limits;
    }

    private static String whose(Chip chip, Figure rating, String withFoldback) {
        return "that the chip allows, "
                + (chip.has(Figure.FOLDBACK) ? withFoldback : "and it has no thermal regulation") + " ("
                + chip.cite(rating) + ")";
    }
}
