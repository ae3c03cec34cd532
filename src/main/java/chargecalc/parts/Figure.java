package chargecalc.parts;

import static chargecalc.units.Unit.AMP;
import static chargecalc.units.Unit.CELSIUS;
import static chargecalc.units.Unit.CELSIUS_PER_WATT;
import static chargecalc.units.Unit.FARAD;
import static chargecalc.units.Unit.FRACTION;
import static chargecalc.units.Unit.HERTZ;
import static chargecalc.units.Unit.OHM;
import static chargecalc.units.Unit.SECOND;
import static chargecalc.units.Unit.VOLT;
import static chargecalc.units.Unit.WATT;

import chargecalc.units.Spelling;
import chargecalc.units.Unit;

/** Every figure that a chip file can hold. A chip that lacks a figure lacks the feature. */
public enum Figure {
    PROG_CONSTANT(VOLT, Form.VALUE, "Current × R_PROG"),
    PROG_KNEE(AMP, Form.VALUE, "Current above which the law bends"),
    PROG_CONSTANT_ABOVE(VOLT, Form.VALUE, "Constant above the bend"),
    FIXED_CURRENT(AMP, Form.VALUE, "Fixed charge current"),
    CURRENT(AMP, Form.SHARE_OF_CURRENT, "Charge current"),
    TRICKLE(AMP, Form.SHARE_OF_CURRENT, "Trickle current"),
    TERMINATION(AMP, Form.SHARE_OF_CURRENT, "Termination current"),
    TERMINATION_CONSTANT(VOLT, Form.VALUE, "Termination current × R_PROG"),
    FLOAT(VOLT, Form.VALUE, "Float voltage"),
    TRICKLE_THRESHOLD(VOLT, Form.SHARE_OF_FLOAT, "Trickle threshold"),
    TRICKLE_HYSTERESIS(VOLT, Form.MAY_BE_ZERO, "Trickle hysteresis"),
    RECHARGE_DROP(VOLT, Form.SHARE_OF_FLOAT, "Recharge, below float"),
    TERMINATION_FILTER(SECOND, Form.VALUE, "Termination filter"),
    RECHARGE_FILTER(SECOND, Form.VALUE, "Recharge filter"),
    SOFT_START(SECOND, Form.MAY_BE_ZERO, "Soft start"),
    UVLO(VOLT, Form.VALUE, "Undervoltage lockout, rising"),
    UVLO_HYSTERESIS(VOLT, Form.MAY_BE_ZERO, "Undervoltage hysteresis"),
    OVP(VOLT, Form.VALUE, "Overvoltage lockout, rising"),
    OVP_HYSTERESIS(VOLT, Form.MAY_BE_ZERO, "Overvoltage hysteresis"),
    SLEEP_RISING(VOLT, Form.MAY_BE_ZERO, "V_CC - V_BAT to wake"),
    SLEEP_FALLING(VOLT, Form.MAY_BE_ZERO, "V_CC - V_BAT to sleep"),
    ON_RESISTANCE(OHM, Form.VALUE, "On-resistance"),
    THETA_JA(CELSIUS_PER_WATT, Form.VALUE, "Thermal resistance θJA"),
    FOLDBACK(CELSIUS, Form.VALUE, "Foldback temperature"),
    TEMP_LOW(FRACTION, Form.VALUE, "TEMP lower threshold, of V_CC"),
    TEMP_HIGH(FRACTION, Form.VALUE, "TEMP upper threshold, of V_CC"),
    CE_HIGH(VOLT, Form.RATING, "CE high level"),
    CE_LOW(VOLT, Form.RATING, "CE low level"),
    PROG_VOLTAGE(VOLT, Form.VALUE, "PROG voltage at full current"),
    PROG_POLE(HERTZ, Form.RATING, "Pole on PROG"),
    PROG_PULL_UP(AMP, Form.VALUE, "PROG pull-up"),
    PROG_SHUTDOWN(VOLT, Form.VALUE, "PROG shutdown, rising"),
    PROG_RESUME(VOLT, Form.VALUE, "PROG shutdown, falling"),
    DRAIN_STANDBY(AMP, Form.MAY_BE_ZERO, "Battery drain, charged"),
    DRAIN_SHUTDOWN(AMP, Form.MAY_BE_ZERO, "Battery drain, shut down"),
    DRAIN_UNPLUGGED(AMP, Form.MAY_BE_ZERO, "Battery drain, unplugged"),
    DRAIN_REVERSED(AMP, Form.MAY_BE_ZERO, "Battery drain, reversed"),
    SUPPLY_CHARGING(AMP, Form.VALUE, "Supply current, charging"),
    SUPPLY_STANDBY(AMP, Form.VALUE, "Supply current, charged"),
    SUPPLY_SHUTDOWN(AMP, Form.VALUE, "Supply current, shut down"),
    STATUS_SINK(AMP, Form.RATING, "Status pin sink current"),
    STATUS_LOW(VOLT, Form.VALUE, "Status pin low level"),
    BLINK(HERTZ, Form.RATING, "Blink rate with no battery"),
    VCC_CAPACITANCE(FARAD, Form.RATING, "Capacitor on V_CC"),
    BAT_CAPACITANCE(FARAD, Form.RATING, "Capacitor on BAT"),
    SUPPLY(VOLT, Form.RATING, "Supply, operating"),
    SUPPLY_RECOMMENDED(VOLT, Form.RATING, "Supply, recommended"),
    AMBIENT(CELSIUS, Form.RATING, "Ambient, operating"),
    CURRENT_RATING(AMP, Form.RATING, "Charge current rating"),
    RPROG_RECOMMENDED(OHM, Form.RATING, "R_PROG, recommended"),
    RPROG_LIMIT(OHM, Form.RATING, "R_PROG, allowed"),
    MAX_POWER(WATT, Form.RATING, "Maximum dissipation"),
    MAX_JUNCTION(CELSIUS, Form.RATING, "Maximum junction"),
    MAX_SUPPLY(VOLT, Form.RATING, "Maximum on V_CC"),
    MAX_BAT(VOLT, Form.RATING, "Maximum on BAT"),
    MAX_PROG(VOLT, Form.RATING, "Maximum on PROG"),
    MAX_CE(VOLT, Form.RATING, "Maximum on CE"),
    MAX_TEMP(VOLT, Form.RATING, "Maximum on TEMP"),
    MAX_STATUS(VOLT, Form.RATING, "Maximum on status pins"),
    MAX_BAT_CURRENT(AMP, Form.RATING, "Maximum BAT current"),
    MAX_PROG_CURRENT(AMP, Form.RATING, "Maximum PROG current"),
    MAX_REVERSED(VOLT, Form.RATING, "Maximum V_CC + reversed cell"),
    STORAGE(CELSIUS, Form.RATING, "Storage temperature"),
    ESD(VOLT, Form.RATING, "ESD, human body model");

    /** How a figure may be written. */
    public enum Form {
        /** A positive value with its tolerance. */
        VALUE,
        MAY_BE_ZERO,
        /** Limits on what the user may do; either may be missing, and a typical value means nothing. */
        RATING,
        /** Amps at a stated R_PROG, or a percentage of the charge current; several rows if it varies with R_PROG. */
        SHARE_OF_CURRENT,
        /** Volts, or a percentage of the float voltage. */
        SHARE_OF_FLOAT
    }

    private final Unit unit;
    private final Form form;
    private final String label;

    Figure(Unit unit, Form form, String label) {
        this.unit = unit;
        this.form = form;
        this.label = label;
    }

    public String key() {
        return Spelling.key(this);
    }

    public Unit unit() {
        return unit;
    }

    public Form form() {
        return form;
    }

    public String label() {
        return label;
    }
}
