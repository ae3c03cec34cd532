package chargecalc.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/** A cell's voltage and current over time, as a logger saved them. It owns its arrays, which may be too large to copy. */
public final class ChargeLog {
    /** Under this share of a run's usual current, none is flowing. */
    private static final double IDLE = 0.008;

    /** A charger may stop for this long, in seconds, to look at the cell, and a cycler between CC and CV. */
    private static final double PAUSE = 180;

    /** A charge raises the voltage by at least this, lasts at least a minute, and has at least this many rows. */
    private static final double LEAST_RISE = 0.03;

    private static final double LEAST_SECONDS = 60;
    private static final int FEWEST_ROWS = 6;

    /** A voltage that jumps by more than this as the current starts was read before the cell was connected. */
    private static final double LARGEST_STEP = 1;

    private final double[] times;
    private final double[] volts;
    private final double[] amps;
    private final int size;

    /** The first {@code size} times must not fall. Charging may have either sign. */
    public ChargeLog(double[] times, double[] volts, double[] amps, int size) {
        this.times = times;
        this.volts = volts;
        this.amps = amps;
        this.size = size;
    }

    /** Of the rows; NaN if there are none. */
    public double meanVoltage() {
        return Arrays.stream(volts, 0, size).average().orElse(Double.NaN);
    }

    /** The runs of current, of one sign or the other, under which the voltage rises. */
    public List<LoggedCharge> charges() {
        List<LoggedCharge> charges = new ArrayList<>();
        for (Rows run : runs(new Rows(0, size), 0)) {
            for (Rows rows : runs(run, IDLE * usual(run))) {
                boolean lasts =
                        rows.to - rows.from >= FEWEST_ROWS && times[rows.to - 1] - times[rows.from] >= LEAST_SECONDS;
                if (lasts && volts[rows.to - 1] - rest(rows).orElse(volts[rows.from]) >= LEAST_RISE) {
                    charges.add(charge(rows));
                }
            }
        }
        return charges;
    }

    /** From one row up to, and not including, another. */
    private record Rows(int from, int to) {}

    /** The spans in which the current is beyond a floor and keeps its sign, but for pauses. */
    private List<Rows> runs(Rows within, double floor) {
        List<Rows> runs = new ArrayList<>();
        int first = -1;
        int last = -1;
        for (int i = within.from; i < within.to; i++) {
            if (Math.abs(amps[i]) > floor) {
                if (first >= 0 && (amps[i] * amps[last] < 0 || (i > last + 1 && times[i] - times[last] > PAUSE))) {
                    runs.add(new Rows(first, last + 1));
                    first = -1;
                }
                first = first < 0 ? i : first;
                last = i;
            }
        }
        if (first >= 0) {
            runs.add(new Rows(first, last + 1));
        }
        return runs;
    }

    /** The mean current, weighted by the charge that it carries, so that hours of idling count for little. */
    private double usual(Rows rows) {
        double squares = 0;
        double sum = 0;
        for (int i = rows.from + 1; i < rows.to; i++) {
            double coulombs = Math.abs(amps[i]) * (times[i] - times[i - 1]);
            squares += Math.abs(amps[i]) * coulombs;
            sum += coulombs;
        }
        return sum == 0 ? 0 : squares / sum;
    }

    private LoggedCharge charge(Rows rows) {
        double[] magnitudes = Arrays.copyOfRange(amps, rows.from, rows.to);
        Arrays.setAll(magnitudes, i -> Math.abs(magnitudes[i]));
        return LoggedCharge.of(
                Arrays.copyOfRange(times, rows.from, rows.to),
                Arrays.copyOfRange(volts, rows.from, rows.to),
                magnitudes,
                rest(rows));
    }

    private OptionalDouble rest(Rows rows) {
        int before = rows.from - 1;
        boolean rested = before >= 0
                && Math.abs(amps[before]) < 0.1 * Math.abs(amps[rows.from])
                && volts[before] <= volts[rows.from]
                && volts[rows.from] - volts[before] < LARGEST_STEP;
        return rested ? OptionalDouble.of(volts[before]) : OptionalDouble.empty();
    }
}
