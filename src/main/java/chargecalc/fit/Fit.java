package chargecalc.fit;

import static chargecalc.units.Unit.VOLT;

import chargecalc.design.Parameter;
import chargecalc.parts.Cell;
import chargecalc.units.BadInput;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A cell whose capacity, R0, Rp and tau were fitted to logged charges.
 *
 * @param kind whose curve it has, and whose defaults it keeps
 * @param undetermined the values that the log says too little of
 */
public record Fit(Cell kind, List<Replay> replays, Set<Parameter> undetermined) {
    /** In C. Under this, the drop in a cell's resistance is lost in the error of a generic curve. */
    public static final double SLOWEST = 0.15;

    public static final List<Parameter> VALUES =
            List.of(Parameter.CAPACITY, Parameter.CELL_RESISTANCE, Parameter.CELL_POLARIZATION, Parameter.CELL_TAU);

    /** A charge must cover this much of the curve to say how large the cell is. */
    private static final double LEAST_SPAN = 0.25;

    /** A value that the log leaves open by more than a factor of two, in e-folds, is not determined. */
    private static final double VAGUEST = Math.log(2);

    /** Unless the log rules its default out: by two standard errors, which add this to the sum of squares. */
    private static final double RULED_OUT = 4;

    /** In volts. */
    private static final double CLOSE = 0.06;

    private static final double USUAL_FLOAT = 4.2;

    /** A curve suits a charge that ends within this many volts of its own end. */
    private static final double SUITS = 0.13;

    /**
     * Tries each curve that ends where the charge does, and keeps the one with the least error in voltage.
     *
     * @param capacity in Ah, to keep if the log cannot tell it
     */
    private static Fit best(LoggedCharge charge, List<Cell> kinds, OptionalDouble capacity) {
        // A cell may be driven past its curve's end, as an LFP is by a 4.2 V charger. That is believed only on a close
        // fit.
        Optional<Fit> overcharged = kinds.stream()
                .filter(kind -> charge.limit() > kind.ocv().full() + SUITS && span(charge, kind) >= 2 * LEAST_SPAN)
                .map(kind -> of(List.of(charge), kind, OptionalDouble.empty()))
                .filter(fit -> fit.replay().rmsError() < CLOSE
                        && VALUES.stream().allMatch(value -> value.range().allows(fit.value(value))))
                .min(Comparator.comparingDouble(fit -> fit.replay().rmsError()));
        if (overcharged.isPresent()
                && kinds.stream()
                        .noneMatch(kind -> tellsCapacity(charge, kind)
                                && of(List.of(charge), kind, capacity).replay().rmsError()
                                        < 2 * overcharged.get().replay().rmsError())) {
            return overcharged.get();
        }
        return withinCurve(charge, kinds, capacity);
    }

    private static Fit withinCurve(LoggedCharge charge, List<Cell> kinds, OptionalDouble capacity) {
        if (kinds.stream().allMatch(kind -> charge.limit() > kind.ocv().full() + SUITS)) {
            throw new BadInput(
                    "the charge reaches " + VOLT.show(charge.limit())
                            + ", well past the end of the cell's curve. Name another --cell, or give the cell's own curve with --ocv.");
        }
        List<Cell> suited =
                kinds.stream().filter(kind -> tellsCapacity(charge, kind)).toList();
        if (suited.isEmpty() && capacity.isEmpty()) {
            throw new BadInput(
                    "the charge from " + VOLT.show(first(charge)) + " to " + VOLT.show(charge.limit())
                            + " covers too little of the cell to tell its capacity. Log one from nearly empty to full, or give --capacity.");
        }
        // A part of a charge says nothing of how high the cell may go, so of the curves that reach it only the safest
        // are tried.
        double safest = kinds.stream()
                .mapToDouble(Cell::maxVoltage)
                .filter(most -> most >= Math.max(charge.limit(), USUAL_FLOAT))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        Stream<Cell> tried = !suited.isEmpty()
                ? suited.stream()
                : kinds.stream().filter(kind -> kind.maxVoltage() == safest || Double.isInfinite(safest));
        Fit best = tried.map(kind -> of(List.of(charge), kind, capacity))
                .min(Comparator.comparingDouble(fit -> fit.replay().rmsError()))
                .orElseThrow();
        for (Parameter value : VALUES) {
            if (!value.range().allows(best.value(value))) {
                throw new BadInput("the log gives a " + value.key() + " of "
                        + value.range().unit().show(best.value(value))
                        + ", which no cell has. Check the columns' units.");
            }
        }
        return best;
    }

