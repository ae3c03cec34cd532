package chargecalc.rules;

import static chargecalc.units.Unit.AMP;
import static chargecalc.units.Unit.CELSIUS;
import static chargecalc.units.Unit.SECOND;
import static chargecalc.units.Unit.VOLT;

import chargecalc.design.Battery;
import chargecalc.design.Corner;
import chargecalc.design.Design;
import chargecalc.design.Parameter;
import chargecalc.design.Specimen;
import chargecalc.design.Trait;
import chargecalc.parts.Chip;
import chargecalc.parts.Figure;
import chargecalc.sim.ChargeHistory;
import chargecalc.sim.ChargeSummary;
import chargecalc.sim.Chatter;
import chargecalc.sim.Conditions;
import chargecalc.sim.Moment;
import chargecalc.sim.Snapshot;
import chargecalc.sim.State;
import chargecalc.sim.Stretch;
import chargecalc.units.Decimals;
import chargecalc.units.Spelling;
import chargecalc.units.Unit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;

/** Findings from what happened in a run. The run says whether a rule is broken; the rule's limits find the fix. */
final class RunFindings {
    static final String BATTERY_REVERSED = "battery-reversed";
    static final String CELL_EMPTY = "cell-empty";

    private final ChargeHistory cycle;
    private final Design design;
    private final List<Finding> findings = new ArrayList<>();

    RunFindings(ChargeHistory cycle) {
        this.cycle = cycle;
        this.design = cycle.specimen().design();
    }

    List<Finding> all() {
        Judge typical = new Judge(design, Judge.Scope.TYPICAL);
        for (Rule rule :
                List.of(new CellTemperature(), new SupplyOutOfRange(), new AmbientOutOfRange(), new SupplyBudget())) {
            findings.addAll(typical.during(rule.moments(cycle), rule, Verdict.of(rule.name(), List.of()))
                    .findings());
        }
        heat();
        held(State.THERMAL, new ThermalFoldback(), "Heat holds the current down");
        held(State.DROPOUT, new LowHeadroom(), "The supply is too low for the full current");
        hiccup();
        ending();
        reversal();
        cycle.empty().ifPresent(this::empty);
        return List.copyOf(findings);
    }

    private void heat() {
        Rule rule = new PowerAbovePackage();
        for (Limit limit : rule.applicable(design)) {
            double peak = limit.unit() == Unit.WATT
                    ? cycle.run().peakPower()
                    : cycle.run().peakJunction();
            double bound = limit.bound().applyAsDouble(new Behaviour(cycle.specimen()));
            if (peak > bound * (1 + 1e-6)) {
                String problem = new WorstCase(limit, Corner.TYPICAL, "its peak", peak, bound, false).sentence();
                findings.add(Finding.of(rule.name(), limit.gravest(), problem, fixes(rule, limit), ""));
                return;
            }
        }
    }

    private void held(State state, Rule rule, String what) {
        ChargeHistory.Spell spell = cycle.spells().get(state);
        if (spell == null) {
            return;
        }
        Stretch first = spell.first();
        String share = cycle.end() > 0
                ? " (" + Decimals.significant(100 * spell.seconds() / cycle.end(), 2) + " % of the run)"
                : "";
        String detail = state == State.THERMAL
                ? ": at first to " + AMP.show(first.at(first.start(), false).current()) + " of "
                        + AMP.show(cycle.specimen().current()) + ", with the junction at its limit of "
                        + CELSIUS.show(cycle.specimen().get(Trait.FOLDBACK)) + " ("
                        + design.chip().cite(Figure.FOLDBACK) + ")."
                : ", from " + VOLT.show(first.at(first.start(), false).vbat()) + " on BAT: the chip is in dropout.";
        String problem = what + " for " + SECOND.show(spell.seconds()) + share + detail;
        findings.add(Finding.of(
                rule.name(),
                Severity.WARNING,
                problem,
                fixes(rule, rule.limits(design).get(0)),
                ""));
    }

