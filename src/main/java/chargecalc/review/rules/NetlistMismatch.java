package chargecalc.review.rules;

import chargecalc.design.Design;
import chargecalc.design.Parameter;
import chargecalc.design.Schematic;
import chargecalc.review.Finding;
import chargecalc.review.Fix;
import chargecalc.review.Judge;
import chargecalc.review.Rule;
import chargecalc.review.Severity;
import chargecalc.review.Verdict;
import chargecalc.units.BadInput;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

final class NetlistMismatch extends Rule {
    NetlistMismatch() {
        super("netlist-mismatch", "The design file disagrees with the schematic");
    }

    @Override
    public Optional<String> skipped(Design design) {
        return needs(design, Parameter.NETLIST);
    }

    @Override
    public Verdict verdict(Judge judge) {
        Schematic schematic = Objects.requireNonNull(judge.design().schematic());
        return Verdict.of(
                name(),
                schematic.mismatches().stream()
                        .map(mismatch -> finding(schematic, mismatch))
                        .toList());
    }

    private Finding finding(Schematic schematic, Schematic.Mismatch mismatch) {
        String problem = mismatch.stated().place() + " is "
                + BadInput.quote(mismatch.stated().text()) + ", but " + schematic.file() + " has " + mismatch.drawn()
                + ". The results are for the schematic.";
        Fix fix = new Fix(
                "take " + mismatch.parameter().key() + " out of the design file", Map.of(mismatch.parameter(), ""));
        return Finding.of(name(), Severity.ERROR, problem, List.of(fix), "correct the schematic");
    }

    @Override
    public boolean isWiring() {
        return true;
    }
}
