package chargecalc.explore;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Finds percentiles without sorting, which would take a tenth of a sweep's time. */
final class Ranks {
    private static final int BUCKETS = 4096;

    private Ranks() {}

    /** The values that would stand at these places if the array were sorted. Only their own buckets of a histogram are. */
    static double[] at(double[] values, int[] places) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            least = value < least ? value : least;
            most = value > most && Double.isFinite(value) ? value : most;
        }
        double scale = most > least ? BUCKETS / (most - least) : 1;
        int[] starts = new int[BUCKETS + 2];
        for (double value : values) {
            starts[bucket(value, least, scale) + 1]++;
        }
        for (int i = 1; i < starts.length; i++) {
            starts[i] += starts[i - 1];
        }
        int[] buckets = new int[places.length];
        double[][] kept = new double[BUCKETS + 1][];
        for (int i = 0; i < places.length; i++) {
            while (starts[buckets[i] + 1] <= places[i]) {
                buckets[i]++;
            }
            if (kept[buckets[i]] == null) {
                kept[buckets[i]] = new double[starts[buckets[i] + 1] - starts[buckets[i]]];
            }
        }
        int[] filled = new int[BUCKETS + 1];
        for (double value : values) {
            int i = bucket(value, least, scale);
            if (kept[i] != null) {
                kept[i][filled[i]++] = value;
            }
        }
        Arrays.stream(buckets).distinct().forEach(i -> Arrays.sort(kept[i]));
        return IntStream.range(0, places.length)
                .mapToDouble(i -> kept[buckets[i]][places[i] - starts[buckets[i]]])
                .toArray();
    }

    private static int bucket(double value, double least, double scale) {
        return Math.min(BUCKETS, (int) ((value - least) * scale));
    }
}
