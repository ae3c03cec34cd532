package chargecalc.parts;

import chargecalc.units.Spelling;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What a chip does while its mode pins stand at some levels.
 *
 * @param pins by the sheet's names
 * @param figures those that replace the chip's own
 */
public record Mode(
        String name, Map<String, Level> pins, Map<Figure, List<Datum>> figures, Set<Stage> disables, boolean stops) {
    /** The one of those that limit the input that holds unless a design names another. */
    public static final String USUAL = "usb500";

    /** Of a logic pin. */
    public enum Level {
        LOW,
        HIGH,
        OPEN
    }

    public boolean limitsInput() {
        return figures.containsKey(Figure.INPUT_LIMIT) || usesIlim();
    }

    public boolean usesIlim() {
        return figures.containsKey(Figure.ILIM_CONSTANT);
    }

    /** As in {@code EN1 high, EN2 low}. */
    public String levels() {
        return pins.entrySet().stream()
                .map(pin -> pin.getKey() + " " + Spelling.key(pin.getValue()))
                .collect(Collectors.joining(", "));
    }

    /** Whether the parameter {@code mode} may name it: it charges, and is not one of the input limits. */
    public boolean isOption() {
        return !limitsInput() && !stops;
    }
}
