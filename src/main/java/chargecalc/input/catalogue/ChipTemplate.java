package chargecalc.input.catalogue;

import chargecalc.input.text.TomlFile;
import chargecalc.input.text.TomlValue;
import chargecalc.parts.Chip;
import chargecalc.parts.Datum;
import chargecalc.units.Spelling;
import chargecalc.units.Unit;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes a chip as a chip file for a user to start from. */
public final class ChipTemplate {
    private ChipTemplate() {}

    /**
     * For a built-in chip, the file as it stands is a clone of it; with its comment marks taken off, it is the whole
     * description. A user's chip cannot be a base, so it is written out whole.
     */
    public static String text(Chip chip) {
        boolean builtIn = Catalogue.findChip(chip.name()).equals(Optional.of(chip));
        String format = "format = " + TomlValue.FORMAT + "\n";
        if (!builtIn) {
            return "## The whole description of a chip. 'man 5 chargecalc' has the format.\n" + format + words(chip)
                    + description(chip);
        }
        return """
                ## For a clone, take the # off the lines in which its datasheet differs, and correct them.
                ## For a chip of its own, do so with every line, and remove base. 'man 5 chargecalc' has the format.
                """ + format + "name = \"my-part\"\nbase = " + TomlFile.quote(chip.name()) + "\n"
                + description(chip).replaceAll("(?m)^(?!\\[\\w+]$|$)", "# ");
    }

    private static String words(Chip chip) {
        Chip.About about = chip.about();
        return line("name", chip.name()) + line("maker", about.maker()) + line("datasheet", about.datasheet())
                + line("note", about.note()) + line("capacitors", about.capacitors())
                + "cautions = " + about.cautions().stream().map(TomlFile::quote).toList()
                + "\nconflicts = "
                + about.conflicts().stream().map(TomlFile::quote).toList()
                + "\non-resistance-power = " + about.onResistancePower() + "\n";
    }

    private static String line(String key, String text) {
        return text.isEmpty() ? "" : key + " = " + TomlFile.quote(text) + "\n";
    }

    private static String description(Chip chip) {
        StringBuilder whole = new StringBuilder();
        whole.append("package = " + TomlFile.quote(chip.about().packaging()) + "\n");
        whole.append("pins = "
                + chip.pins().stream().map(pin -> TomlFile.quote(pin.name())).toList() + "\n");
        if (chip.enable() != null) {
            whole.append("enable = " + TomlFile.quote(Spelling.key(chip.enable())) + "\n");
        }
        whole.append("\n[status]\n" + line("source", chip.status().source()));
        chip.status()
                .levels()
                .forEach((pin, levels) -> whole.append(Spelling.key(pin) + " = "
                        + levels.entrySet().stream()
                                .map(level -> Spelling.key(level.getKey()) + " = "
                                        + TomlFile.quote(Spelling.key(level.getValue())))
                                .collect(Collectors.joining(", ", "{ ", " }\n"))));
        whole.append("\n[figures]\n");
        chip.figures()
                .forEach((figure, rows) -> whole.append(figure.key() + " = "
                        + (rows.size() == 1
                                ? row(rows.get(0))
                                : rows.stream()
                                        .map(row -> "  " + row(row) + ",\n")
                                        .collect(Collectors.joining("", "[\n", "]")))
                        + "\n"));
        return whole.toString();
    }

    private static String row(Datum datum) {
        StringJoiner keys = new StringJoiner(", ", "{ ", " }");
        add(keys, "rprog", datum.rprog(), Unit.OHM);
        add(keys, "min", datum.min(), datum.unit());
        add(keys, "typ", datum.typ(), datum.unit());
        add(keys, "max", datum.max(), datum.unit());
        return keys.add((datum.assumed() ? "assumed" : "source") + " = " + TomlFile.quote(datum.source()))
                .toString();
    }

    private static void add(StringJoiner keys, String key, @Nullable Double value, Unit unit) {
        if (value != null) {
            keys.add(key + " = " + TomlFile.quote(unit.type(value)));
        }
    }
}
