package chargecalc.rules;

import chargecalc.design.Design;
import chargecalc.design.Parameter;
import chargecalc.sim.ChargeHistory;
import chargecalc.sim.Moment;
import java.util.List;
import java.util.Optional;

/** Something that a design must get right. */
public interface Rule {
    /** The name that findings and waivers use. */
    String name();

    /** Why the rule cannot be applied to this design, as in {@code needs capacity}; nothing if it can. */
    default Optional<String> skipped(Design design) {
        return Optional.empty();
    }

    /** The inequalities, the most telling first. */
    List<Limit> limits(Design design);

    /** The limits; none if the rule is skipped. */
    default List<Limit> applicable(Design design) {
        return skipped(design).isPresent() ? List.of() : limits(design);
    }

    /** The moments of a run at which the limits must hold as well. */
    default List<Moment> moments(ChargeHistory cycle) {
        return List.of();
    }

    /** Whether breaking it is only a warning outside {@code check} and {@code design}. */
    default boolean isLenient() {
        return false;
    }

    default Verdict verdict(Judge judge) {
        return judge.byLimits(this);
    }

    /** For {@link #skipped}: names the first of the parameters that the design lacks. */
    static Optional<String> needs(Design design, Parameter... parameters) {
        for (Parameter parameter : parameters) {
            if (!design.has(parameter) && !design.states(parameter)) {
                return Optional.of("needs " + parameter.key());
            }
        }
        return Optional.empty();
    }
}
