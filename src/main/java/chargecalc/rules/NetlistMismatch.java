package chargecalc.rules;

import chargecalc.design.Design;
import chargecalc.design.Parameter;
import chargecalc.design.Schematic;
import chargecalc.units.BadInput;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The design file disagrees with the schematic, which is what gets built. */
final class NetlistMismatch implements Rule {
    @Override
    public String name() {
        return "netlist-mismatch";
    }

    @Override
    public Optional<String> skipped(Design design) {
        return Rule.needs(design, Parameter.NETLIST);
    }

    @Override
    public List<Limit> limits(Design design) {
        return List.of();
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
}
