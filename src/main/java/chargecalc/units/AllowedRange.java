package chargecalc.units;

import java.util.OptionalDouble;

/**
 * The values that a parameter, an option or a key accepts.
 *
 * @param tolerance the fraction that applies when no spread is stated
 */
public record AllowedRange(Unit unit, double least, double most, double tolerance) {
    public static AllowedRange of(Unit unit, double least, double most) {
        return new AllowedRange(unit, least, most, 0);
    }

    public static AllowedRange resistor(double least, double most) {
        return new AllowedRange(Unit.OHM, least, most, 0.01);
    }

    /** Reads a value and its spread; {@code capacity}, in Ah, is what a C-rate refers to. */
    public Spread parse(String text, OptionalDouble capacity) {
        Spread spread = Spreads.parse(text, unit, tolerance, capacity);
        if (!allows(spread.min()) || !allows(spread.max())) {
            throw refusal(text, spread.typ());
        }
        return spread;
    }

    /** The same where no capacity is known, or no C-rate makes sense. */
    public Spread parse(String text) {
        return parse(text, OptionalDouble.empty());
    }

    /** A value as one would type it, with its tolerance unless that is the usual one. */
    public String type(double value, double stated) {
        return unit.type(value) + (stated == tolerance ? "" : " " + Unit.FRACTION.type(stated));
    }

    public boolean allows(double value) {
        return value >= least * (1 - tolerance) && value <= most * (1 + tolerance);
    }

    public BadInput refusal(String text, double value) {
        boolean bare = Quantities.numberEnd(text, 0) == text.length();
        boolean thousandths = (unit == Unit.AMP || unit == Unit.VOLT) && allows(value / 1000);
        String reading = bare && value > most
                ? " A bare number is read as " + unit.show(value) + "."
                        + (thousandths ? " Did you mean " + text + (unit == Unit.AMP ? "mA?" : "mV?") : "")
                : "";
        return new BadInput(BadInput.quote(text) + " is out of range." + reading + " Give " + unit.noun() + " from "
                + unit.show(least) + " to " + unit.show(most) + ".");
    }
}
