package chargecalc.design;

import chargecalc.parts.Divider;
import chargecalc.parts.Thermistor;
import chargecalc.parts.Window;

/** One board built to a design: every knob has one value. */
public final class Board {
    private final Tolerances tolerances;
    private final double[] values;

    Board(Tolerances tolerances, double[] values) {
        this.tolerances = tolerances;
        this.values = values;
    }

    public static Board typical(Design design) {
        return new Tolerances(design).typical();
    }

    public Design design() {
        return tolerances.design();
    }

    public Tolerances tolerances() {
        return tolerances;
    }

    public double get(Knob knob) {
        return values[knob.ordinal()];
    }

    public Board with(Knob knob, double value) {
        double[] changed = values.clone();
        changed[knob.ordinal()] = value;
        return new Board(tolerances, changed);
    }

    /** The constant current, in A. */
    public double current() {
        return nominalCurrent() * get(Knob.GAIN);
    }

    public double trickleCurrent() {
        return share(Knob.TRICKLE);
    }

    public double terminationCurrent() {
        double override = get(Knob.TERMINATION_OVERRIDE);
        return Double.isNaN(override) ? share(Knob.TERMINATION) : override;
    }

    /** V_CC - V_BAT at which the chip goes to sleep. However a sheet's ranges overlap, no part has it above its waking point. */
    public double sleepFalling() {
        return Math.min(get(Knob.SLEEP_FALLING), get(Knob.SLEEP_RISING));
    }

    /** The dissipation, in W, that brings the die to its foldback temperature; infinite on a chip that has none. */
    public double powerBudget(double ambient) {
        return (get(Knob.FOLDBACK) - ambient) / get(Knob.THETA_JA);
    }

    /** The cell temperatures between which TEMP lets the chip charge; all, where nothing senses them. */
    public Window trips() {
        Thermistor thermistor = design().thermistor();
        if (thermistor == null || Double.isNaN(get(Knob.R1))) {
            return Window.ANY;
        }
        double low = trip(thermistor, Knob.TEMP_LOW);
        double high = trip(thermistor, Knob.TEMP_HIGH);
        return thermistor.isNtc() ? new Window(high, low) : new Window(low, high);
    }

    private double trip(Thermistor thermistor, Knob threshold) {
        double ohms = new Divider(get(Knob.R1), get(Knob.R2)).thermistorAt(get(threshold));
        return thermistor.temperature(ohms, get(Knob.NTC_R25), get(Knob.NTC_BETA));
    }

    private double nominalCurrent() {
        return tolerances.nominalCurrent(get(Knob.RPROG));
    }

    private double share(Knob share) {
        return get(share) * (tolerances.followsCurrent(share) ? current() : nominalCurrent());
    }
}
