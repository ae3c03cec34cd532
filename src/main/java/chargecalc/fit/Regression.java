package chargecalc.fit;

import chargecalc.design.Parameter;
import chargecalc.parts.Cell;
import chargecalc.units.Cancelled;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresOptimizer;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;

/**
 * The least-squares problem of a fit. Its unknowns are the logarithms of a cell's values over their defaults, which keeps
 * them positive. Each residual is divided by what it may be expected to miss by.
 */
final class Regression {
    /** A generic curve is off in long stretches, not point by point, so a charge counts as only this many voltages. */
    private static final double INDEPENDENT_VOLTAGES = 30;

    /** Where the curve is steep, an error of this much of the charge matters more than the volts that it makes. */
    private static final double CHARGE_ERROR = 0.005;

    /** In volts: the first guess at the error, and the least that is believed. */
    private static final double USUAL_ERROR = 0.015;

    private static final double LEAST_ERROR = 0.0005;

    /** As shares of the whole time, which is what the cell is fitted for. */
    private static final double TIME_ERROR = 0.002;

    private static final double KNEE_ERROR = 0.005;

    /** In e-folds: a weak pull towards the defaults, and the farthest that a value may go from its own. */
    private static final double PRIOR = 3;

    private static final double FARTHEST = 4.5;

    private static final double DIFFERENCE = 1e-5;
    private static final int MOST_ITERATIONS = 60;

    private final List<LoggedCharge> charges;
    private final Cell defaults;
    private final List<Parameter> free;

    /**
     * The best cell.
     *
     * @param spreads for each value that was free, its standard error in e-folds
     * @param misfit the sum of the squares of the residuals
     */
    record Result(Cell cell, Map<Parameter, Double> spreads, double misfit) {}

    Regression(List<LoggedCharge> charges, Cell defaults, Set<Parameter> held) {
        this.charges = charges;
        this.defaults = defaults;
        free = Fit.VALUES.stream().filter(value -> !held.contains(value)).toList();
    }

    /** How far the voltages can be trusted, in volts: the error that a first fit leaves. */
    double voltageError() {
        Cell first = solve(USUAL_ERROR).cell();
        return Math.max(
                LEAST_ERROR,
                Math.min(
                        USUAL_ERROR,
                        charges.stream()
                                .mapToDouble(charge -> Replay.of(charge, first).rmsError())
                                .max()
                                .orElseThrow()));
    }

    Result solve(double error) {
        RealVector start = new ArrayRealVector(free.size());
        if (free.isEmpty()) {
            return new Result(
                    defaults, Map.of(), Math.pow(residuals(start, error).getNorm(), 2));
        }
        LeastSquaresOptimizer.Optimum optimum = optimum(start, error);
        RealVector sigmas = optimum.getSigma(0);
        Map<Parameter, Double> spreads = new EnumMap<>(Parameter.class);
        for (int i = 0; i < free.size(); i++) {
            spreads.put(free.get(i), sigmas.getEntry(i));
        }
        return new Result(cell(optimum.getPoint()), spreads, Math.pow(optimum.getCost(), 2));
    }

    private LeastSquaresOptimizer.Optimum optimum(RealVector start, double error) {
        LeastSquaresBuilder problem = new LeastSquaresBuilder()
                .start(start)
                .model(point -> withJacobian(point, error))
                .target(new ArrayRealVector(residuals(start, error).getDimension()))
                .parameterValidator(point -> point.map(value -> Math.max(-FARTHEST, Math.min(FARTHEST, value))))
                .checker((iteration, previous, current) -> iteration >= MOST_ITERATIONS)
                .maxIterations(Integer.MAX_VALUE)
                .maxEvaluations(Integer.MAX_VALUE);
        return new LevenbergMarquardtOptimizer()
                .withInitialStepBoundFactor(1)
                .withCostRelativeTolerance(1e-7)
                .withParameterRelativeTolerance(1e-6)
                .optimize(problem.build());
    }

    private Pair<RealVector, RealMatrix> withJacobian(RealVector point, double error) {
        Cancelled.check();
        RealVector residuals = residuals(point, error);
        RealMatrix jacobian = MatrixUtils.createRealMatrix(residuals.getDimension(), free.size());
        for (int i = 0; i < free.size(); i++) {
            RealVector moved = point.copy();
            moved.addToEntry(i, DIFFERENCE);
            jacobian.setColumnVector(
                    i, residuals(moved, error).subtract(residuals).mapDivide(DIFFERENCE));
        }
        return new Pair<>(residuals, jacobian);
    }

    private RealVector residuals(RealVector point, double error) {
        return charges.stream()
                .map(charge -> residuals(Replay.of(charge, cell(point)), error))
                .reduce(RealVector::append)
                .orElseThrow()
                .append(point.mapDivide(PRIOR));
    }

    private static RealVector residuals(Replay replay, double error) {
        LoggedCharge charge = replay.charge();
        double[] volts = replay.errors();
        List<LoggedCharge.Point> points = charge.points();
        for (int i = 1; i < volts.length; i++) {
            double share = (points.get(i).coulombs() - points.get(i - 1).coulombs())
                    / charge.end().coulombs();
            double steepness =
                    share > 0 ? (points.get(i).volts() - points.get(i - 1).volts()) / share : 0;
            volts[i] /= Math.hypot(1, CHARGE_ERROR * steepness / USUAL_ERROR);
        }
        Replay.Course course = replay.course();
        double whole = charge.end().time();
        return new ArrayRealVector(volts)
                .mapDivide(error * Math.sqrt(volts.length / INDEPENDENT_VOLTAGES))
                .append((course.time() - whole) / (TIME_ERROR * whole))
                .append((course.ccTime() - charge.ccTime()) / (KNEE_ERROR * whole));
    }

    private Cell cell(RealVector point) {
        ToDoubleFunction<Parameter> factor =
                value -> free.contains(value) ? Math.exp(point.getEntry(free.indexOf(value))) : 1;
        return defaults.withValues(
                Objects.requireNonNull(defaults.capacity()) * factor.applyAsDouble(Parameter.CAPACITY),
                defaults.resistance() * factor.applyAsDouble(Parameter.CELL_RESISTANCE),
                defaults.polarization() * factor.applyAsDouble(Parameter.CELL_POLARIZATION),
                defaults.tau() * factor.applyAsDouble(Parameter.CELL_TAU));
    }
}
