package chargecalc.units;

/** What a number measures. Values are held in the unit whose symbol stands here. */
public enum Unit {
    OHM("Ω", "ohm", "a resistance", "1.2k"),
    AMP("A", "a", "a current", "500mA"),
    VOLT("V", "v", "a voltage", "5V"),
    WATT("W", "w", "a power", "0.3W"),
    FARAD("F", "f", "a capacitance", "100pF"),
    AMP_HOUR("Ah", "ah", "a capacity", "1000mAh"),
    WATT_HOUR("Wh", "wh", "an energy", "3.7Wh"),
    SECOND("s", "s", "a time", "90min"),
    HERTZ("Hz", "hz", "a frequency", "100kHz"),
    CELSIUS("°C", "c", "a temperature", "25C"),
    CELSIUS_PER_WATT("°C/W", "c_per_w", "a thermal resistance", "220C/W"),
    OHM_AMP_HOUR("Ω·Ah", "ohm_ah", "a resistance times a capacity", "0.15ohmAh"),
    /** 1 is 100 %. */
    FRACTION("%", "fraction", "a percentage", "20%");

    private static final int MOST_EXTRA_DIGITS = 6;
    private static final double DAY = 86_400;

    private final String symbol;
    private final String keySuffix;
    private final String noun;
    private final String example;

    Unit(String symbol, String keySuffix, String noun, String example) {
        this.symbol = symbol;
        this.keySuffix = keySuffix;
        this.noun = noun;
        this.example = example;
    }

    /** What a JSON key or CSV column of this unit ends in, after an underscore. */
    public String keySuffix() {
        return keySuffix;
    }

    public String noun() {
        return noun;
    }

    public String example() {
        return example;
    }

    /** Rounded to what matters, with an engineering prefix: {@code 216 mA}, {@code 3 h 06 min}. */
    public String show(double value) {
        return show(value, 0);
    }

    /** With as many more digits as it takes to tell the value from one that it is compared with. */
    public String beside(double value, double other) {
        for (int more = 0; more <= MOST_EXTRA_DIGITS && Double.isFinite(other); more++) {
            if (!show(value, more).equals(show(other, more))) {
                return show(value, more);
            }
        }
        return show(value);
    }

    private String show(double value, int more) {
        return switch (this) {
            case SECOND -> more == 0 ? duration(value) : toTheSecond(value, more - 1);
            case CELSIUS, CELSIUS_PER_WATT -> Decimals.places(value, 1 + more) + " " + symbol;
            case FRACTION -> Decimals.significant(value * 100, 3 + more) + " %";
            case VOLT ->
                Math.abs(value) < 1 ? engineering(value, 3 + more) : Decimals.significant(value, 4 + more) + " V";
            case OHM -> engineering(value, (value < 1000 ? 3 : 4) + more);
            case AMP_HOUR ->
                Math.abs(value) >= 0.9995 && Math.abs(value) < 10
                        ? Decimals.places(value * 1000, more) + " mAh"
                        : engineering(value, 3 + more);
            default -> engineering(value, 3 + more);
        };
    }

    /** The limits alone: {@code 460 mA to 540 mA}. */
    public String range(Spread spread) {
        return spread.isExact() ? show(spread.typ()) : show(spread.min()) + " to " + show(spread.max());
    }

    /** As one would type it, in ASCII and to six digits, so that it reads back: {@code 12.7k}, {@code 500mA}. */
    public String type(double value) {
        return type(value, 6);
    }

    public String type(double value, int digits) {
        return switch (this) {
            case OHM ->
                value >= 1000 ? Decimals.significant(value / 1000, digits) + "k" : Decimals.significant(value, digits);
            case AMP, AMP_HOUR -> Decimals.significant(value * 1000, digits) + "m" + symbol;
            case FARAD -> Decimals.significant(value * 1e12, digits) + "pF";
            case FRACTION -> Decimals.significant(value * 100, digits) + symbol;
            default ->
                Decimals.significant(value, digits) + symbol.replace("°", "").replace("Ω·", "ohm");
        };
    }

    public String type(Spread spread) {
        return spread.isExact()
                ? type(spread.typ())
                : type(spread.min()) + ".." + type(spread.typ()) + ".." + type(spread.max());
    }

    private String engineering(double value, int digits) {
        double size = Math.abs(Decimals.round(value, digits));
        if (size < 1e-15) {
            return "0 " + symbol;
        }
        int group = Math.max(-4, Math.min(2, (int) Math.floor(Math.log10(size) / 3 + 1e-12)));
        String prefix = "pnµm kM".substring(group + 4, group + 5).trim();
        return Decimals.significant(value / Math.pow(1000, group), digits) + " " + prefix + symbol;
    }

    private String duration(double seconds) {
        if (seconds < 0) {
            return "-" + duration(-seconds);
        }
        if (seconds < 59.95) {
            return engineering(seconds, 3);
        }
        if (seconds < 3599.5) {
            return pair(Math.round(seconds), 60, "min", "s");
        }
        if (seconds < 2 * DAY) {
            return pair(Math.round(seconds / 60), 60, "h", "min");
        }
        return seconds < 730 * DAY
                ? Decimals.places(seconds / DAY, seconds < 10 * DAY ? 1 : 0) + " days"
                : Decimals.significant(seconds / (365 * DAY), 2) + " years";
    }

    private static String toTheSecond(double seconds, int places) {
        long minutes = (long) (seconds / 60);
        return (minutes <= 0 ? "" : minutes < 60 ? minutes + " min " : pair(minutes, 60, "h", "min") + " ")
                + Decimals.places(seconds - 60.0 * Math.max(0, minutes), places) + " s";
    }

    private static String pair(long count, int base, String large, String small) {
        long rest = count % base;
        return count / base + " " + large + (rest == 0 ? "" : (rest < 10 ? " 0" : " ") + rest + " " + small);
    }
}
