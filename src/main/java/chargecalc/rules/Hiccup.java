package chargecalc.rules;

import chargecalc.design.Design;
import chargecalc.design.Parameter;
import chargecalc.design.Trait;
import chargecalc.parts.Chip;
import chargecalc.parts.Figure;
import chargecalc.sim.ChargeHistory;
import chargecalc.sim.Chatter;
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
    public List<Moment> moments(ChargeHistory cycle) {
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
                                it -> it.get(Trait.UVLO) - it.get(Trait.UVLO_HYSTERESIS),
                                "at which the chip locks out, so it starts and stops over and over ("
                                        + chip.cite(Figure.UVLO) + ")",
                                supply);
            case HEADROOM ->
                new Limit.Gauge("V_CC - V_BAT under load", Unit.VOLT, Hiccup::leastHeadroom)
                        .must(
                                Limit.Side.AT_LEAST,
                                it -> it.specimen().sleepFalling(),
                                "at which the chip goes to sleep, so it starts and stops over and over ("
                                        + chip.cite(Figure.SLEEP_RISING) + ")",
                                supply);
            default ->
                new Limit.Gauge(
                                "The cell's drop as the charge ends",
                                Unit.VOLT,
                                it -> Math.min(it.specimen().terminationCurrent(), it.availableCurrent())
                                        * it.get(Trait.CELL_RESISTANCE))
                        .must(
                                Limit.Side.AT_MOST,
                                it -> it.get(Trait.RECHARGE_DROP),
                                "that restarts it, so it ends and restarts over and over ("
                                        + chip.cite(Figure.RECHARGE_DROP) + ")",
                                Levers.LESS_CURRENT,
                                Levers.slide(Parameter.CELL_RESISTANCE, 1e-4, false, "use a cell of %s or less"));
        };
    }

    /** With a nearly empty cell, when the full current first flows. */
    private static double lowestVcc(Behaviour it) {
        double vbat = it.get(Trait.TRICKLE_THRESHOLD);
        return vbat + acrossChip(it, vbat);
    }

    private static double leastHeadroom(Behaviour it) {
        return Math.min(acrossChip(it, it.get(Trait.TRICKLE_THRESHOLD)), acrossChip(it, it.get(Trait.FLOAT)));
    }

    private static double acrossChip(Behaviour it, double vbat) {
        double across = it.get(Trait.VIN) - vbat;
        double series = it.get(Trait.SOURCE_RESISTANCE);
        double on = it.get(Trait.ON_RESISTANCE);
        double amps = Math.min(it.specimen().current(), across / (series + on));
        double limit = it.get(Trait.SOURCE_LIMIT);
        return limit < amps * (1 - 1e-12) ? limit * on : across - amps * series;
    }
}
