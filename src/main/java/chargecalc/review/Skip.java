package chargecalc.review;

import chargecalc.design.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Why a rule was not applied.
 *
 * @param moot whether the design cannot break it, so that nothing has gone unchecked
 * @param needed the parameter with which it would be applied, if there is one
 */
public record Skip(String why, boolean moot, @Nullable Parameter needed) {
    public static Skip moot(String why) {
        return new Skip(why, true, null);
    }

    /** The rule applies, but what it needs to know cannot be told. */
    public static Skip unsure(String why) {
        return new Skip(why, false, null);
    }

    public static Skip needs(Parameter parameter) {
        return new Skip("needs " + parameter.key(), false, parameter);
    }
}
