package chargecalc.circuit;

import chargecalc.parts.Chip;
import chargecalc.parts.Pin;
import chargecalc.units.Spelling;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The charger in a circuit, and which of its symbol's pins is which. */
public record ChargerPart(Circuit circuit, Component component) {
    public static final int MOST_PINS = 12;

    private static final Map<Pin, List<String>> SPELLINGS = Map.of(
            Pin.VCC, List.of("vcc", "vdd", "vin", "in", "vbus", "usb"),
            Pin.GND, List.of("gnd", "vss", "agnd", "pgnd", "ground"),
            Pin.BAT, List.of("bat", "vbat", "batt", "vbatt", "out", "vout"),
            Pin.PROG, List.of("prog", "rprog", "iprog", "prg", "iset", "rset", "riset", "ichg", "ich"),
            Pin.TEMP, List.of("temp", "tmp", "ntc", "ts", "therm", "thm"),
            Pin.CE, List.of("ce", "ceb", "cen", "nce", "en", "enb", "nen", "enable"),
            Pin.CHRG, List.of("chrg", "chrgb", "nchrg", "chg", "stat", "stat1"),
            Pin.STDBY, List.of("stdby", "stdbyb", "nstdby", "stby", "done"));

    /** By the symbol's pin names; by the chip's pin numbers only where the symbol has as many, and its name says nothing. */
    public Optional<Terminal> terminal(Pin pin, Chip chip) {
        String number = number(pin, chip);
        int extra = circuit.terminals(component).size() - chip.pins().size();
        boolean isChip = (extra == 0 || extra == 1) && !component.isAmong("J", "P", "CN");
        return named(pin)
                .or(() -> circuit.terminals(component).stream()
                        .filter(terminal -> isChip
                                && terminal.number().equals(number)
                                && role(terminal).isEmpty())
                        .findFirst());
    }

    /** In words, the first pin that the symbol has elsewhere than the chip. */
    public Optional<String> misplaced(Chip chip) {
        return Stream.of(Pin.PROG, Pin.TEMP, Pin.CE)
                .filter(chip::has)
                .flatMap(pin -> named(pin).stream()
                        .filter(terminal -> !terminal.number().equals(number(pin, chip)))
                        .map(terminal -> "the symbol has " + pin + " on pin " + terminal.number() + ", but the "
                                + chip.name() + " on pin " + number(pin, chip)))
                .findFirst();
    }

    private static String number(Pin pin, Chip chip) {
        return Integer.toString(chip.pins().indexOf(pin) + 1);
    }

    public Optional<Terminal> named(Pin pin) {
        return circuit.terminals(component).stream()
                .filter(terminal -> role(terminal).equals(Optional.of(pin)))
                .findFirst();
    }

    /** Takes {@code ~{CE}}, {@code V_{DD}}, {@code PROG/ISET} and {@code PROG_5}. */
    private static Optional<Pin> role(Terminal terminal) {
        String name = terminal.name();
        String numbered = "_" + terminal.number();
        for (String word : (name.endsWith(numbered) ? name.substring(0, name.length() - numbered.length()) : name)
                .split("/", -1)) {
            String folded = Spelling.fold(word);
            for (Map.Entry<Pin, List<String>> spellings : SPELLINGS.entrySet()) {
                if (spellings.getValue().contains(folded)) {
                    return Optional.of(spellings.getKey());
                }
            }
        }
        return Optional.empty();
    }
}
