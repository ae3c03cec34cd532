package chargecalc.design;

import chargecalc.parts.Chip;
import chargecalc.parts.Figure;
import chargecalc.parts.Thermistor;
import chargecalc.units.Spelling;
import chargecalc.units.Spread;
import chargecalc.units.Unit;
import org.jspecify.annotations.Nullable;

/** A number in which two units built to one design can differ. */
public enum Trait {
    VIN(Parameter.VIN, Kind.CONDITION),
    SOURCE_RESISTANCE(Parameter.SOURCE_RESISTANCE, Kind.CONDITION),
    SOURCE_LIMIT(Parameter.SOURCE_LIMIT, Kind.CONDITION),
    AMBIENT(Parameter.AMBIENT, Kind.CONDITION),
    THETA_JA(Parameter.THETA_JA, Kind.CONDITION),
    LOAD(Parameter.LOAD, Kind.CONDITION),
    CELL_TEMP(Parameter.CELL_TEMP, Kind.CONDITION),
    SUPPLY_DROP(Parameter.SUPPLY_DROP, Kind.PART),
    RPROG(Parameter.RPROG, Kind.PART),
    PROG_CAPACITANCE(Parameter.PROG_CAPACITANCE, Kind.PART),
    TERMINATION_OVERRIDE(Parameter.TERMINATION, Kind.PART),
    CAPACITY(Parameter.CAPACITY, Kind.PART),
    CELL_RESISTANCE(Parameter.CELL_RESISTANCE, Kind.PART),
    CELL_POLARIZATION(Parameter.CELL_POLARIZATION, Kind.PART),
    CELL_TAU(Parameter.CELL_TAU, Kind.PART),
    R1(Parameter.R1, Kind.PART),
    R2(Parameter.R2, Kind.PART),
    /** What the chip gives, as a multiple of its nominal current. */
    GAIN("chip current"),
    /** A share of the charge current. */
    TRICKLE("trickle share"),
    /** A share of the charge current. */
    TERMINATION("termination share"),
    NTC_R25("thermistor R25"),
    NTC_BETA("thermistor B"),
    FLOAT(Figure.FLOAT),
    TRICKLE_THRESHOLD(Figure.TRICKLE_THRESHOLD),
    TRICKLE_HYSTERESIS(Figure.TRICKLE_HYSTERESIS),
    RECHARGE_DROP(Figure.RECHARGE_DROP),
    DRAIN_STANDBY(Figure.DRAIN_STANDBY),
    TERMINATION_FILTER(Figure.TERMINATION_FILTER),
    RECHARGE_FILTER(Figure.RECHARGE_FILTER),
    SOFT_START(Figure.SOFT_START),
    UVLO(Figure.UVLO),
    UVLO_HYSTERESIS(Figure.UVLO_HYSTERESIS),
    OVP(Figure.OVP),
    OVP_HYSTERESIS(Figure.OVP_HYSTERESIS),
    SLEEP_RISING(Figure.SLEEP_RISING),
    SLEEP_FALLING(Figure.SLEEP_FALLING),
    ON_RESISTANCE(Figure.ON_RESISTANCE),
    FOLDBACK(Figure.FOLDBACK),
    TEMP_LOW(Figure.TEMP_LOW),
    TEMP_HIGH(Figure.TEMP_HIGH);

    /** A rule that a condition breaks is an error; one that only a part's tolerance breaks is a warning. */
    public enum Kind {
        CONDITION,
        PART
    }

    private final Kind kind;
    private final Unit unit;
    private final @Nullable Parameter parameter;
    private final @Nullable Figure figure;
    private final @Nullable String label;

    Trait(Parameter parameter, Kind kind) {
        this(kind, parameter.range().unit(), parameter, null, null);
    }

    Trait(Figure figure) {
        this(Kind.PART, figure.unit(), null, figure, null);
    }

    Trait(String label) {
        this(Kind.PART, Unit.FRACTION, null, null, label);
    }

    Trait(Kind kind, Unit unit, @Nullable Parameter parameter, @Nullable Figure figure, @Nullable String label) {
        this.kind = kind;
        this.unit = unit;
        this.parameter = parameter;
        this.figure = figure;
        this.label = label;
    }

    public Kind kind() {
        return kind;
    }

    public Unit unit() {
        return unit;
    }

    public String label() {
        return label != null ? label : parameter != null ? parameter.key() : Spelling.key(this);
    }

    /** What the design allows. A limit or a resistor that it lacks is infinite; anything else that it lacks is NaN. */
    public Spread in(Design design) {
        Chip chip = design.chip();
        if (figure != null) {
            boolean unlimited = (this == OVP || this == FOLDBACK) && !chip.has(figure);
            return unlimited ? Spread.exact(Double.POSITIVE_INFINITY) : chip.spread(figure);
        }
        if (parameter != null) {
            return design.has(parameter)
                    ? design.spread(parameter)
                    : Spread.exact(this == SOURCE_LIMIT || this == R2 ? Double.POSITIVE_INFINITY : Double.NaN);
        }
        Thermistor thermistor = design.thermistor();
        if (this == NTC_R25 || this == NTC_BETA) {
            return Spread.around(
                    1, thermistor == null ? 0 : this == NTC_R25 ? thermistor.tolerance() : thermistor.betaTolerance());
        }
        double rprog = design.has(Parameter.RPROG) ? design.typ(Parameter.RPROG) : 1;
        if (this == GAIN) {
            return chip.isProgrammable()
                    ? chip.gain(rprog)
                    : chip.spread(Figure.FIXED_CURRENT).movedTo(1);
        }
        if (this == TERMINATION && chip.has(Figure.TERMINATION_CONSTANT)) {
            Spread share = chip.spread(Figure.TERMINATION_CONSTANT)
                    .times(1 / (rprog * chip.law().current(rprog)));
            return chip.has(Figure.TERMINATION) ? share.spanning(chip.share(Figure.TERMINATION, rprog)) : share;
        }
        return chip.share(this == TRICKLE ? Figure.TRICKLE : Figure.TERMINATION, rprog);
    }
}
