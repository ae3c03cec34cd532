package chargecalc.review.rules;

import static chargecalc.units.Unit.AMP;
import static chargecalc.units.Unit.CELSIUS;

import chargecalc.calc.Heat;
import chargecalc.design.Design;
import chargecalc.design.Parameter;
import chargecalc.design.Trait;
import chargecalc.parts.Figure;
import chargecalc.review.Behaviour;
import chargecalc.review.Finding;
import chargecalc.review.Gauge;
import chargecalc.review.Judge;
import chargecalc.review.Lever;
import chargecalc.review.Levers;
import chargecalc.review.Limit;
import chargecalc.review.Rule;
import chargecalc.review.Severity;
import chargecalc.sim.ChargeHistory;
import chargecalc.sim.Moment;
import chargecalc.sim.State;
import chargecalc.units.Unit;
import java.util.List;
import java.util.Optional;

final class ThermalFoldback extends Rule {

    /** Even an exposed pad on four layers of copper does little better than this, in °C/W. */
    private static final double BEST_BOARD = 40;

    ThermalFoldback() {
        super("thermal-foldback", "Heat holds the current down (a warning)");
    }

    @Override
    public Optional<String> skipped(Design design) {
        return design.chip().has(Figure.FOLDBACK) ? Optional.empty() : Optional.of("the chip has no foldback");
    }

    @Override
    public List<Moment> moments(ChargeHistory charge) {
        return charge.extremes().during(State::isReady);
    }

    @Override
    public List<Limit> limits(Design design) {
        // More copper can about halve what a package's datasheet states.
        Lever moreCopper = Levers.slide(
                Parameter.THETA_JA,
                Math.max(BEST_BOARD, design.chip().typ(Figure.THETA_JA) / 2),
                false,
                "add copper until θJA is %s or less");
        return List.of(new Gauge("The junction at full current", Unit.CELSIUS, Behaviour::demandJunction)
                .must(
                        Limit.Side.AT_MOST,
                        it -> it.get(Trait.FOLDBACK),
                        "at which the chip cuts its current (" + design.chip().cite(Figure.FOLDBACK) + ")",
                        Levers.LESS_CURRENT,
                        moreCopper,
                        Levers.LOWER_SUPPLY,
                        Levers.COOLER_AIR)
                .warning());
    }

    @Override
    public List<Finding> ofHeat(Judge typical, Heat heat) {
        return typical.findings(this);
    }

    @Override
    public List<Finding> ofCharge(Judge typical, ChargeHistory charge) {
        return charge.spell(State.THERMAL).stream()
                .map(spell -> {
                    String problem = "Heat holds the current down for " + charge.showShare(spell) + ": at first to "
                            + AMP.show(spell.opening().current()) + " of "
                            + AMP.show(charge.specimen().current()) + ", with the junction at its limit of "
                            + CELSIUS.show(charge.specimen().get(Trait.FOLDBACK)) + " ("
                            + typical.design().chip().cite(Figure.FOLDBACK) + ").";
                    return Finding.of(
                            name(),
                            Severity.WARNING,
                            problem,
                            typical.fixesDuring(
                                    charge, this, limits(typical.design()).get(0)),
                            "");
                })
                .toList();
    }
}
