package chargecalc.calc;

import chargecalc.design.Design;
import chargecalc.design.Parameter;
import chargecalc.design.SettingResistor;
import chargecalc.design.Specimen;
import chargecalc.design.Trait;
import chargecalc.parts.Chip;
import chargecalc.parts.Figure;
import chargecalc.parts.Pin;
import chargecalc.units.Series;
import chargecalc.units.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** What a design needs around its chip. */
public final class PartsList {
    /** In F, where the sheet asks for none: what the others ask for least. */
    private static final double USUAL_CAPACITOR = 1e-6;

    /**
     * One part.
     *
     * @param where its place in the circuit, and what its value rests on
     */
    public record Item(String name, double value, Unit unit, String where) {}

    private PartsList() {}

    public static List<Item> of(Design design) {
        Chip chip = design.chip();
        List<Item> items = new ArrayList<>();
        resistor(design, Parameter.RPROG, "R_PROG", chip.nameOf(Pin.PROG) + " to ground", items);
        for (SettingResistor setting : SettingResistor.values()) {
            setting(design, setting)
                    .ifPresent(ohms -> items.add(new Item(
                            setting.label(), ohms, Unit.OHM, chip.nameOf(setting.pin()) + " to ground, ±1 %")));
        }
        resistor(design, Parameter.R1, "R1", chip.controls().network().placeOfR1(), items);
        resistor(design, Parameter.R2, "R2", chip.controls().network().placeOfR2(), items);
        if (chip.has(Figure.TEMP_BIAS) && !design.sensesTemperature()) {
            items.add(new Item(
                    "R_TEMP",
                    fixedTemp(chip),
                    Unit.OHM,
                    chip.nameOf(Pin.TEMP) + " to ground, in place of a thermistor"));
        }
        if (chip.has(Pin.OUT)) {
            items.add(capacitor(chip, "C_OUT", Pin.OUT, Figure.OUT_CAPACITANCE));
        }
        items.add(capacitor(chip, "C_IN", Pin.VCC, Figure.VCC_CAPACITANCE));
        items.add(capacitor(chip, "C_BAT", Pin.BAT, Figure.BAT_CAPACITANCE));
        chip.status()
                .levels()
                .keySet()
                .forEach(pin -> items.add(new Item(
                        "R_" + pin,
                        StatusLeds.resistor(design),
                        Unit.OHM,
                        "with a " + Unit.VOLT.show(StatusLeds.DROP) + " LED from V_CC to " + chip.nameOf(pin)
                                + ", for about " + Unit.AMP.show(StatusLeds.CURRENT))));
        return items;
    }

    /** In Ω: a resistor that keeps a current-source TEMP pin between its thresholds. */
    public static double fixedTemp(Chip chip) {
        double[] stock = Series.E6.ohms();
        double low = chip.typ(Figure.TEMP_LOW) / chip.typ(Figure.TEMP_BIAS);
        return stock[Math.min(stock.length - 1, Series.ceiling(stock, 1.75 * low))];
    }

    /** The design's own; or, where the pin must have one, the nearest that is allowed to what the design assumes. */
    public static Optional<Double> setting(Design design, SettingResistor setting) {
        Chip chip = design.chip();
        Optional<Double> own = SettingChoice.all(design, Series.E24_E96, Rounding.SAFE).stream()
                .filter(choice -> choice.setting() == setting)
                .map(SettingChoice::ohms)
                .findFirst();
        if (own.isPresent() || !chip.has(setting.pin()) || !setting.isInverse(chip)) {
            return own;
        }
        Specimen typical = Specimen.typical(design);
        Design heeding = setting == SettingResistor.TERM
                ? design
                : chip.controls()
                        .ilimMode()
                        .map(mode -> design.with(chip.in(mode)))
                        .orElse(design);
        return Optional.of(
                        setting == SettingResistor.TERM ? typical.terminationCurrent() : typical.get(Trait.INPUT_LIMIT))
                .filter(target -> Double.isFinite(target) && setting.isUsedBy(heeding.chip()))
                .map(target -> SettingChoice.of(setting, heeding, target, Series.E24_E96, Rounding.NEAREST)
                        .ohms())
                .map(ohms -> chip.datum(setting.range())
                        .map(range -> Math.min(
                                Objects.requireNonNullElse(range.max(), ohms),
                                Math.max(Objects.requireNonNullElse(range.min(), ohms), ohms)))
                        .orElse(ohms));
    }

    private static void resistor(Design design, Parameter parameter, String name, String where, List<Item> items) {
        if (design.has(parameter) && Double.isFinite(design.typ(parameter)) && design.typ(parameter) > 0) {
            items.add(new Item(name, design.typ(parameter), Unit.OHM, where + ", ±1 %"));
        }
    }

    private static Item capacitor(Chip chip, String name, Pin pin, Figure asked) {
        return new Item(
                name,
                chip.has(asked) ? chip.spread(asked).min() : USUAL_CAPACITOR,
                Unit.FARAD,
                pin.label() + " to ground; "
                        + (chip.has(asked)
                                ? "the least that the sheet asks for"
                                : "a usual value, since the sheet asks for none"));
    }
}
