package chargecalc.calc;

import chargecalc.design.Design;
import chargecalc.design.Parameter;
import chargecalc.units.Series;

/** Sizes the resistor of an LED from the supply to a status pin. */
public final class StatusLeds {
    /** In A: bright enough for any modern LED, and within what every status pin sinks. */
    public static final double CURRENT = 0.002;
    /** In V: a red, yellow or ordinary green LED. */
    public static final double DROP = 2;

    private StatusLeds() {}

    public static double resistor(Design design) {
        double[] stock = Series.E12.ohms();
        double across = Math.max(1, design.typ(Parameter.VIN) - design.typ(Parameter.SUPPLY_DROP) - DROP);
        return stock[Series.ceiling(stock, across / CURRENT)];
    }
}
