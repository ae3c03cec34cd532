package chargecalc.report.pages;

import static chargecalc.units.Unit.AMP;
import static chargecalc.units.Unit.OHM;

import chargecalc.calc.Programming;
import chargecalc.calc.Rounding;
import chargecalc.design.Design;
import chargecalc.design.Parameter;
import chargecalc.parts.Chip;
import chargecalc.report.Fields;
import chargecalc.report.Page;
import chargecalc.report.Report;
import chargecalc.report.Rows;
import chargecalc.review.Finding;
import chargecalc.review.rules.Rules;
import chargecalc.units.Series;
import chargecalc.units.Spelling;
import chargecalc.units.Spread;
import chargecalc.units.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The report of the rprog command.
 *
 * @param exact the resistor for the target current, if one was asked for
 * @param vprog a voltage measured on PROG
 */
public record RprogReport(
        Programming chosen, OptionalDouble exact, Series series, Rounding rounding, OptionalDouble vprog) {
    public Report report() {
        Design design = chosen.design();
        boolean programmable = design.chip().isProgrammable();
        List<Finding> findings = Rules.BOOK.of(chosen, vprog.isPresent());
        List<Programming> neighbours = programmable ? chosen.neighbours(series) : List.of();
        Fields fields = new Fields()
                .put("chip", design.chip().name())
                .put("exact_ohm", programmable ? exact.orElse(chosen.ohms()) : Double.NaN)
                .put("rprog_ohm", programmable ? chosen.ohms() : Double.NaN)
                .put("current", AMP, chosen.current())
                .put("trickle", AMP, chosen.trickle())
                .put("termination", AMP, chosen.termination())
                .put("c_rate", rate(chosen))
                .put(
                        "stable_max_ohm",
                        chosen.ceiling().map(Programming.Ceiling::ohms).orElse(null))
                .put(
                        "stable_max_assumed",
                        chosen.ceiling()
                                .map(most -> design.chip().isAssumed(most.figure()))
                                .orElse(null));
        vprog.ifPresent(volts -> fields.put("monitored_a", chosen.monitored(volts)));
        fields.put(
                "neighbours",
                Rows.of(
                        List.of("rprog_ohm", "current_a", "current_min_a", "current_max_a"),
                        neighbours,
                        other -> Rows.row(
                                other.ohms(),
                                other.current().typ(),
                                other.current().min(),
                                other.current().max())));
        return new Report(fields, null, () -> page(neighbours).findings(findings), findings);
    }

    private Page page(List<Programming> neighbours) {
        Chip chip = chosen.design().chip();
        List<List<String>> facts = new ArrayList<>();
        if (chip.isProgrammable()) {
            String origin = exact.isEmpty()
                    ? ""
                    : series.label() + ", rounded " + Spelling.key(rounding) + " from " + OHM.show(exact.getAsDouble());
            facts.add(List.of("R_PROG", Phrases.resistor(chosen.design().spread(Parameter.RPROG)), origin));
        }
        facts.add(current("Charge current", chosen.current()));
        if (!Double.isNaN(rate(chosen))) {
            facts.add(List.of(
                    "C-rate",
                    Phrases.rate(rate(chosen)),
                    "of " + Unit.AMP_HOUR.show(chosen.design().typ(Parameter.CAPACITY))));
        }
        facts.add(current("Trickle", chosen.trickle()));
        facts.add(current("Termination", chosen.termination()));
        vprog.ifPresent(volts -> facts.add(List.of(
                "Flowing now", AMP.show(chosen.monitored(volts)), "with " + Unit.VOLT.show(volts) + " on PROG")));
        if (!chip.isProgrammable()) {
            return new Page().heading(chip.name() + ": fixed current").facts(facts);
        }
        facts.add(chosen.ceiling()
                .map(most -> List.of("Largest R_PROG", OHM.show(most.ohms()), chip.cite(most.figure())))
                .orElse(List.of("Largest R_PROG", "-", "the sheet gives no limit")));
        return new Page()
                .heading(chip.name() + ": " + chip.law().formula())
                .facts(facts)
                .heading("Stock values nearby (" + series.label() + ")")
                .grid(
                        ">>>><",
                        List.of("R_PROG", "Current", "Least", "Most", ""),
                        Rows.lazily(neighbours, this::neighbour));
    }

    private List<String> neighbour(Programming other) {
        Spread amps = other.current();
        String mark = other.ohms() != chosen.ohms() ? "" : exact.isPresent() ? "chosen" : "given";
        return List.of(OHM.show(other.ohms()), AMP.show(amps.typ()), AMP.show(amps.min()), AMP.show(amps.max()), mark);
    }

    private static List<String> current(String name, Spread amps) {
        return List.of(name, AMP.show(amps.typ()), amps.isExact() ? "" : AMP.range(amps) + " at the tolerance limits");
    }

    private static double rate(Programming programming) {
        Design design = programming.design();
        return design.has(Parameter.CAPACITY)
                ? programming.current().typ() / design.typ(Parameter.CAPACITY)
                : Double.NaN;
    }
}
