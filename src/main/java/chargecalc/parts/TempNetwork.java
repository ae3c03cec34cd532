package chargecalc.parts;

import java.util.Optional;

/** How R1 and R2 stand to the thermistor. TEMP's level is a share of V_CC for a divider, and else the network's resistance. */
public enum TempNetwork {
    DIVIDER("V_CC to TEMP", "TEMP to ground, beside the thermistor"),
    /** R2 ∥ (R1 + NTC), fed by a current source. */
    TI("in series with the thermistor", "across R1 and the thermistor"),
    /** R1 + (R2 ∥ NTC), likewise. */
    MICROCHIP("in series, from the pin", "across the thermistor");

    private final String r1;
    private final String r2;

    TempNetwork(String r1, String r2) {
        this.r1 = r1;
        this.r2 = r2;
    }

    public String placeOfR1() {
        return r1;
    }

    public String placeOfR2() {
        return r2;
    }

    public double level(Divider divider, double thermistor) {
        double shunted = 1 / (1 / thermistor + 1 / divider.r2());
        return switch (this) {
            case DIVIDER -> 1 / (1 + divider.r1() / shunted);
            case TI -> 1 / (1 / (divider.r1() + thermistor) + 1 / divider.r2());
            case MICROCHIP -> divider.r1() + shunted;
        };
    }

    /** The thermistor's resistance that gives a level; infinite if R2 keeps TEMP under it, and zero if R1 keeps it over. */
    public double thermistorAt(Divider divider, double level) {
        double siemens = switch (this) {
                    case DIVIDER -> (1 - level) / (level * divider.r1());
                    case TI -> 1 / level;
                    case MICROCHIP -> 1 / Math.max(0, level - divider.r1());
                }
                - 1 / divider.r2();
        return siemens > 0 ? Math.max(0, 1 / siemens - (this == TI ? divider.r1() : 0)) : Double.POSITIVE_INFINITY;
    }

    /** The datasheets' closed forms: the pair with which two resistances of the thermistor give two levels. Nothing, if one would be negative. */
    public Optional<Divider> solve(double small, double large, double low, double high) {
        double swing = large - small;
        Divider pair = switch (this) {
            case DIVIDER -> {
                double product = large * small * (high - low);
                yield new Divider(
                        product / (swing * low * high),
                        product / (large * low * (1 - high) - small * high * (1 - low)));
            }
            case TI -> {
                double series = (Math.sqrt(swing * swing + 4 * swing * low * high / (high - low)) - small - large) / 2;
                yield new Divider(series, 1 / (1 / low - 1 / (series + small)));
            }
            case MICROCHIP -> {
                double gap = high - low;
                double half = gap * (large + small) / 2;
                double parallel = (half + Math.sqrt(half * half + (swing - gap) * gap * large * small)) / (swing - gap);
                yield new Divider(low - 1 / (1 / parallel + 1 / small), parallel);
            }
        };
        return Optional.of(pair).filter(found -> found.r1() >= 0 && found.r2() > 0);
    }

    /** R1 alone, for one trip. */
    public Optional<Divider> solve(double thermistor, double level) {
        return Optional.of(new Divider(
                        this == DIVIDER ? thermistor * (1 - level) / level : level - thermistor,
                        Double.POSITIVE_INFINITY))
                .filter(found -> found.r1() >= 0);
    }
}
