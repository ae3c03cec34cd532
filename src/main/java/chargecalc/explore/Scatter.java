package chargecalc.explore;

import chargecalc.design.Tolerances;
import chargecalc.design.Trait;
import chargecalc.units.Spread;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;

/** Draws where in its spread each trait of a board stands. {@link #ASSUMED} says how. */
public final class Scatter implements ToDoubleFunction<Trait> {
    public static final String ASSUMED =
            "Datasheets give limits, not distributions. Each figure of a chip, resistor or cell is drawn from a normal"
                    + " distribution about its typical value, with its min and max at three sigma and none beyond. Each condition (supply,"
                    + " source, ambient, θJA, load), and the cell within its kind, is drawn evenly between its ends. All are independent.";

    private static final double SIGMAS = 3;

    private final SplittableRandom random;
    private final Tolerances tolerances;

    Scatter(Tolerances tolerances, SplittableRandom random) {
        this.tolerances = tolerances;
        this.random = random;
    }

    @Override
    public double applyAsDouble(Trait trait) {

        if (trait.kind() == Trait.Kind.CONDITION || trait == Trait.CELL) {
            Spread spread = tolerances.spread(trait);
            return spread.position(spread.min() + random.nextDouble() * (spread.max() - spread.min()));
        }
        double sigmas;
        do {
            sigmas = random.nextGaussian();
        } while (Math.abs(sigmas) > SIGMAS);
        return sigmas / SIGMAS;
    }
}
