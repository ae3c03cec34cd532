package chargecalc.cli;

import chargecalc.design.Parameter;
import chargecalc.input.catalogue.Catalogue;
import chargecalc.units.BadInput;
import chargecalc.units.Quantities;
import chargecalc.units.Spelling;
import chargecalc.units.Symbols;
import chargecalc.units.Unit;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** What people type from habit. What is unambiguous is taken, and the rest gets a hint. */
final class Habits {
    private static final Map<String, String> TAKEN =
            Map.of("--json", "--format=json", "--csv", "--format=csv", "-v", "--verbose", "-o", "--output");

    private Habits() {}

    static List<String> taken(List<String> args) {
        List<String> words = new ArrayList<>();
        for (String arg : args) {
            int last = words.size() - 1;
            if (last > 0 && words.get(last - 1).startsWith("--") && isUnitOf(words.get(last), arg)) {
                words.set(last, words.get(last) + arg);
            } else {
                words.add(TAKEN.getOrDefault(arg, arg));
            }
        }
        return words;
    }

    /** A sentence for an option that does not exist; empty if nothing is known of it. */
    static String ofOption(String option) {
        String meant = switch (Spelling.fold(option)) {
            case "temp", "temperature", "t", "ta", "tamb" ->
                "--ambient for the air, --cell-temp for the cell, or --window for what the cell allows";
            case "beta", "b", "r25", "thermistor" -> "--ntc '10k B3950', which has R25 and B together";
            case "i", "ichg", "icharge", "ibat", "chargecurrent" -> "--current";
            case "r", "resistor", "riset", "rset" -> "--rprog";
            case "vcc", "vbus", "supply", "voltage" -> "--vin";
            case "mah", "battery" -> "--capacity, or --cell for the kind";
            case "part", "ic" -> "--chip";
            case "tmin", "tmax", "cold", "hot" -> "--window 0..45C";
            case "rth", "rthja" -> "--theta-ja";
            default -> "";
        };
        return meant.isEmpty() ? "" : " Did you mean " + meant + "?";
    }

    /** Refuses a value or a chip that stands where a file should, and names its option. */
    static void refuseValue(String operand) {
        Optional<Parameter> meant = Stream.of(Parameter.CURRENT, Parameter.CAPACITY, Parameter.RPROG, Parameter.VIN)
                .filter(parameter -> suits(parameter, operand))
                .findFirst()
                .or(() -> Catalogue.findChip(operand).map(chip -> Parameter.CHIP));
        if (meant.isPresent()) {
            throw new BadInput(BadInput.quote(operand) + " is not a file. Did you mean --"
                    + meant.get().key() + " " + operand + "?");
        }
    }

    /** As in {@code --current 500 mA}, unless there is a file of that name. */
    private static boolean isUnitOf(String number, String word) {
        if (number.isEmpty() || word.isEmpty() || !Quantities.suffix(number).isEmpty()) {
            return false;
        }
        for (Unit unit : Unit.values()) {
            if (Symbols.scale(word, unit).isPresent()) {
                return !new File(word).exists();
            }
        }
        return false;
    }

    private static boolean suits(Parameter parameter, String text) {
        try {
            return parameter.range().parse(text, OptionalDouble.of(1)).typ() > 0;
        } catch (BadInput e) {
            return false;
        }
    }
}
