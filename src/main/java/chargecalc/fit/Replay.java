package chargecalc.fit;

import chargecalc.parts.Cell;
import chargecalc.sim.Cycler;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * A logged charge, given again to a model of its cell.
 *
 * @param start the state of charge at which the model rests at the charge's first voltage
 */
public record Replay(LoggedCharge charge, Cell cell, double start) {
    /** How a bench charge of the model goes, with the logged current and the logged float voltage and cut-off. */
    public record Course(double ccTime, double time, List<LoggedCharge.Point> points) {}

    private static final int TAIL_POINTS = 200;

    static Replay of(LoggedCharge charge, Cell cell) {
        LoggedCharge.Point first = charge.points().get(0);
        double rest = charge.rest()
                .orElse(first.volts() - first.amps() * cell.resistance() / Objects.requireNonNull(cell.capacity()));
        return new Replay(charge, cell, cell.ocv().socAt(rest));
    }

    /** At each point, the model's voltage less the log's, when the logged current is forced through it. */
    public double[] errors() {
        Cycler cycler = new Cycler(cell, start, Double.POSITIVE_INFINITY, 0);
        List<LoggedCharge.Point> points = charge.points();
        double[] errors = new double[points.size()];
        for (int i = 0; i < errors.length; i++) {
            cycler.run(meanCurrent(i), points.get(i).time());
            errors[i] = cycler.voltage(points.get(i).amps()) - points.get(i).volts();
        }
        return errors;
    }

    /** In volts, over the charge's time. */
    public double rmsError() {
        double[] errors = errors();
        double sum = 0;
        for (int i = 1; i < errors.length; i++) {
            sum += errors[i]
                    * errors[i]
                    * (charge.points().get(i).time()
                            - charge.points().get(i - 1).time());
        }
        return Math.sqrt(sum / charge.end().time());
    }

    /** Up to the log's knee the current is the log's, trickle and foldback included; from there on it stays as it was. */
    public Course course() {
        Cycler cycler = new Cycler(cell, start, charge.limit(), charge.end().amps());
        List<LoggedCharge.Point> points = new ArrayList<>();
        double setting = charge.points().get(0).amps();
        for (int i = 1; i < charge.points().size() && charge.points().get(i).time() <= charge.ccTime(); i++) {
            cycler.run(meanCurrent(i), charge.points().get(i).time());
            setting = meanCurrent(i) > 0 ? meanCurrent(i) : setting;
            points.add(point(cycler));
        }
        // Steps that grow reach the end of any tail, however slow the cell that is being tried.
        for (double step = charge.end().time() / TAIL_POINTS, until = 0; cycler.time() >= until; step *= 1.02) {
            until = cycler.time() + step;
            cycler.run(setting, until);
            points.add(point(cycler));
        }
        return new Course(cycler.limitedAt(), cycler.time(), List.copyOf(points));
    }

    private static LoggedCharge.Point point(Cycler cycler) {
        return new LoggedCharge.Point(cycler.time(), cycler.voltage(cycler.current()), cycler.current(), Double.NaN);
    }

    /** Between a point and the one before it. */
    private double meanCurrent(int index) {
        LoggedCharge.Point to = charge.points().get(index);
        LoggedCharge.Point from = charge.points().get(Math.max(0, index - 1));
        return to.time() > from.time() ? (to.coulombs() - from.coulombs()) / (to.time() - from.time()) : to.amps();
    }
}
