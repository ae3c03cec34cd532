package chargecalc.rules;

import chargecalc.design.Design;
import chargecalc.design.Parameter;
import java.util.ArrayList;
import java.util.List;

/**
 * A limit that a design breaks, without the cost of a message or a fix.
 *
 * @param review of the design in the conditions in which it does
 */
public record Breach(Rule rule, Reading reading, Severity severity, Review review) {
    /** At every corner and through the events, of the rules that are not waived. */
    public static List<Breach> all(Design design) {
        Scenario scenario = Scenario.of(design);
        Review steady = new Review(scenario.steady(), Review.Scope.CORNERS);
        List<Breach> breaches = new ArrayList<>();
        for (Rule rule : Rules.all()) {
            if (!design.settings().waivers().containsKey(rule.name())) {
                breaches.addAll(steady.breaches(rule));
                scenario.moments(rule)
                        .forEach(moment ->
                                breaches.addAll(new Review(moment.on(design), Review.Scope.CORNERS).breaches(rule)));
            }
        }
        return breaches;
    }

    public boolean wantsLessCurrent() {
        return reading.limit().levers().contains(Levers.LESS_CURRENT);
    }

    public boolean wantsMoreCurrent() {
        return reading.limit().levers().contains(Levers.MORE_CURRENT)
                || reading.limit().levers().contains(Levers.SMALLER_RPROG);
    }

    /** The nearest R_PROG that clears it, and the nearest that leaves it a warning. */
    public List<Double> resistors() {
        return review.resistorsClearing(this).stream()
                .map(design -> design.typ(Parameter.RPROG))
                .toList();
    }

    /** The changes that clear it and leave R_PROG as it is. */
    public List<Fix> otherFixes() {
        return review.fixes(reading, lever -> !Levers.OF_RPROG.contains(lever));
    }
}
