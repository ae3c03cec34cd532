package chargecalc.input.catalogue;

import chargecalc.input.text.TextFile;
import chargecalc.input.text.TomlFile;
import chargecalc.input.text.TomlValue;
import chargecalc.parts.Chip;
import chargecalc.units.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A chip file describes one part, or a family: each {@code [[part]]} is the top of the file, then the {@code [option]}
 * tables that it names, then its own keys. This class finds a part in it; {@link ChipBuilder} reads the layers.
 */
public final class ChipFile {
    /** In a family's name and figures, stands for the number at the end of the part's name. */
    static final String NUMBER = "XX";

    private ChipFile() {}

    /** A user's chip: a whole description, or a built-in {@code base} and what differs from it. */
    public static Chip read(TextFile file) {
        TomlValue root = TomlFile.read(file);
        root.checkFormat();
        root.allow(keys("format", "name", "base"));
        String stem = file.path().getFileName().toString().replaceFirst("(?i)\\.toml$", "");
        ChipBuilder builder = new ChipBuilder("");
        root.find("base").ifPresent(base -> builder.inherit(base.read(Catalogue::chip)));
        builder.add(root);
        return builder.build(root.string("name", stem), root);
    }

    static List<TomlValue> parts(TomlValue root) {
        return root.find("part").isPresent() ? root.list("part") : List.of(root);
    }

    static List<Chip> listed(TomlValue root) {
        List<Chip> chips = new ArrayList<>();
        for (TomlValue part : parts(root)) {
            for (String number : listedNumbers(part)) {
                chips.add(build(root, part, number));
            }
        }
        return chips;
    }

    static List<String> names(TomlValue root) {
        List<String> names = new ArrayList<>();
        for (TomlValue part : parts(root)) {
            String name = part.get("name").string();
            spellings(part).stream().skip(1).filter(name::startsWith).limit(1).forEach(names::add);
            listedNumbers(part).forEach(number -> names.add(name.replace(NUMBER, number)));
        }
        return names;
    }

    static Optional<Chip> find(TomlValue root, String name) {
        String wanted = Spelling.fold(name);
        for (TomlValue part : parts(root)) {
            for (String pattern : spellings(part)) {
                Optional<String> number = match(pattern, wanted);
                if (number.isPresent() && allows(part, number.get())) {
                    return Optional.of(build(root, part, number.get()));
                }
            }
        }
        return Optional.empty();
    }

    /** The part's name, then its aliases, each without and with whatever it has in square brackets. */
    static List<String> spellings(TomlValue part) {
        List<String> spellings = new ArrayList<>(List.of(part.get("name").string()));
        for (String alias : part.strings("aliases")) {
            expand(alias, spellings);
        }
        return spellings;
    }

    private static void expand(String alias, List<String> spellings) {
        int open = alias.indexOf('[');
        int close = alias.indexOf(']');
        if (open < 0) {
            spellings.add(alias);
        } else {
            expand(alias.substring(0, open) + alias.substring(close + 1), spellings);
            expand(alias.substring(0, open) + alias.substring(open + 1, close) + alias.substring(close + 1), spellings);
        }
    }

    /** If the folded name fits the pattern, the digits that stand for XX in it, which may be none. */
    private static Optional<String> match(String pattern, String folded) {
        if (!pattern.endsWith(NUMBER)) {
            return Spelling.fold(pattern).equals(folded) ? Optional.of("") : Optional.empty();
        }
        String stem = Spelling.fold(pattern.replace(NUMBER, ""));
        String number = folded.startsWith(stem) ? folded.substring(stem.length()) : "";
        return !number.isEmpty() && number.matches("[1-9][0-9]{0,3}") ? Optional.of(number) : Optional.empty();
    }

    private static boolean allows(TomlValue part, String number) {
        if (number.isEmpty()) {
            return true;
        }
        int value = Integer.parseInt(number);
        return value >= part.get("xx").get("min").number()
                && value <= part.get("xx").get("max").number();
    }

    private static List<String> listedNumbers(TomlValue part) {
        return part.find("xx").map(numbers -> numbers.strings("listed")).orElse(List.of(""));
    }

    private static Chip build(TomlValue root, TomlValue part, String number) {
        root.allow(keys("format", "name", "aliases", "option", "part"));
        ChipBuilder builder = new ChipBuilder(number);
        builder.add(root);
        if (root.find("part").isPresent()) {
            part.allow(keys("name", "aliases", "options", "xx"));
            for (String option : part.strings("options")) {
                builder.add(root.get("option").get(option));
            }
            builder.add(part);
        }
        return builder.build(part.get("name").string().replace(NUMBER, number), part);
    }

    private static List<String> keys(String... own) {
        List<String> keys = new ArrayList<>(List.of(own));
        keys.addAll(ChipBuilder.KEYS);
        keys.addAll(ControlsReader.KEYS);
        return keys;
    }
}
