package chargecalc.sim;

import chargecalc.design.LoadPath;
import chargecalc.design.Specimen;
import chargecalc.design.Trait;

/**
 * What a supply leaves for the charger, once it has fed its share of the load.
 *
 * @param vin V_CC while the charger takes nothing
 * @param shared the part of the load that the supply feeds, in A
 * @param onCell the part that hangs on BAT
 * @param sourceLimit what the source can still give
 */
public record Feed(double vin, double shared, double onCell, double sourceLimit) {
    /** A supply that is under this, or would sag under it, leaves the load to the cell. In V. */
    private static final double FLAT_CELL = 3;

    public static Feed of(Specimen specimen) {
        return of(specimen, Conditions.of(specimen));
    }

    public static Feed of(Specimen specimen, Conditions now) {
        double open = Math.max(0, now.vin() - specimen.get(Trait.SUPPLY_DROP));
        double series = specimen.get(Trait.SOURCE_RESISTANCE);
        boolean shares = specimen.design().loadPath() == LoadPath.SUPPLY && open > FLAT_CELL;
        double shared = shares ? Math.min(now.load(), Math.min(now.sourceLimit(), (open - FLAT_CELL) / series)) : 0;
        return new Feed(open - shared * series, shared, now.load() - shared, now.sourceLimit() - shared);
    }
}
