package chargecalc.rules;

import chargecalc.calc.Dividers;
import chargecalc.calc.Rounding;
import chargecalc.design.Design;
import chargecalc.design.Parameter;
import chargecalc.parts.Figure;
import chargecalc.parts.Pin;
import chargecalc.parts.Window;
import chargecalc.units.Decimals;
import chargecalc.units.Series;
import chargecalc.units.Unit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** No divider makes this thermistor trip at both edges of the window. */
final class NtcImpossible implements Rule {
    static final String NAME = "ntc-impossible";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Optional<String> skipped(Design design) {
        return design.chip().has(Pin.TEMP)
                ? Rule.needs(design, Parameter.NTC)
                : Optional.of("the chip has no TEMP pin");
    }

    @Override
    public List<Limit> limits(Design design) {
        Dividers dividers = new Dividers(design, design.window());
        double ratio = dividers.ratio(design.window());
        return Double.isInfinite(ratio)
                ? List.of()
                : List.of(new Limit.Gauge("The thermistor's swing", Unit.FRACTION, it -> ratio)
                        .must(
                                Limit.Side.AT_LEAST,
                                dividers.neededRatio(),
                                "that the thresholds need (" + design.chip().cite(Figure.TEMP_LOW) + ")"));
    }

    @Override
    public Verdict verdict(Judge judge) {
        Verdict verdict = judge.byLimits(this);
        if (verdict.findings().isEmpty()) {
            return verdict;
        }
        Design design = judge.design();
        Dividers dividers = new Dividers(design, design.window());
        String problem =
                "No divider gives " + design.window().show() + ". Over that window the thermistor's resistance changes "
                        + Decimals.significant(dividers.ratio(design.window()), 3) + "-fold, and the thresholds need "
                        + Decimals.significant(dividers.neededRatio(), 3) + "-fold ("
                        + design.chip().cite(Figure.TEMP_LOW) + ").";
        String reach = dividers.nearestPossible().stream().map(Window::show).collect(Collectors.joining(", or "));
        return verdict.with(List.of(Finding.of(
                NAME,
                Severity.ERROR,
                problem + (reach.isEmpty() ? "" : " The narrowest that it can do is " + reach + "."),
                List.of(),
                steeper(design))));
    }

    /** The window protects the cell, so it is the thermistor that must change. */
    static String steeper(Design design) {
        double beta = new Dividers(design, design.window()).neededBeta();
        return "use a thermistor with a steeper curve"
                + (beta > 0 ? ", such as an NTC with a B of " + Decimals.places(beta, 0) + " K or more" : "");
    }

    /** Exact resistors would do, but no stock pair does with this rounding. */
    static Finding outOfStock(Design design, Series series, Rounding rounding) {
        boolean worstCase = rounding == Rounding.WORST_CASE;
        String problem = "No " + series.label() + " divider keeps both trips inside "
                + design.window().show()
                + (worstCase ? " at every tolerance limit of the thresholds, the resistors and the thermistor." : ".");
        return Finding.of(
                NAME, Severity.ERROR, problem, List.of(), worstCase ? "use --round safe" : "use a finer --series");
    }
}
