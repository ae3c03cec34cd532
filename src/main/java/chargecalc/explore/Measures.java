package chargecalc.explore;

import chargecalc.review.Behaviour;
import chargecalc.sim.ChargeSummary;

/**
 * What a charge is compared by.
 *
 * @param current the programmed one, in A
 * @param chargeTime in seconds; infinite if the charge never ends
 * @param charge net, into the cell, in Ah
 * @param soc at the end; 1 is full
 */
public record Measures(double current, double chargeTime, double charge, double soc, double peakJunction) {
    static Measures of(Behaviour it) {
        ChargeSummary run = it.run();
        return new Measures(it.specimen().current(), it.chargeTime(), run.charge(), run.soc(), run.peakJunction());
    }
}
