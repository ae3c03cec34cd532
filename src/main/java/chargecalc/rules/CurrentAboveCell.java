package chargecalc.rules;

import chargecalc.design.Design;
import chargecalc.design.Parameter;
import java.util.List;
import java.util.Optional;

/** The programmed current exceeds what the cell allows. */
final class CurrentAboveCell implements Rule {
    @Override
    public String name() {
        return "current-above-cell";
    }

    @Override
    public Optional<String> skipped(Design design) {
        return design.has(Parameter.CELL_MAX_CURRENT) ? Optional.empty() : Rule.needs(design, Parameter.CAPACITY);
    }

    @Override
    public List<Limit> limits(Design design) {
        String source = design.states(Parameter.CELL_MAX_CURRENT)
                ? "cell-max-current"
                : "1C is assumed; cell-max-current sets it";

        return List.of(CurrentAboveChip.CURRENT
                .must(
                        Limit.Side.AT_MOST,
                        it -> it.specimen()
                                .design()
                                .spread(Parameter.CELL_MAX_CURRENT)
                                .min(),
                        "that the cell allows (" + source + ")",
                        Levers.LESS_CURRENT)
                .or(design.has(Parameter.RPROG) ? "" : "choose a chip with a smaller current"));
    }
}
