package chargecalc.rules;

import chargecalc.design.Design;
import chargecalc.design.Parameter;
import chargecalc.design.Trait;
import chargecalc.sim.ChargeHistory;
import chargecalc.sim.Moment;
import chargecalc.sim.State;
import java.util.List;
import java.util.Optional;

/** The charger asks for more than the source gives. */
final class SupplyBudget implements Rule {
    @Override
    public String name() {
        return "supply-budget";
    }

    @Override
    public Optional<String> skipped(Design design) {
        return Rule.needs(design, Parameter.SOURCE_LIMIT)
                .or(() -> Scenario.isOff(design) ? Optional.of("the supply is off") : Optional.empty());
    }

    @Override
    public List<Moment> moments(ChargeHistory cycle) {
        return cycle.extremes().during(State::isReady);
    }

    @Override
    public List<Limit> limits(Design design) {
        return List.of(CurrentAboveChip.CURRENT.must(
                Limit.Side.AT_MOST,
                it -> it.get(Trait.SOURCE_LIMIT),
                "that the supply gives (source-limit)",
                Levers.LESS_CURRENT,
                Levers.STRONGER_SOURCE));
    }
}
