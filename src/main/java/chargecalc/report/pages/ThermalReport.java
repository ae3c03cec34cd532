package chargecalc.report.pages;

import static chargecalc.units.Unit.AMP;
import static chargecalc.units.Unit.CELSIUS;
import static chargecalc.units.Unit.OHM;
import static chargecalc.units.Unit.VOLT;
import static chargecalc.units.Unit.WATT;

import chargecalc.calc.Heat;
import chargecalc.design.Specimen;
import chargecalc.design.Trait;
import chargecalc.parts.Chip;
import chargecalc.parts.Figure;
import chargecalc.report.Fields;
import chargecalc.report.Page;
import chargecalc.report.Report;
import chargecalc.review.Finding;
import chargecalc.review.rules.Rules;
import chargecalc.sim.OperatingPoint;
import chargecalc.sim.State;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The report of {@code thermal}. */
public record ThermalReport(Heat heat) {
    public Report report() {
        List<Finding> findings = Rules.BOOK.of(heat);
        Optional<Heat.Ballast> ballast = heat.ballast();
        Fields fields = new Fields()
                .put("chip", chip().name())
                .put("vbat_v", heat.actual().vbat())
                .put("demand_current_a", heat.demand().current())
                .put("demand_power_w", heat.demand().power())
                .put("demand_junction_c", heat.demand().junction())
                .put("state", heat.actual().state().key())
                .put("current_a", heat.actual().current())
                .put("power_w", heat.actual().power())
                .put("junction_c", heat.actual().junction())
                .put("foldback_ambient_c", heat.foldbackAmbient())
                .put("max_current_a", heat.largestCurrent())
                .put("series_ohm", ballast.map(Heat.Ballast::ohms).orElse(null))
                .put("series_power_w", ballast.map(Heat.Ballast::power).orElse(null))
                .put("series_drop_v", ballast.map(Heat.Ballast::drop).orElse(null))
                .put("sheet_power_w", chip().about().onResistancePower() ? heat.onResistancePower() : Double.NaN);
        return new Report(fields, null, () -> page(ballast).findings(findings), findings);
    }

    private Chip chip() {
        return heat.specimen().design().chip();
    }

    private Page page(Optional<Heat.Ballast> ballast) {
        Specimen specimen = heat.specimen();
        boolean regulates = chip().has(Figure.FOLDBACK);
        List<List<String>> rows = new ArrayList<>(List.of(
                row("What flows", heat.actual(), Phrases.meaning(heat.actual().state()))));
        if (heat.actual().state() == State.THERMAL) {
            rows.add(row("Without foldback", heat.demand(), ""));
        }
        if (chip().about().onResistancePower()) {
            double watts = heat.onResistancePower();
            rows.add(List.of(
                    "By the sheet",
                    AMP.show(heat.demand().current()),
                    WATT.show(watts),
                    CELSIUS.show(specimen.get(Trait.AMBIENT) + specimen.get(Trait.THETA_JA) * watts),
                    "its R_on × I² holds in dropout only; the chip drops all of V_CC - V_BAT"));
        }
        List<List<String>> facts = new ArrayList<>();
        if (regulates) {
            facts.add(List.of("Foldback begins at", CELSIUS.show(heat.foldbackAmbient()) + " ambient"));
        }
        facts.add(
                List.of(regulates ? "Largest current without it" : "Largest current within ratings", largestCurrent()));
        if (heat.isTooHot()) {
            facts.add(List.of(
                    "Series resistor",
                    ballast.map(this::describe)
                            .orElse("none helps: enough of it would pull V_CC too low for the full current")));
        }
        return new Page()
                .heading(Phrases.charger(specimen) + ", BAT at "
                        + VOLT.show(heat.actual().vbat()) + ", " + Phrases.conditions(specimen.design()))
                .grid("<>>><", List.of("", "Current", "Dissipation", "Junction", ""), rows)
                .facts(facts);
    }

    private String largestCurrent() {
        double amps = heat.largestCurrent();
        double rating = chip().spread(Figure.CURRENT_RATING).max();
        return amps > rating
                ? "all of the " + AMP.show(rating) + " that the chip is rated for"
                : AMP.show(amps) + ", at " + WATT.show(heat.budget());
    }

    private String describe(Heat.Ballast ballast) {
        String headroom = ballast.dropoutAbove() >= heat.specimen().get(Trait.FLOAT)
                ? ", which the supply can spare."
                : ": dropout begins at " + VOLT.show(ballast.dropoutAbove()) + " on BAT, and leaves "
                        + AMP.show(ballast.currentAtFloat()) + " at the float voltage.";
        return OHM.show(ballast.ohms()) + " in the supply keeps the full current here, and dissipates "
                + WATT.show(ballast.power()) + " itself. It costs " + VOLT.show(ballast.drop()) + " of headroom"
                + headroom;
    }

    private static List<String> row(String name, OperatingPoint point, String remark) {
        return List.of(
                name, AMP.show(point.current()), WATT.show(point.power()), CELSIUS.show(point.junction()), remark);
    }
}
