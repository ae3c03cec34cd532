package chargecalc.calc;

import chargecalc.design.Design;
import chargecalc.design.SettingResistor;
import chargecalc.units.BadInput;
import chargecalc.units.Series;
import chargecalc.units.Spread;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One of the other resistors that set a chip.
 *
 * @param exact what would give the figure that was asked for; the resistor itself, if that was given
 */
public record SettingChoice(SettingResistor setting, double exact, double ohms) {
    /** For each figure that the design asks for, a stock resistor; and each resistor that it has. */
    public static List<SettingChoice> all(Design design, Series series, Rounding rounding) {
        List<SettingChoice> choices = new ArrayList<>();
        for (SettingResistor setting : SettingResistor.values()) {
            if (design.has(setting.resistor())) {
                choices.add(new SettingChoice(setting, design.typ(setting.resistor()), design.typ(setting.resistor())));
            } else if (design.has(setting.target()) && setting.isUsedBy(design.chip())) {
                choices.add(of(setting, design, design.typ(setting.target()), series, rounding));
            }
        }
        return choices;
    }

    /** Unless it rounds to the nearest, the figure never exceeds the target. */
    static SettingChoice of(SettingResistor setting, Design design, double target, Series series, Rounding rounding) {
        Optional<Double> best = Optional.empty();
        double least = Double.POSITIVE_INFINITY;
        for (double ohms : series.ohms()) {
            Spread figure = setting.figure(
                    design, Spread.around(ohms, setting.resistor().range().tolerance()));
            boolean meets =
                    rounding == Rounding.NEAREST || figure.at(rounding == Rounding.SAFE ? 0 : 1) <= target * (1 + 1e-9);
            if (meets && Math.abs(figure.typ() - target) < least) {
                best = Optional.of(ohms);
                least = Math.abs(figure.typ() - target);
            }
        }
        return new SettingChoice(
                setting,
                setting.ohms(design, target),
                best.orElseThrow(() ->
                        new BadInput("no stock resistor gives so small a " + setting.sets() + ". Ask for more.")));
    }

    public static Design fitted(Design design, List<SettingChoice> choices) {
        Design fitted = design;
        for (SettingChoice choice : choices) {
            fitted = fitted.with(choice.setting, choice.ohms);
        }
        return fitted;
    }
}
