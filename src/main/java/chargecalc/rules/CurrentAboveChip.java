package chargecalc.rules;

import chargecalc.design.Design;
import chargecalc.parts.Chip;
import chargecalc.parts.Figure;
import chargecalc.units.Unit;
import java.util.List;

/** The programmed current exceeds the chip's rating. */
final class CurrentAboveChip implements Rule {
    static final Limit.Gauge CURRENT =
            new Limit.Gauge("The charge current", Unit.AMP, it -> it.specimen().current());

    @Override
    public String name() {
        return "current-above-chip";
    }

    @Override
    public List<Limit> limits(Design design) {
        Chip chip = design.chip();
        return List.of(CURRENT.must(
                Limit.Side.AT_MOST,
                chip.spread(Figure.CURRENT_RATING).max(),
                "that the chip is rated for (" + chip.cite(Figure.CURRENT_RATING) + ")",
                Levers.LESS_CURRENT));
    }
}
