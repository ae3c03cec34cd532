package chargecalc.parts;

/** The two resistors around a thermistor, in Ω, as the chip's {@link TempNetwork} places them. A missing R2 is infinite. */
public record Divider(double r1, double r2) {
    /** Where the pin is a current source, the thermistor may be alone on it. */
    public static final Divider BARE = new Divider(0, Double.POSITIVE_INFINITY);

    public boolean hasR2() {
        return Double.isFinite(r2);
    }
}
