package chargecalc.rules;

import static chargecalc.units.Unit.OHM;

import chargecalc.design.Design;
import chargecalc.design.Parameter;
import chargecalc.parts.Pin;
import java.util.List;

/** No fitted resistor joins PROG to ground, which shuts the chip down. */
final class ProgOpen extends WiringRule {
    ProgOpen() {
        super(Pin.PROG);
    }

    @Override
    public String name() {
        return "prog-open";
    }

    @Override
    public List<Limit> limits(Design design) {
        return List.of();
    }

    @Override
    public Verdict verdict(Judge judge) {
        Design design = judge.design();
        if (!design.hasOpenProg()) {
            return Verdict.of(name(), List.of());
        }
        String value = design.has(Parameter.RPROG) ? OHM.show(design.typ(Parameter.RPROG)) : "a resistor";
        return broken(
                design,
                Severity.ERROR,
                ", so the chip never charges.",
                "fit " + value + " from PROG to ground; 'chargecalc rprog' finds the value for a current");
    }
}
