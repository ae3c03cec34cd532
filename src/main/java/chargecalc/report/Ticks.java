package chargecalc.report;

/** Round steps, for timelines and axes. */
public final class Ticks {
    private static final double DAY = 86_400;
    private static final double[] CLOCK = {
        1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200, DAY
    };

    private Ticks() {}

    /** The smallest of 1, 2 and 5 times a power of ten that is at least this. */
    static double decimal(double least) {
        if (least <= 0) {
            return 1;
        }
        double decade = Math.pow(10, Math.floor(Math.log10(least)));
        double times = least / decade;
        return decade * (times <= 1 ? 1 : times <= 2 ? 2 : times <= 5 ? 5 : 10);
    }

    /** The smallest step in seconds that is at least this, and round on a clock. */
    public static double time(double least) {
        if (least < 1) {
            return decimal(least);
        }
        for (double step : CLOCK) {
            if (step >= least) {
                return step;
            }
        }
        return DAY * decimal(least / DAY);
    }
}