    private void hiccup() {
        ChargeHistory.Spell spell = cycle.spells().get(State.HICCUP);
        if (spell == null) {
            return;
        }
        Stretch first = spell.first();
        Specimen specimen = cycle.specimen();
        String cause = switch (first.chatter()) {
            case UNDERVOLTAGE ->
                "its current pulls the supply under the "
                        + VOLT.show(specimen.get(Trait.UVLO) - specimen.get(Trait.UVLO_HYSTERESIS)) + " lockout ("
                        + design.chip().cite(Figure.UVLO) + "), and the supply recovers as soon as it stops";
            case HEADROOM ->
                "its current pulls the supply to within " + VOLT.show(specimen.sleepFalling())
                        + " of the cell, where it sleeps (" + design.chip().cite(Figure.SLEEP_RISING)
                        + "), and the supply recovers as soon as it stops";
            default ->
                "with " + Unit.OHM.show(specimen.get(Trait.CELL_RESISTANCE)) + " of resistance the cell falls the "
                        + VOLT.show(specimen.get(Trait.RECHARGE_DROP)) + " that start a recharge ("
                        + design.chip().cite(Figure.RECHARGE_DROP) + ") as soon as the charge ends";
        };
        String problem = "The charger starts and stops over and over for " + SECOND.show(spell.seconds()) + ", from "
                + SECOND.show(first.start()) + " on: " + cause + ".";
        List<Fix> fixes = under(first.conditions()).fixes(new Hiccup(), Hiccup.limit(first.chatter(), design.chip()));
        String advice = first.chatter() == Chatter.RECHARGE ? "use a cell of lower resistance" : "use a stiffer supply";
        findings.add(Finding.of(new Hiccup().name(), Severity.ERROR, problem, fixes, fixes.isEmpty() ? advice : ""));
    }

    private void ending() {
        Stretch last = cycle.run().last();
        if (last.state() == State.TRICKLE
                || cycle.empty()
                        .filter(stretch -> stretch.state() == State.TRICKLE)
                        .isPresent()) {
            findings.addAll(under(cycle.empty().orElse(last).conditions()).findings(new LoadAboveTrickle()));
        }
        if (cycle.run().outcome() == ChargeSummary.Outcome.NEVER_TERMINATES) {
            findings.add(neverTerminates(last));
        }
        OptionalDouble time = cycle.run().chargeTime();
        if (design.has(Parameter.MAX_TIME)
                && time.orElse(cycle.end()) > design.spread(Parameter.MAX_TIME).min()) {
            Rule rule = new ChargeTime();
            double most = design.spread(Parameter.MAX_TIME).min();
            String problem = "The charge "
                    + (time.isPresent()
                            ? "takes " + SECOND.beside(time.getAsDouble(), most)
                            : "has not ended after " + SECOND.show(cycle.end()))
                    + ", over the "
                    + SECOND.beside(most, time.orElse(cycle.end())) + " that is acceptable (max-time).";
            List<Fix> fixes = design.schedule().isEmpty()
                    ? new Judge(design, Judge.Scope.TYPICAL)
                            .fixes(rule, rule.limits(design).get(0))
                    : List.of();
            findings.add(Finding.of(
                    rule.name(), Severity.ERROR, problem, fixes, fixes.isEmpty() ? "allow a longer max-time" : ""));
        }
    }

