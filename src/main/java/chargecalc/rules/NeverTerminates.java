package chargecalc.rules;

import chargecalc.design.Design;
import chargecalc.design.Parameter;
import chargecalc.design.Trait;
import chargecalc.parts.Figure;
import chargecalc.sim.ChargeHistory;
import chargecalc.sim.Moment;
import chargecalc.sim.OperatingPoint;
import chargecalc.units.Unit;
import java.util.ArrayList;
import java.util.List;

/** The load, or a low supply, keeps the charge from finishing. The closed forms here agree with the simulation. */
final class NeverTerminates implements Rule {
    static final Limit.Gauge LOAD = new Limit.Gauge("The load", Unit.AMP, it -> it.get(Trait.LOAD));
    static final String POWER_PATH = "feed the load from the supply while charging";

    @Override
    public String name() {
        return "never-terminates";
    }

    @Override
    public List<Moment> moments(ChargeHistory cycle) {
        return Scenario.ending(cycle);
    }

    @Override
    public List<Limit> limits(Design design) {
        List<Limit> limits = new ArrayList<>();
        String source = design.has(Parameter.TERMINATION)
                ? "termination"
                : design.chip()
                        .cite(
                                design.chip().has(Figure.TERMINATION_CONSTANT)
                                        ? Figure.TERMINATION_CONSTANT
                                        : Figure.TERMINATION);
        limits.add(LOAD.must(
                        Limit.Side.BELOW,
                        NeverTerminates::endingCurrent,
                        "to which the current must fall to end the charge (" + source + ")",
                        Levers.LESS_LOAD,
                        Levers.MORE_CURRENT)
                .or(POWER_PATH));
        limits.add(SupplyOutOfRange.SUPPLY.must(
                Limit.Side.AT_LEAST,
                NeverTerminates::neededSupply,
                "that it takes to reach the float voltage without a lockout ("
                        + design.chip().cite(Figure.SLEEP_RISING) + ")",
                Levers.HIGHER_SUPPLY,
                Levers.SHORTER_CABLE));
        if (design.spread(Parameter.LOAD).max() > 0) {
            limits.add(LOAD.must(
                            Limit.Side.BELOW,
                            NeverTerminates::leastFastCurrent,
                            "that heat and the source leave for a nearly empty cell",
                            Levers.LESS_LOAD,
                            Levers.STRONGER_SOURCE)
                    .or(POWER_PATH));
        }
        if (design.chip().has(Figure.FOLDBACK)
                && design.spread(Parameter.AMBIENT).max()
                        >= design.chip().spread(Figure.FOLDBACK).min()) {
            limits.add(new Limit.Gauge("The ambient", Unit.CELSIUS, it -> it.get(Trait.AMBIENT))
                    .must(
                            Limit.Side.BELOW,
                            it -> it.get(Trait.FOLDBACK),
                            "at which foldback leaves no current",
                            ThermalFoldback.COOLER_AIR));
        }
        return limits;
    }

    /** The termination current; or, if ending the charge restarts it, the mean current when that chatter ends. */
    private static double endingCurrent(Behaviour it) {
        double termination = it.specimen().terminationCurrent();
        double restarting = it.get(Trait.RECHARGE_DROP) / it.get(Trait.CELL_RESISTANCE);
        double filter = it.get(Trait.TERMINATION_FILTER);
        return restarting < Math.min(termination, it.availableCurrent())
                ? restarting * filter / (filter + it.get(Trait.RECHARGE_FILTER))
                : termination;
    }

    private static double neededSupply(Behaviour it) {
        double series = it.get(Trait.SOURCE_RESISTANCE);
        double on = it.get(Trait.ON_RESISTANCE);
        double falling = it.specimen().sleepFalling();
        double load = it.get(Trait.LOAD);
        double cell = Double.isNaN(it.get(Trait.CELL_RESISTANCE)) ? 0 : it.get(Trait.CELL_RESISTANCE);
        // The float voltage is reached either before the sleep comparator trips, or while it still recovers by itself.
        double amps = it.availableCurrent();
        double withoutTripping = it.get(Trait.SOURCE_LIMIT) < it.specimen().current() && amps * on < falling
                ? Double.POSITIVE_INFINITY
                : falling + series * Math.min(amps, falling / on);
        double rising = it.get(Trait.SLEEP_RISING);
        double hiccuping = series + cell == 0
                ? falling
                : Math.max((rising * series + falling * cell) / (series + cell), rising - amps * cell);
        double forLoad = load * series + Math.max(falling, load * on);
        return Math.max(
                it.get(Trait.UVLO), it.get(Trait.FLOAT) + Math.max(forLoad, Math.min(withoutTripping, hiccuping)));
    }

    private static double leastFastCurrent(Behaviour it) {
        return OperatingPoint.of(it.specimen(), it.get(Trait.TRICKLE_THRESHOLD)).current();
    }
}
