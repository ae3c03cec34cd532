package chargecalc.design;

import chargecalc.parts.Chip;
import chargecalc.parts.Figure;
import chargecalc.parts.Pin;
import chargecalc.units.Spread;
import java.util.Optional;

/** A resistor beside R_PROG, and the figure that it sets. A design gives the one or the other. */
public enum SettingResistor {
    ILIM(Pin.ILIM, Parameter.RILIM, Figure.RILIM_RANGE, "input limit"),
    TERM(Pin.TERM, Parameter.RTERM, Figure.RTERM_RANGE, "termination current"),
    TIMER(Pin.TIMER, Parameter.RTMR, Figure.RTMR_RANGE, "timer");

    /** In Ω: what {@code rtmr-constant} is given for. */
    private static final double KILOHM = 1000;

    private final Pin pin;
    private final Parameter resistor;
    private final Figure range;
    private final String sets;

    SettingResistor(Pin pin, Parameter resistor, Figure range, String sets) {
        this.pin = pin;
        this.resistor = resistor;
        this.range = range;
        this.sets = sets;
    }

    public Pin pin() {
        return pin;
    }

    public Parameter resistor() {
        return resistor;
    }

    /** The parameter that gives the figure itself. */
    public Parameter target() {
        return resistor.rival();
    }

    public Figure range() {
        return range;
    }

    public String sets() {
        return sets;
    }

    /** As in {@code R_ILIM}. */
    public String label() {
        return "R_" + resistor.name().substring(1);
    }

    /** Whether the chip, in its present mode, heeds the resistor. */
    public boolean isUsedBy(Chip chip) {
        return chip.has(constant(chip, 0));
    }

    /** What a resistor gives, over its own tolerance and the chip's. */
    public Spread figure(Design design, Spread ohms) {
        Chip chip = design.chip();
        Spread constant = chip.spread(constant(chip, chip.typ(Figure.ILIM_CONSTANT) / ohms.typ()));
        return isInverse(chip)
                ? new Spread(constant.min() / ohms.max(), constant.typ() / ohms.typ(), constant.max() / ohms.min())
                : constant.times(ohms).times(1 / reference(design));
    }

    /** The resistor with which a typical part gives this figure. */
    public double ohms(Design design, double figure) {
        Chip chip = design.chip();
        double constant = chip.typ(constant(chip, figure));
        return isInverse(chip) ? constant / figure : figure / constant * reference(design);
    }

    public boolean isInverse(Chip chip) {
        return this == ILIM || (this == TERM && chip.has(Figure.RTERM_CONSTANT));
    }

    /** What the design's resistor gives, or the one that would give its figure; nothing if it has neither, or the chip heeds neither. */
    Optional<Spread> in(Design design) {
        if (!isUsedBy(design.chip()) || !(design.has(resistor) || design.has(target()))) {
            return Optional.empty();
        }
        return Optional.of(
                design.has(resistor)
                        ? figure(design, design.spread(resistor))
                        : figure(
                                        design,
                                        Spread.around(
                                                ohms(design, design.typ(target())),
                                                resistor.range().tolerance()))
                                .movedTo(design.typ(target()))
                                .spanning(design.spread(target())));
    }

    private Figure constant(Chip chip, double amps) {
        return switch (this) {
            case ILIM ->
                amps > 0 && amps < chip.typ(Figure.ILIM_KNEE) ? Figure.ILIM_CONSTANT_BELOW : Figure.ILIM_CONSTANT;
            case TERM -> chip.has(Figure.RTERM_CONSTANT) ? Figure.RTERM_CONSTANT : Figure.RTERM_RATIO;
            case TIMER -> Figure.RTMR_CONSTANT;
        };
    }

    private double reference(Design design) {
        return this == TIMER ? KILOHM : design.has(Parameter.RPROG) ? design.typ(Parameter.RPROG) : 1;
    }
}
