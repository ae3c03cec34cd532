package chargecalc.rules;

import chargecalc.design.Design;
import chargecalc.design.Knob;
import chargecalc.design.Parameter;
import chargecalc.parts.Chip;
import chargecalc.parts.Figure;
import chargecalc.sim.Chatter;
import chargecalc.sim.Cycle;
import chargecalc.sim.Moment;
import chargecalc.sim.State;
import chargecalc.units.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A state undoes its own cause: the supply sags into a lockout, or the cell restarts the charge as soon as it ends. */
final class Hiccup implements Rule {
    @Override
    public String name() {
        return "hiccup";
    }

    @Override
    public Optional<String> skipped(Design design) {
        return limits(design).isEmpty() ? Rule.needs(design, Parameter.CAPACITY) : Optional.empty();
    }

    @Override
    public List<Moment> moments(Cycle cycle) {
        return cycle.extremes().during(State::isReady);
    }

    @Override
    public List<Limit> limits(Design design) {
        List<Limit> limits = new ArrayList<>();
        if (design.has(Parameter.SOURCE_LIMIT)
                || design.spread(Parameter.SOURCE_RESISTANCE).max() > 0) {
            limits.add(limit(Chatter.UNDERVOLTAGE, design.chip()));
            limits.add(limit(Chatter.HEADROOM, design.chip()));
        }
        if (design.has(Parameter.CELL_RESISTANCE)) {
            limits.add(limit(Chatter.RECHARGE, design.chip()));
        }
        return limits;
    }

    static Limit limit(Chatter cause, Chip chip) {
        Lever[] supply = {Levers.STRONGER_SOURCE, Levers.SHORTER_CABLE, Levers.LESS_CURRENT, Levers.HIGHER_SUPPLY};
        return switch (cause) {
            case UNDERVOLTAGE ->
                new Limit.Gauge("V_CC under load", Unit.VOLT, Hiccup::lowestVcc)
                        .must(
                                Limit.Side.AT_LEAST,
                                trial -> trial.get(Knob.UVLO) - trial.get(Knob.UVLO_HYSTERESIS),
                                "at which the chip locks out, so it starts and stops over and over ("
                                        + chip.cite(Figure.UVLO) + ")",
                                supply);
            case HEADROOM ->
                new Limit.Gauge("V_CC - V_BAT under load", Unit.VOLT, Hiccup::leastHeadroom)
                        .must(
                                Limit.Side.AT_LEAST,
                                trial -> trial.board().sleepFalling(),
                                "at which the chip goes to sleep, so it starts and stops over and over ("
                                        + chip.cite(Figure.SLEEP_RISING) + ")",
                                supply);
            default ->
                new Limit.Gauge(
                                "The cell's drop as the charge ends",
                                Unit.VOLT,
                                trial -> Math.min(trial.board().terminationCurrent(), trial.availableCurrent())
                                        * trial.get(Knob.CELL_RESISTANCE))
                        .must(
                                Limit.Side.AT_MOST,
                                trial -> trial.get(Knob.RECHARGE_DROP),
                                "that restarts it, so it ends and restarts over and over ("
                                        + chip.cite(Figure.RECHARGE_DROP) + ")",
                                Levers.LESS_CURRENT,
                                Levers.slide(Parameter.CELL_RESISTANCE, 1e-4, false, "use a cell of %s or less"));
        };
    }

    /** With a nearly empty cell, when the full current first flows. */
    private static double lowestVcc(Trial trial) {
        double vbat = trial.get(Knob.TRICKLE_THRESHOLD);
        return vbat + acrossChip(trial, vbat);
    }

    private static double leastHeadroom(Trial trial) {
        return Math.min(acrossChip(trial, trial.get(Knob.TRICKLE_THRESHOLD)), acrossChip(trial, trial.get(Knob.FLOAT)));
    }

    private static double acrossChip(Trial trial, double vbat) {
        double across = trial.get(Knob.VIN) - vbat;
        double series = trial.get(Knob.SOURCE_RESISTANCE);
        double on = trial.get(Knob.ON_RESISTANCE);
        double amps = Math.min(trial.board().current(), across / (series + on));
        double limit = trial.get(Knob.SOURCE_LIMIT);
        return limit < amps * (1 - 1e-12) ? limit * on : across - amps * series;
    }
}