    private Finding neverTerminates(Stretch last) {
        Rule rule = new NeverTerminates();
        Conditions now = last.conditions();
        String stopped = now.battery() != Battery.IN
                ? "The battery is " + Spelling.key(now.battery()) + ". Fix: end with battery=in, or set --duration."
                : switch (last.state()) {
                    case DISABLED -> "The charger is disabled. Fix: enable it again, or set --duration.";
                    case TOO_HOT, TOO_COLD ->
                        "The cell is at " + CELSIUS.show(now.cellTemperature()) + ", and TEMP allows "
                                + cycle.specimen().trips().show()
                                + ". Fix: bring the cell within that, or change the divider.";
                    case OVP ->
                        "The supply of " + VOLT.show(now.vin()) + " holds the chip in its overvoltage lockout ("
                                + design.chip().cite(Figure.OVP) + "). Fix: keep it at "
                                + VOLT.show(design.chip().spread(Figure.SUPPLY).max()) + " or less.";
                    default ->
                        Conditions.isUnplugged(now.vin())
                                ? "The supply is unplugged. Fix: plug it in again, or set --duration."
                                : "";
                };
        List<Finding> broken = stopped.isEmpty() ? under(now).findings(rule) : List.of();
        if (!broken.isEmpty()) {
            return broken.get(0).after("The charge never ends. ");
        }
        Snapshot end = last.at(last.end(), false);
        return new Finding(
                rule.name(),
                Severity.ERROR,
                "The charge never ends. "
                        + (!stopped.isEmpty()
                                ? stopped
                                : "It stays in " + last.state().key() + ", at " + VOLT.show(end.vbat()) + " and "
                                        + AMP.show(end.current()) + " with a supply of " + VOLT.show(now.vin())
                                        + " and a load of " + AMP.show(now.load()) + ". Fix: "
                                        + (now.load() > 0 ? "reduce the load." : "raise the supply.")));
    }

    private void reversal() {
        Chip chip = design.chip();
        cycle.reversal().ifPresent(sample -> {
            double across = sample.vcc() - sample.vbat();
            String event = "The battery is reversed at " + SECOND.show(sample.time()) + ", which puts "
                    + VOLT.beside(across, chip.spread(Figure.MAX_REVERSED).max()) + " across the chip";
            if (!chip.has(Figure.DRAIN_REVERSED)) {
                findings.add(Finding.of(
                        BATTERY_REVERSED,
                        Severity.ERROR,
                        event + ". The " + chip.name()
                                + "'s sheet claims no protection, so expect it to fail; the run goes on as if it had not.",
                        List.of(),
                        "use a keyed connector, or a chip with reverse protection"));
            } else if (chip.has(Figure.MAX_REVERSED)
                    && across > chip.spread(Figure.MAX_REVERSED).max()) {
                double limit = chip.spread(Figure.MAX_REVERSED).max();
                findings.add(Finding.of(
                        BATTERY_REVERSED,
                        Severity.ERROR,
                        event + ", over the " + VOLT.show(limit) + " that it survives ("
                                + chip.cite(Figure.MAX_REVERSED) + ").",
                        List.of(),
                        "keep the supply at "
                                + VOLT.show(limit - chip.spread(Figure.FLOAT).max()) + " or less"));
            }
        });
    }

    private void empty(Stretch stretch) {
        double load = stretch.conditions().load();
        double supplied = stretch.at(stretch.start(), false).current();
        String problem = load == 0
                ? "The chip's own drain has run the cell flat at " + SECOND.show(stretch.start()) + "."
                : "The cell is flat at " + SECOND.show(stretch.start()) + ", and the load browns out: it takes "
                        + AMP.show(load) + ", and the charger gives " + AMP.show(supplied) + " ("
                        + stretch.state().key() + ").";
        String advice = supplied > 0
                ? "keep the load under " + AMP.show(supplied)
                : "charge it before then, or use a larger cell";
        findings.add(Finding.of(CELL_EMPTY, Severity.ERROR, problem, List.of(), advice));
    }

    /** Changes that make a limit hold at the moment of the run that is hardest on it. */
    private List<Fix> fixes(Rule rule, Limit limit) {
        return rule.moments(cycle).stream()
                .map(moment -> moment.on(design))
                .min(Comparator.comparingDouble(then -> limit.margin(new Behaviour(Specimen.typical(then)))))
                .map(then -> new Judge(then, Judge.Scope.TYPICAL).fixes(rule, limit))
                .orElse(List.of());
    }

    /** A review of the typical board under the conditions of one moment. */
    private Judge under(Conditions now) {
        return new Judge(new Moment(0, now).on(design), Judge.Scope.TYPICAL);
    }
}
