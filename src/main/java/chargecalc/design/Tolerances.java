package chargecalc.design;

import chargecalc.parts.Chip;
import chargecalc.parts.Figure;
import chargecalc.parts.ProgLaw;
import chargecalc.units.Spread;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** All the boards that one design allows: a box with one axis for each knob that has a spread. */
public final class Tolerances {
    private static final Knob[] KNOBS = Knob.values();

    private final Design design;
    private final Spread[] spreads = new Spread[KNOBS.length];
    private final double[] typical = new double[KNOBS.length];
    private final List<Knob> loose;
    private final ProgLaw law;
    private final double fixedCurrent;
    private final boolean trickleFollows;
    private final boolean terminationFollows;

    public Tolerances(Design design) {
        this.design = design;
        List<Knob> varying = new ArrayList<>();
        for (Knob knob : KNOBS) {
            Spread spread = knob.in(design);
            spreads[knob.ordinal()] = spread;
            typical[knob.ordinal()] = spread.typ();
            if (spread.min() < spread.max()) {
                varying.add(knob);
            }
        }
        loose = List.copyOf(varying);
        Chip chip = design.chip();
        law = chip.law();
        fixedCurrent = chip.typ(Figure.FIXED_CURRENT);
        trickleFollows = chip.followsCurrent(Figure.TRICKLE);
        terminationFollows = chip.followsCurrent(Figure.TERMINATION) && !chip.has(Figure.TERMINATION_CONSTANT);
    }

    public Design design() {
        return design;
    }

    /** The knobs that have a spread. */
    public List<Knob> loose() {
        return loose;
    }

    public Spread spread(Knob knob) {
        return spreads[knob.ordinal()];
    }

    public Board typical() {
        return new Board(this, typical);
    }

    /** The board on which each loose knob stands at a position from -1 (min) through 0 (typ) to 1 (max). */
    public Board at(ToDoubleFunction<Knob> position) {
        double[] values = typical.clone();
        for (int i = 0; i < loose.size(); i++) {
            Knob knob = loose.get(i);
            values[knob.ordinal()] = spread(knob).at(position.applyAsDouble(knob));
        }
        return new Board(this, values);
    }

    double nominalCurrent(double rprog) {
        return fixedCurrent > 0 ? fixedCurrent : law.current(rprog);
    }

    boolean followsCurrent(Knob share) {
        return share == Knob.TRICKLE ? trickleFollows : terminationFollows;
    }
}
