package chargecalc.rules;

import chargecalc.calc.Heat;
import chargecalc.calc.Programming;
import chargecalc.calc.Rounding;
import chargecalc.design.Design;
import chargecalc.design.Parameter;
import chargecalc.parts.Figure;
import chargecalc.sim.ChargeHistory;
import chargecalc.sim.State;
import chargecalc.units.Series;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;

/** What each calculator reports: the rules that its inputs allow, applied to what it computed, gravest first. */
public final class Findings {
    private Findings() {}

    public static List<Finding> of(Programming programming, boolean monitored) {
        Design design = programming.design();
        List<Finding> findings = ratings(new Judge(design, Judge.Scope.CORNERS), false);
        Notes notes = new Notes(design).unbounded(Figure.CURRENT, Figure.TRICKLE, Figure.TERMINATION);
        if (design.has(Parameter.PROG_CAPACITANCE)) {
            notes.assumed(Figure.PROG_POLE);
        }
        return finish(design, findings, monitored ? notes.assumed(Figure.PROG_VOLTAGE) : notes);
    }

    /** For a divider that was given or found; the design lacks one if none could be found with this series and rounding. */
    public static List<Finding> ofDivider(Design design, Series series, Rounding rounding) {
        Judge judge = new Judge(design, Judge.Scope.CORNERS);
        List<Finding> findings = judge.findings(new NtcImpossible(), new NtcWindow());
        if (findings.isEmpty() && !design.has(Parameter.R1)) {
            findings.add(NtcImpossible.outOfStock(design, series, rounding));
        }
        Notes notes = new Notes(design).thermistor();
        return finish(
                design,
                findings,
                design.has(Parameter.R1) ? notes.unbounded(Figure.TEMP_LOW, Figure.TEMP_HIGH) : notes);
    }

    public static List<Finding> of(Heat heat) {
        Design design = heat.specimen().design();
        Judge judge = new Judge(design, Judge.Scope.TYPICAL).at(heat.actual().vbat());
        List<Finding> findings = ratings(judge, false);
        findings.addAll(judge.findings(
                new SupplyOutOfRange(),
                new AmbientOutOfRange(),
                new SupplyBudget(),
                new PowerAbovePackage(),
                new ThermalFoldback()));
        if (design.states(Parameter.CELL_TEMP) || design.states(Parameter.WINDOW)) {
            findings.addAll(judge.findings(new CellTemperature()));
        }
        if (heat.actual().state() == State.DROPOUT) {
            findings.addAll(judge.findings(new LowHeadroom()));
        } else if (heat.actual().state() == State.HICCUP) {
            findings.addAll(judge.findings(new Hiccup()));
        }
        Notes notes = new Notes(design).assumed(Figure.THETA_JA, Figure.FOLDBACK);
        return finish(
                design,
                findings,
                heat.actual().state() == State.DROPOUT || heat.isTooHot()
                        ? notes.assumed(Figure.ON_RESISTANCE)
                        : notes);
    }

    public static List<Finding> of(ChargeHistory cycle) {
        Design design = cycle.specimen().design();
        RunFindings run = new RunFindings(cycle);
        List<Finding> findings = ratings(new Judge(design, Judge.Scope.TYPICAL), true);
        findings.addAll(run.all());
        if (design.sensesTemperature()) {
            findings.addAll(new Judge(design, Judge.Scope.TYPICAL).findings(new NtcWindow()));
        }
        Notes notes = new Notes(design)
                .assumed(Figure.THETA_JA, Figure.FOLDBACK)
                .cell()
                .thermistor()
                .cold(cycle.extremes().during(State::isCharging).stream()
                        .mapToDouble(moment -> moment.conditions().cellTemperature())
                        .min()
                        .orElse(Double.POSITIVE_INFINITY));
        if (cycle.duration().isPresent() || !design.schedule().isEmpty()) {
            cycle.spells().values().stream()
                    .filter(spell -> spell.seconds() > 0)
                    .flatMap(spell -> spell.first().drain().stream())
                    .distinct()
                    .forEach(notes::assumed);
        }
        if (cycle.spells().containsKey(State.NO_BATTERY)
                && !design.chip().status().source().isEmpty()) {
            notes.assumption("With no battery, the status pins are shown as the sheet has them ("
                    + design.chip().status().source() + ").");
        }
        if (cycle.spells().containsKey(State.DROPOUT)
                || cycle.spells().containsKey(State.SOURCE_LIMIT)
                || cycle.spells().containsKey(State.HICCUP)) {
            notes.assumed(Figure.ON_RESISTANCE, Figure.SLEEP_FALLING);
        }
        return finish(design, findings, notes);
    }

