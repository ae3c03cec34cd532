package chargecalc.rules;

import chargecalc.design.Design;
import chargecalc.design.Knob;
import chargecalc.design.Parameter;
import chargecalc.parts.Figure;
import chargecalc.sim.Cycle;
import chargecalc.sim.Moment;
import chargecalc.sim.OperatingPoint;
import chargecalc.units.Unit;
import java.util.ArrayList;
import java.util.List;

/** The load, or a low supply, keeps the charge from finishing. The closed forms here agree with the simulation. */
final class NeverTerminates implements Rule {
    static final Limit.Gauge LOAD = new Limit.Gauge("The load", Unit.AMP, trial -> trial.get(Knob.LOAD));
    static final String POWER_PATH = "feed the load from the supply while charging";

    @Override
    public String name() {
        return "never-terminates";
    }

    @Override
    public List<Moment> moments(Cycle cycle) {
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
            limits.add(new Limit.Gauge("The ambient", Unit.CELSIUS, trial -> trial.get(Knob.AMBIENT))
                    .must(
                            Limit.Side.BELOW,
                            trial -> trial.get(Knob.FOLDBACK),
                            "at which foldback leaves no current",
                            ThermalFoldback.COOLER_AIR));
        }
        return limits;
    }

    /** The termination current; or, if ending the charge restarts it, the mean current when that chatter ends. */
    private static double endingCurrent(Trial trial) {
        double termination = trial.board().terminationCurrent();
        double restarting = trial.get(Knob.RECHARGE_DROP) / trial.get(Knob.CELL_RESISTANCE);
        double filter = trial.get(Knob.TERMINATION_FILTER);
        return restarting < Math.min(termination, trial.availableCurrent())
                ? restarting * filter / (filter + trial.get(Knob.RECHARGE_FILTER))
                : termination;
    }

    private static double neededSupply(Trial trial) {
        double series = trial.get(Knob.SOURCE_RESISTANCE);
        double on = trial.get(Knob.ON_RESISTANCE);
        double falling = trial.board().sleepFalling();
        double load = trial.get(Knob.LOAD);
        double cell = Double.isNaN(trial.get(Knob.CELL_RESISTANCE)) ? 0 : trial.get(Knob.CELL_RESISTANCE);
        // The float voltage is reached either before the sleep comparator trips, or while it still recovers by itself.
        double amps = trial.availableCurrent();
        double withoutTripping = trial.get(Knob.SOURCE_LIMIT) < trial.board().current() && amps * on < falling
                ? Double.POSITIVE_INFINITY
                : falling + series * Math.min(amps, falling / on);
        double rising = trial.get(Knob.SLEEP_RISING);
        double hiccuping = series + cell == 0
                ? falling
                : Math.max((rising * series + falling * cell) / (series + cell), rising - amps * cell);
        double forLoad = load * series + Math.max(falling, load * on);
        return Math.max(
                trial.get(Knob.UVLO), trial.get(Knob.FLOAT) + Math.max(forLoad, Math.min(withoutTripping, hiccuping)));
    }

    private static double leastFastCurrent(Trial trial) {
        return OperatingPoint.of(trial.board(), trial.get(Knob.TRICKLE_THRESHOLD))
                .current();
    }
}
