package chargecalc.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * One charge in a log, thinned to the points that a fit needs. Times are in seconds.
 *
 * @param start in the log; the points' times count from it
 * @param rest the voltage just before, if the log shows the cell at rest
 * @param ccTime until the current began to fall at the float voltage
 * @param limit the float voltage; or the last voltage, if the charge ended before it
 */
public record LoggedCharge(double start, OptionalDouble rest, List<Point> points, double ccTime, double limit) {
    private static final int CC_POINTS = 200;
    private static final int CV_POINTS = 60;

    /** Within this many volts of its highest, a charge is nearly at the float voltage. */
    private static final double NEAR = 0.02;

    /** The current has begun to fall once it stays under this share of what it was. */
    private static final double FALLEN = 0.97;

    /** A fall to this share from one row to the next is the charger stopping, and what follows is the logger's offset. */
    private static final double STOPPED = 0.25;

    /** A last row this close to the trend of those before it, in e-folds, is the cut-off as it stands. */
    private static final double ON_TREND = 0.05;

    private static final int MOST_TREND_ROWS = 80;

    /** A row of the log, and the charge put in by then, in coulombs. */
    public record Point(double time, double volts, double amps, double coulombs) {}

    static LoggedCharge of(double[] times, double[] volts, double[] amps, OptionalDouble rest) {
        double top = IntStream.range(0, volts.length)
                .mapToDouble(i -> median(volts, i))
                .max()
                .orElseThrow();
        int near = IntStream.range(0, volts.length)
                .filter(i -> median(volts, i) >= top - NEAR)
                .findFirst()
                .orElseThrow();
        double full = median(amps, near);
        int last = IntStream.range(near + 1, amps.length)
                        .filter(i -> Math.max(amps[i], median(amps, Math.min(i + 2, amps.length - 1)))
                                        < STOPPED * amps[i - 1]
                                && amps[i - 1] < FALLEN * full)
                        .findFirst()
                        .orElse(amps.length)
                - 1;
        int knee = IntStream.rangeClosed(near, last)
                .filter(i -> amps[i] >= FALLEN * full)
                .max()
                .orElse(near);
        List<Point> points = new ArrayList<>();
        double coulombs = 0;
        double next = times[0];
        for (int i = 0; i <= last; i++) {
            coulombs += i == 0 ? 0 : (times[i] - times[i - 1]) * (amps[i] + amps[i - 1]) / 2;
            if (times[i] >= next || i == knee || i == last) {
                points.add(new Point(
                        times[i] - times[0],
                        volts[i],
                        i == last ? cutOff(times, amps, knee, last) : amps[i],
                        coulombs));
                next = times[i]
                        + (i < knee ? (times[knee] - times[0]) / CC_POINTS : (times[last] - times[knee]) / CV_POINTS);
            }
        }
        double limit = Arrays.stream(volts, knee + 1, last + 1).average().orElse(volts[last]);
        return new LoggedCharge(times[0], rest, List.copyOf(points), times[knee] - times[0], limit);
    }

    public Point end() {
        return points.get(points.size() - 1);
    }

    public double cvTime() {
        return end().time() - ccTime;
    }

    /** In Ah. */
    public double filled() {
        return end().coulombs() / 3600;
    }

    /** The current that most of the charge went in at. */
    public double current() {
        return middle(points.stream().filter(point -> point.time() <= ccTime).mapToDouble(Point::amps));
    }

    /**
     * The current at which the charge ended. A charger or a cycler stops on a low reading, so in a noisy log the last is far
     * under the true current. The tail is near an exponential; Theil and Sen's line through its logarithm heeds no outlier,
     * and takes in as many rows as the noise calls for.
     */
    private static double cutOff(double[] times, double[] amps, int knee, int last) {
        int most = Math.min(MOST_TREND_ROWS, (last - knee) / 3);
        if (most < 4) {
            return amps[last];
        }
        IntToDoubleFunction log = row -> Math.log(Math.max(amps[row], 1e-9));
        double noise = middle(IntStream.range(last - most, last - 1)
                .mapToDouble(
                        i -> Math.abs(log.applyAsDouble(i + 1) - 2 * log.applyAsDouble(i) + log.applyAsDouble(i - 1))));
        int from = last - (int) Math.max(3, Math.min(most, Math.pow(noise / ON_TREND, 2) * 4));
        double slope = middle(IntStream.range(from, last)
                .boxed()
                .flatMapToDouble(i -> IntStream.range(i + 1, last)
                        .filter(j -> times[j] > times[i])
                        .mapToDouble(j -> (log.applyAsDouble(j) - log.applyAsDouble(i)) / (times[j] - times[i]))));
        double trend = middle(IntStream.range(from, last)
                .mapToDouble(i -> log.applyAsDouble(i) + Math.min(0, slope) * (times[last] - times[i])));
        return Math.abs(log.applyAsDouble(last) - trend) < ON_TREND ? amps[last] : Math.exp(trend);
    }

    /** The median; 0 of nothing. */
    private static double middle(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
    }

    /** Of a row and the two before it, so that one glitch counts for nothing. */
    private static double median(double[] values, int row) {
        double a = values[row];
        double b = values[Math.max(0, row - 1)];
        return Math.max(Math.min(a, b), Math.min(Math.max(a, b), values[Math.max(0, row - 2)]));
    }
}
