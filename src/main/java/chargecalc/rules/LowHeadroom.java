package chargecalc.rules;

import chargecalc.design.Design;
import chargecalc.design.Trait;
import chargecalc.sim.ChargeHistory;
import chargecalc.sim.Moment;
import chargecalc.sim.State;
import java.util.List;

/** Dropout holds the current down. It still charges, so this is a warning. */
final class LowHeadroom implements Rule {
    @Override
    public String name() {
        return "low-headroom";
    }

    @Override
    public List<Moment> moments(ChargeHistory cycle) {
        return cycle.extremes().during(State::isReady);
    }

    @Override
    public List<Limit> limits(Design design) {
        return List.of(SupplyOutOfRange.SUPPLY
                .must(
                        Limit.Side.AT_LEAST,
                        LowHeadroom::needed,
                        "that the full current needs (V_BAT plus the drop in the source and the chip's on-resistance)",
                        Levers.HIGHER_SUPPLY,
                        Levers.SHORTER_CABLE,
                        Levers.LESS_CURRENT)
                .warning());
    }

    private static double needed(Behaviour it) {
        return it.highestVbat()
                + it.availableCurrent() * (it.get(Trait.SOURCE_RESISTANCE) + it.get(Trait.ON_RESISTANCE));
    }
}
