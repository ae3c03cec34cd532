package chargecalc.calc;

import chargecalc.design.Design;
import chargecalc.design.Parameter;
import chargecalc.parts.Chip;
import chargecalc.parts.Figure;
import chargecalc.units.Unit;
import java.util.ArrayList;
import java.util.List;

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
        resistor(design, Parameter.RPROG, "R_PROG", "PROG to ground", items);
        resistor(design, Parameter.R1, "R1", "V_CC to TEMP", items);
        resistor(design, Parameter.R2, "R2", "TEMP to ground, beside the thermistor", items);
        items.add(capacitor(chip, "C_IN", "V_CC", Figure.VCC_CAPACITANCE));
        items.add(capacitor(chip, "C_BAT", "BAT", Figure.BAT_CAPACITANCE));
        chip.status()
                .levels()
                .keySet()
                .forEach(pin -> items.add(new Item(
                        "R_" + pin,
                        StatusLeds.resistor(design),
                        Unit.OHM,
                        "with a " + Unit.VOLT.show(StatusLeds.DROP) + " LED from V_CC to " + pin + ", for about "
                                + Unit.AMP.show(StatusLeds.CURRENT))));
        return items;
    }

    private static void resistor(Design design, Parameter parameter, String name, String where, List<Item> items) {
        if (design.has(parameter) && Double.isFinite(design.typ(parameter)) && design.typ(parameter) > 0) {
            items.add(new Item(name, design.typ(parameter), Unit.OHM, where + ", ±1 %"));
        }
    }

    private static Item capacitor(Chip chip, String name, String pin, Figure asked) {
        return new Item(
                name,
                chip.has(asked) ? chip.spread(asked).min() : USUAL_CAPACITOR,
                Unit.FARAD,
                pin + " to ground; "
                        + (chip.has(asked)
                                ? "the least that the sheet asks for"
                                : "a usual value, since the sheet asks for none"));
    }
}
