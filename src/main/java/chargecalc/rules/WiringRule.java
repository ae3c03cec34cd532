package chargecalc.rules;

import chargecalc.design.Design;
import chargecalc.design.Schematic;
import chargecalc.parts.Pin;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** A rule on how a netlist has one of the charger's pins wired. */
abstract class WiringRule implements Rule {
    private final Pin pin;

    WiringRule(Pin pin) {
        this.pin = pin;
    }

    @Override
    public Optional<String> skipped(Design design) {
        if (!design.chip().has(pin)) {
            return Optional.of("the chip has no " + pin + " pin");
        }
        return wiring(design).isEmpty()
                ? Optional.of("needs netlist")
                : wiring(design)
                        .filter(wiring -> wiring.kind() == Schematic.Kind.UNKNOWN)
                        .map(wiring -> pin + " " + wiring.how());
    }

    final Optional<Schematic.Wiring> wiring(Design design) {
        return design.wiring(pin);
    }

    final boolean is(Schematic.Kind kind, Design design) {
        return wiring(design).filter(wiring -> wiring.kind() == kind).isPresent();
    }

    /** To start a sentence: {@code In board.net, U1's CE is tied to GND}. */
    final String drawn(Design design) {
        Schematic schematic = Objects.requireNonNull(design.schematic());
        return "In " + schematic.file() + ", " + schematic.ref() + "'s " + pin + " "
                + wiring(design).orElseThrow().how();
    }

    final Verdict broken(Design design, Severity severity, String consequence, String advice) {
        return Verdict.of(
                name(), List.of(Finding.of(name(), severity, drawn(design) + consequence, List.of(), advice)));
    }

    /** Judges by the limits, and says first what the netlist has. */
    final Verdict byLimits(Judge judge) {
        Verdict verdict = judge.byLimits(this);
        return verdict.with(verdict.findings().stream()
                .map(finding -> finding.after(drawn(judge.design()) + ". "))
                .toList());
    }
}