    /** One cell for several charges. The fullest of them chooses the curve. */
    public static Fit best(List<LoggedCharge> charges, List<Cell> kinds, OptionalDouble capacity) {
        List<LoggedCharge> sorted = charges.stream()
                .sorted(Comparator.comparingDouble(LoggedCharge::filled).reversed())
                .toList();
        Fit first = best(sorted.get(0), kinds, capacity);
        return charges.size() == 1 ? first : of(sorted, first.kind, capacity);
    }

    /** Of the fullest charge. */
    public Replay replay() {
        return replays.get(0);
    }

    /** In C, rising. */
    public List<Double> rates() {
        return replays.stream()
                .map(replay -> replay.charge().current() / value(Parameter.CAPACITY))
                .sorted()
                .toList();
    }

    public boolean isTooSlow() {
        return Collections.max(rates()) < SLOWEST;
    }

    public double value(Parameter parameter) {
        Cell cell = replay().cell();
        double capacity = Objects.requireNonNull(cell.capacity());
        return switch (parameter) {
            case CAPACITY -> capacity;
            case CELL_RESISTANCE -> cell.resistance() / capacity;
            case CELL_POLARIZATION -> cell.polarization() / capacity;
            default -> cell.tau();
        };
    }

    /** The middle of a curve is too flat to say where on it a charge ended, so the charge must have reached its top. */
    private static boolean tellsCapacity(LoggedCharge charge, Cell kind) {
        return Math.abs(kind.ocv().full() - charge.limit()) < SUITS && span(charge, kind) >= LEAST_SPAN;
    }

    private static double span(LoggedCharge charge, Cell kind) {
        return kind.ocv().socAt(charge.limit()) - kind.ocv().socAt(first(charge));
    }

    private static double first(LoggedCharge charge) {
        return charge.rest().orElse(charge.points().get(0).volts());
    }

    /** Frees every value, and then holds each vague one at its default, the last and least knowable first. */
    private static Fit of(List<LoggedCharge> charges, Cell kind, OptionalDouble stated) {
        LoggedCharge charge = charges.get(0);
        boolean sized = tellsCapacity(charge, kind) || stated.isEmpty();
        Set<Parameter> held = sized ? EnumSet.noneOf(Parameter.class) : EnumSet.of(Parameter.CAPACITY);
        double capacity = sized ? charge.filled() / span(charge, kind) : stated.orElseThrow();
        Cell defaults = kind.withValues(capacity, kind.resistance(), kind.polarization(), kind.tau());
        if (charges.stream().allMatch(each -> each.current() / capacity < SLOWEST)) {
            held.addAll(VALUES.subList(1, VALUES.size()));
        }
        Regression free = new Regression(charges, defaults, held);
        double error = free.voltageError();
        Regression.Result best = free.solve(error);
        for (Parameter value : List.of(Parameter.CELL_TAU, Parameter.CELL_POLARIZATION, Parameter.CELL_RESISTANCE)) {
            // A tau that outlasts the charge was never seen to relax: it only bends the curve.
            boolean unseen = !held.contains(value)
                    && value == Parameter.CELL_TAU
                    && best.cell().tau() > charge.end().time();
            if (unseen || best.spreads().getOrDefault(value, 0.0) > VAGUEST) {
                held.add(value);
                Regression.Result without = new Regression(charges, defaults, held).solve(error);
                if (unseen || without.misfit() < best.misfit() + RULED_OUT) {
                    best = without;
                } else {
                    held.remove(value);
                }
            }
        }
        Cell fitted = best.cell();
        return new Fit(
                kind,
                charges.stream().map(each -> Replay.of(each, fitted)).toList(),
                Collections.unmodifiableSet(held));
    }
}
