package chargecalc.input;

import chargecalc.design.Parameter;
import chargecalc.units.BadInput;
import chargecalc.units.Marking;
import chargecalc.units.Unit;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/**
 * What a schematic has for one parameter.
 *
 * @param text the value as one would type it; for one that is absent or unsettled, the reason in words
 * @param parts where the value comes from
 */
record Drawn(Certainty certainty, String text, List<Component> parts) {
    /** How far the schematic goes. */
    enum Certainty {
        KNOWN,
        /** It shows that the board has no such part. */
        ABSENT,
        /** It takes an option to say what the board has. */
        UNSETTLED
    }

    static Drawn known(String text, List<Component> parts) {
        return new Drawn(Certainty.KNOWN, text, parts);
    }

    static Drawn absent(String why) {
        return new Drawn(Certainty.ABSENT, why, List.of());
    }

    static Drawn unsettled(String why, Component part) {
        return new Drawn(Certainty.UNSETTLED, why, List.of(part));
    }

    /** Resistors that together have this conductance, which is NaN if one has no value. Their widest tolerance holds. */
    static Drawn resistance(double siemens, List<Component> parts) {
        for (Component part : parts) {
            if (Double.isNaN(Labels.ohms(part.value()))) {
                OptionalDouble marked = Marking.ofEia96(part.value().strip().toUpperCase(Locale.ROOT));
                String hint = marked.isPresent()
                        ? " (as a resistor's marking it means " + Unit.OHM.show(marked.getAsDouble()) + ")"
                        : "";
                return unsettled(
                        part.ref() + "'s value " + BadInput.quote(part.value()) + " is not one resistance" + hint,
                        part);
            }
        }
        if (!(siemens > 1e-10 && siemens < 10)) {
            return unsettled(
                    "the resistors around " + parts.get(0).show() + " do not come to a usable value", parts.get(0));
        }
        double usual = Parameter.RPROG.quantity().tolerance();
        double tolerance = parts.stream()
                .mapToDouble(part -> Labels.tolerance(part).orElse(usual))
                .max()
                .orElse(usual);
        // A bare number stays as it was typed, since it may be a marking.
        boolean bare =
                parts.size() == 1 && tolerance == usual && parts.get(0).value().matches("\\d+");
        return known(bare ? parts.get(0).value() : Parameter.RPROG.quantity().type(1 / siemens, tolerance), parts);
    }

    String refs() {
        return refs(parts);
    }

    static String refs(List<Component> parts) {
        return parts.stream().map(Component::ref).collect(Collectors.joining(", "));
    }
}
