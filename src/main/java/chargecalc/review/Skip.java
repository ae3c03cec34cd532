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
    /** One fault gives one finding, so the rules that it would mislead stand aside. */
    public static final Skip MISWIRED = unsure("the power pins are miswired");

    public static final Skip NO_CURRENT = unsure("PROG sets no current");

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
