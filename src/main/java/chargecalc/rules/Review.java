package chargecalc.rules;

import chargecalc.design.Corner;
import chargecalc.design.Design;
import chargecalc.design.Parameter;
import chargecalc.design.Tolerances;
import chargecalc.parts.Datum;
import chargecalc.parts.Figure;
import chargecalc.units.Spread;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * A design review: every rule over every corner, with the design's waivers applied.
 *
 * @param verdicts one for each rule, in the order of {@link Rules#all}
 * @param findings those of the verdicts and the notes, gravest first
 */
public record Review(Design design, List<Verdict> verdicts, List<Finding> findings) {
    public static Review of(Design design) {
        Waivers waivers = new Waivers(design.settings());
        Scenario scenario = Scenario.of(design);
        Judge judge = new Judge(scenario.steady(), Judge.Scope.CORNERS);
        Judge own = new Judge(design, Judge.Scope.CORNERS);
        List<Finding> ran = ofRun(scenario);
        List<Verdict> verdicts = new ArrayList<>();
        for (Rule rule : Rules.all()) {
            Verdict verdict = withRun(own.during(scenario.moments(rule), rule, judge.verdict(rule)), ran);
            verdicts.add(verdict.with(waivers.apply(verdict.findings().stream()
                    .map(finding -> withSideEffects(finding, design))
                    .toList())));
        }
        List<Finding> findings = new ArrayList<>();
        verdicts.forEach(verdict -> findings.addAll(verdict.findings()));
        Verdict unused = waivers.unused(findings);
        verdicts.add(unused);
        findings.addAll(unused.findings());
        Notes notes = notes(design);
        if (scenario.endsStopped()
                && design.canCharge()
                && scenario.cycle().orElseThrow().run().chargeTime().isEmpty()) {
            notes.assumption("The events stop the charge before it ends, so its time is that in steady conditions.");
        }
        return new Review(design, List.copyOf(verdicts), Findings.ranked(findings, notes));
    }

    /** {@code strict} fails a design on its warnings too. */
    public static Severity failing(boolean strict) {
        return strict ? Severity.WARNING : Severity.ERROR;
    }

    public boolean passes(boolean strict) {
        return !Finding.anyAtLeast(findings, failing(strict));
    }

    /** From the quickest corner to the slowest, through the events. A charge that never ends takes an infinite time. */
    public Optional<Spread> chargeTime() {
        if (!design.canCharge()) {
            return Optional.empty();
        }
        Tolerances tolerances = new Tolerances(Scenario.of(design).steady());
        Spread band = Spread.exact(new Behaviour(tolerances.typical()).chargeTime());
        for (int sign : new int[] {-1, 1}) {
            Corner corner = Corner.worst(
                    tolerances,
                    tolerances.loose(),
                    specimen -> sign
                            * Behaviour.inSearch(specimen, OptionalDouble.empty())
                                    .chargeTime());
            band = band.including(new Behaviour(corner.on(tolerances)).chargeTime());
        }
        return Optional.of(band);
    }

    /** What the chip takes from the cell when the supply is away, in A; nothing if its sheet does not say. */
    public Optional<Spread> drain() {
        return design.chip().datum(Figure.DRAIN_UNPLUGGED).map(Datum::spread);
    }

    private static List<Finding> ofRun(Scenario scenario) {
        Set<String> moot =
                scenario.endsStopped() ? Set.of(new NeverTerminates().name(), new ChargeTime().name()) : Set.of();
        return scenario.cycle().filter(cycle -> scenario.design().canCharge()).stream()
                .flatMap(cycle -> new RunFindings(cycle).all().stream())
                .filter(finding -> !moot.contains(finding.rule()))
                .toList();
    }

    /** Some rules want more current and some less, so a new R_PROG says which it would break in turn. */
    private static Finding withSideEffects(Finding finding, Design design) {
        for (Fix fix : finding.fixes()) {
            String typed = fix.changes().getOrDefault(Parameter.RPROG, "");
            if (!typed.isEmpty()) {
                Design changed =
                        design.with(Parameter.RPROG, Parameter.RPROG.range().parse(typed, OptionalDouble.empty()));
                Set<String> broken = new LinkedHashSet<>();
                BrokenLimit.all(changed)
                        .forEach(breach -> broken.add(breach.rule().name()));
                if (!broken.isEmpty()) {
                    BrokenLimit.all(design)
                            .forEach(breach -> broken.remove(breach.rule().name()));
                }
                return broken.isEmpty()
                        ? finding
                        : finding.before(" That R_PROG would break " + String.join(" and ", broken) + ".");
            }
        }
        return finding;
    }

    private static Verdict withRun(Verdict steady, List<Finding> scenario) {
        for (Finding finding : scenario) {
            if (finding.rule().equals(steady.rule()) && !Finding.anyAtLeast(steady.findings(), finding.severity())) {
                return Verdict.of(steady.rule(), List.of(finding));
            }
        }
        return steady;
    }

    static Notes notes(Design design) {
        Notes notes = new Notes(design)
                .exactSupply()
                .assumed(Figure.THETA_JA, Figure.FOLDBACK, Figure.ON_RESISTANCE, Figure.DRAIN_UNPLUGGED)
                .unbounded(
                        Figure.CURRENT,
                        Figure.TRICKLE,
                        Figure.TERMINATION,
                        Figure.FLOAT,
                        Figure.TRICKLE_THRESHOLD,
                        Figure.RECHARGE_DROP,
                        Figure.UVLO,
                        Figure.SLEEP_RISING,
                        Figure.ON_RESISTANCE,
                        Figure.FOLDBACK)
                .thermistor();
        Spread cell = design.cellTemperature();
        notes.cold(
                design.sensesTemperature()
                        ? Math.max(cell.min(), design.window().cold())
                        : cell.min());
        if (design.has(Parameter.PROG_CAPACITANCE)) {
            notes.assumed(Figure.PROG_POLE);
        }
        return design.canCharge() ? notes.cell() : notes;
    }
}
