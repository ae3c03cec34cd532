package chargecalc.review.rules;

import chargecalc.calc.Dividers;
import chargecalc.calc.Rounding;
import chargecalc.design.Design;
import chargecalc.design.Schematic;
import chargecalc.design.Trait;
import chargecalc.parts.Chip;
import chargecalc.parts.Figure;
import chargecalc.parts.Pin;
import chargecalc.review.Gauge;
import chargecalc.review.Judge;
import chargecalc.review.Lever;
import chargecalc.review.Limit;
import chargecalc.review.PinRule;
import chargecalc.review.Severity;
import chargecalc.review.Verdict;
import chargecalc.units.Series;
import chargecalc.units.Unit;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

final class TempPin extends PinRule {
    private static final String ADVICE =
            "ground TEMP, or give it a thermistor and the divider that 'chargecalc ntc' finds";

    /** Under this share of V_CC, TEMP counts as grounded. The sheets give no figure, so only a hard tie is trusted. */
    private static final double GROUNDED = 0.005;

    TempPin() {
        super(
                "temp-pin",
                "TEMP floats or is held where it blocks charging; a thermistor is wired so that it does nothing (a warning)",
                Pin.TEMP);
    }

    @Override
    public Optional<String> skipped(Design design) {
        boolean divider = wiring(design).isEmpty() || is(Schematic.Kind.USUAL, design) || design.sensesTemperature();
        return divider ? new NtcWindow().skipped(design) : super.skipped(design);
    }

    @Override
    public List<Limit> limits(Design design) {
        return is(Schematic.Kind.HELD, design) ? held(design) : divided(design);
    }

    @Override
    public Verdict verdict(Judge judge) {
        Design design = judge.design();
        if (is(Schematic.Kind.FLOATING, design)) {
            return broken(design, Severity.ERROR, ", so whether the chip charges is left to chance.", ADVICE);
        }
        if (is(Schematic.Kind.DEAF, design)) {
            return broken(
                    design,
                    Severity.WARNING,
                    ", so it cannot be relied on to stop a charge.",
                    "put R1 from V_CC to TEMP, and the thermistor from TEMP to ground; 'chargecalc ntc' finds the values");
        }
        return is(Schematic.Kind.HELD, design) ? byLimits(judge) : judge.byLimits(this);
    }

    private List<Limit> held(Design design) {
        double share = wiring(design).orElseThrow().share();
        Gauge level = new Gauge("TEMP's share of V_CC", Unit.FRACTION, it -> share);
        Chip chip = design.chip();
        return share < GROUNDED
                ? List.of()
                : List.of(
                        level.must(
                                        Limit.Side.AT_MOST,
                                        it -> it.get(Trait.TEMP_HIGH),
                                        "above which the chip does not charge (" + chip.cite(Figure.TEMP_HIGH) + ")")
                                .or(ADVICE),
                        level.must(
                                        Limit.Side.AT_LEAST,
                                        it -> it.get(Trait.TEMP_LOW),
                                        "below which the chip does not charge (" + chip.cite(Figure.TEMP_LOW) + ")")
                                .or(ADVICE));
    }

    private static List<Limit> divided(Design design) {
        double usual = design.cellTemperature().typ();
        if (!design.sensesTemperature() || !design.window().contains(usual)) {
            return List.of();
        }
        String whose = "that the cell usually has, so TEMP blocks charging";
        return List.of(
                Gauge.HOT_TRIP.must(Limit.Side.AT_LEAST, usual, whose, TempPin::newDivider),
                Gauge.COLD_TRIP.must(Limit.Side.AT_MOST, usual, whose, TempPin::newDivider));
    }

    private static Optional<Lever.Move> newDivider(Design design, Predicate<Design> passes) {
        return new Dividers(design, design.window())
                .stock(Series.E24_E96, Rounding.SAFE)
                .map(divider -> new Lever.Move(NtcWindow.fix(design, divider), design.withDivider(divider)))
                .filter(move -> passes.test(move.design()));
    }
}