    /** For a sweep, whose rows name the rules that they break: what its first design says of them all. */
    public static List<Finding> ofSweep(Design first, List<Parameter> varied) {
        Notes notes = new Notes(first);
        if (varied.contains(Parameter.CHIP)) {
            notes.assumption(
                    "Each chip has its own θJA unless theta-ja is given, and some are assumed; 'chargecalc chips show' marks them.");
        } else if (!varied.contains(Parameter.THETA_JA)) {
            notes.assumed(Figure.THETA_JA, Figure.FOLDBACK);
        }
        boolean oneCell = Collections.disjoint(varied, EnumSet.range(Parameter.CELL, Parameter.CELL_TAU));
        return finish(first, List.of(), oneCell ? notes.cell() : notes);
    }

    /** For boards drawn at random: the rules that any of them broke, as {@code check} has them. */
    public static List<Finding> ofSamples(Design design, List<String> broken, String distributions) {
        Scenario scenario = Scenario.of(design);
        Judge steady = new Judge(scenario.steady(), Judge.Scope.CORNERS);
        Judge own = new Judge(design, Judge.Scope.CORNERS);
        return finish(
                design,
                Rules.all().stream()
                        .filter(rule -> broken.contains(rule.name()) && !Rules.isWiring(rule))
                        .flatMap(rule ->
                                own.during(scenario.moments(rule), rule, steady.verdict(rule)).findings().stream())
                        .toList(),
                Review.notes(design).assumption(distributions));
    }

    /** A calculator that has no use for a cell judges the float voltage only against one that the user named. */
    private static List<Finding> ratings(Judge judge, boolean usesCell) {
        List<Finding> findings =
                judge.fixingCorners().findings(new CurrentAboveChip(), new CurrentAboveCell(), new RprogOutOfRange());
        if (usesCell || judge.design().states(Parameter.CELL) || judge.design().states(Parameter.CELL_MAX_VOLTAGE)) {
            findings.addAll(judge.fixingCorners().findings(new FloatAboveCell()));
        }
        return findings;
    }

    /** Wiring that blocks the charge matters whatever was asked, so every calculator reports it. */
    private static List<Finding> finish(Design design, List<Finding> findings, Notes notes) {
        List<String> lenient =
                Rules.all().stream().filter(Rule::isLenient).map(Rule::name).toList();
        List<Finding> all = new ArrayList<>(findings);
        all.replaceAll(finding -> lenient.contains(finding.rule()) ? finding.atMost(Severity.WARNING) : finding);
        if (design.schematic() != null || design.sensesTemperature()) {
            all.addAll(new Judge(design, Judge.Scope.CORNERS)
                    .findings(Rules.all().stream().filter(Rules::isWiring).toArray(Rule[]::new)));
        }
        return ranked(new Waivers(design.settings()).apply(all), notes);
    }

    static List<Finding> ranked(List<Finding> findings, Notes notes) {
        List<Finding> all = new ArrayList<>(findings);
        all.addAll(notes.list());
        all.sort((a, b) -> b.severity().compareTo(a.severity()));
        return List.copyOf(all);
    }
}
