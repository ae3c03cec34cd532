package chargecalc.input.catalogue;

import chargecalc.input.text.TomlValue;
import chargecalc.parts.Chip;
import chargecalc.parts.Datum;
import chargecalc.parts.Enable;
import chargecalc.parts.Figure;
import chargecalc.parts.Pin;
import chargecalc.parts.ProgLaw;
import chargecalc.parts.StatusTable;
import chargecalc.units.Spelling;
import chargecalc.units.Unit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Makes a chip of layers, each of which replaces the keys and figures that it has, and checks the result. */
final class ChipBuilder {
    static final List<String> KEYS = List.of(
            "maker",
            "package",
            "datasheet",
            "note",
            "pins",
            "enable",
            "capacitors",
            "on-resistance-power",
            "cautions",
            "conflicts",
            "status",
            "figures");

    private static final List<Figure> REQUIRED = List.of(
            Figure.FLOAT,
            Figure.TRICKLE,
            Figure.TRICKLE_THRESHOLD,
            Figure.RECHARGE_DROP,
            Figure.TERMINATION_FILTER,
            Figure.RECHARGE_FILTER,
            Figure.UVLO,
            Figure.SLEEP_RISING,
            Figure.ON_RESISTANCE,
            Figure.THETA_JA,
            Figure.SUPPLY,
            Figure.CURRENT_RATING);

    private final String number;
    private final Map<Figure, List<Datum>> figures = new EnumMap<>(Figure.class);
    /** Of the figures that a layer gave; the others are the base's. */
    private final Map<Figure, TomlValue> places = new EnumMap<>(Figure.class);

    private final Map<Pin, Map<StatusTable.Situation, StatusTable.Level>> levels = new EnumMap<>(Pin.class);
    private Chip.About about = new Chip.About("", "", "", "", "", List.of(), List.of(), false);
    private List<Pin> pins = List.of();
    private @Nullable Enable enable;
    private @Nullable ProgLaw inheritedLaw;
    private String statusSource = "";

    /** {@code number} replaces XX in the figures. */
    ChipBuilder(String number) {
        this.number = number;
    }

    /** Starts from a built-in chip, whose figures are only assumed to hold for this one. */
    void inherit(Chip base) {
        base.figures()
                .forEach((figure, rows) -> figures.put(
                        figure,
                        rows.stream()
                                .map(row -> new Datum(
                                        row.unit(),
                                        row.min(),
                                        row.typ(),
                                        row.max(),
                                        row.rprog(),
                                        "as the " + base.name() + ": " + row.source(),
                                        row.assumed()))
                                .toList()));
        levels.putAll(base.status().levels());
        statusSource = base.status().source();
        pins = base.pins();
        inheritedLaw = base.isProgrammable() ? base.law() : null;
        enable = base.enable();
        String note = "Figures that the chip file does not give are assumed to be those of the " + base.name() + ".";
        about = new Chip.About(
                "", base.about().packaging(), "", note, base.about().capacitors(), List.of(), List.of(), false);
    }

    void add(TomlValue layer) {
        about = new Chip.About(
                layer.string("maker", about.maker()),
                layer.string("package", about.packaging()),
                layer.string("datasheet", about.datasheet()),
                layer.string("note", about.note()),
                layer.string("capacitors", about.capacitors()),
                joined(about.cautions(), layer.strings("cautions")),
                joined(about.conflicts(), layer.strings("conflicts")),
                about.onResistancePower()
                        || layer.string("on-resistance-power", "").equals("true"));
        if (layer.find("pins").isPresent()) {
            List<Pin> named = new ArrayList<>();
            for (TomlValue pin : layer.list("pins")) {
                named.add(choice(pin, Pin.values()));
            }
            pins = List.copyOf(named);
        }
        if (layer.find("enable").isPresent()) {
            enable = choice(layer.get("enable"), Enable.values());
        }
        if (layer.find("status").isPresent()) {
            addStatus(layer.get("status"));
        }
        if (layer.find("figures").isPresent()) {
            addFigures(layer.get("figures"));
        }
    }

    Chip build(String name, TomlValue place) {
        levels.keySet().retainAll(pins);
        dropInherited(Figure.TERMINATION_CONSTANT, Figure.TERMINATION);
        dropInherited(Figure.TERMINATION, Figure.TERMINATION_CONSTANT);
        dropInherited(Figure.FIXED_CURRENT, Figure.PROG_CONSTANT);
        Chip chip = new Chip(
                name,
                about,
                pins,
                pins.contains(Pin.CE) ? enable : null,
                new StatusTable(Collections.unmodifiableMap(levels), statusSource),
                Collections.unmodifiableMap(figures));
        if (inheritedLaw != null && chip.has(Figure.PROG_CONSTANT)) {
            keepShares(inheritedLaw, chip);
        }
        checkPins(chip, place);
        checkFigures(chip, place);
        return chip;
    }

    /** A figure of the base's gives way to the file's other way of saying the same. */
    private void dropInherited(Figure figure, Figure rival) {
        if (places.containsKey(rival) && figures.containsKey(rival) && !places.containsKey(figure)) {
            figures.remove(figure);
        }
    }

    /** Inherited currents stay the same shares of the charge current under a clone's own law. The chip sees the changes. */
    private void keepShares(ProgLaw base, Chip chip) {
        for (Figure figure : List.of(Figure.PROG_KNEE, Figure.PROG_CONSTANT_ABOVE, Figure.TERMINATION_CONSTANT)) {
            rescale(figure, row -> chip.typ(Figure.PROG_CONSTANT) / base.constant());
        }
        for (Figure figure : List.of(Figure.CURRENT, Figure.TRICKLE, Figure.TERMINATION)) {
            rescale(
                    figure,
                    row -> row.unit() == Unit.AMP && row.rprog() != null
                            ? chip.law().current(row.rprog()) / base.current(row.rprog())
                            : 1);
        }
    }

    private void rescale(Figure figure, ToDoubleFunction<Datum> factor) {
        if (!places.containsKey(figure)) {
            figures.computeIfPresent(
                    figure,
                    (same, rows) -> rows.stream()
                            .map(row -> row.times(factor.applyAsDouble(row)))
                            .toList());
        }
    }

    private void addFigures(TomlValue table) {
        Map<String, Figure> known = new LinkedHashMap<>();
        for (Figure figure : Figure.values()) {
            known.put(figure.key(), figure);
        }
        table.allow(known.keySet());
        for (Map.Entry<String, TomlValue> entry : table.table().entrySet()) {
            Figure figure = Objects.requireNonNull(known.get(entry.getKey()));
            places.put(figure, entry.getValue());
            if ("false".equals(entry.getValue().text())) {
                figures.remove(figure);
            } else {
                figures.put(figure, FigureReader.rows(figure, entry.getValue(), number));
            }
        }
    }

    private void addStatus(TomlValue status) {
        status.allow(List.of("source", "chrg", "stdby"));
        statusSource = status.string("source", statusSource);
        for (Pin pin : List.of(Pin.CHRG, Pin.STDBY)) {
            TomlValue column = status.table().get(Spelling.key(pin));
            if (column == null) {
                continue;
            }
            column.allow(List.of("charging", "done", "off", "no-battery", "no-battery-with-temp"));
            Map<StatusTable.Situation, StatusTable.Level> row = new EnumMap<>(StatusTable.Situation.class);
            for (StatusTable.Situation situation : StatusTable.Situation.values()) {
                String key = Spelling.key(situation);
                boolean sameAsWithout = situation == StatusTable.Situation.NO_BATTERY_WITH_TEMP
                        && column.find(key).isEmpty();
                row.put(situation, choice(column.get(sameAsWithout ? "no-battery" : key), StatusTable.Level.values()));
            }
            levels.put(pin, Collections.unmodifiableMap(row));
        }
    }

    private void checkPins(Chip chip, TomlValue place) {
        if (!pins.containsAll(List.of(Pin.VCC, Pin.GND, Pin.BAT))) {
            throw place.find("pins")
                    .orElse(place)
                    .refusal("pins must list the pins in order, with VCC, GND and BAT among them.");
        }
        if (chip.has(Pin.CE) && enable == null) {
            throw place.get("pins")
                    .refusal(
                            "there is a CE pin, so enable must say which level runs. Add enable = \"high\" or \"low\".");
        }
        for (Pin pin : List.of(Pin.CHRG, Pin.STDBY)) {
            if (chip.has(pin) && !levels.containsKey(pin)) {
                throw place.get("pins").refusal("there is a " + pin + " pin. Add its levels under [status].");
            }
        }
    }

    private void checkFigures(Chip chip, TomlValue place) {
        List<Figure> needed = new ArrayList<>(REQUIRED);
        needed.add(chip.has(Figure.FIXED_CURRENT) ? Figure.FIXED_CURRENT : Figure.PROG_CONSTANT);
        needed.add(chip.has(Figure.TERMINATION_CONSTANT) ? Figure.PROG_CONSTANT : Figure.TERMINATION);
        needed.add(
                chip.has(Figure.MAX_POWER)
                        ? Figure.MAX_POWER
                        : chip.has(Figure.MAX_JUNCTION) ? Figure.MAX_JUNCTION : Figure.FOLDBACK);
        if (chip.has(Pin.TEMP)) {
            needed.addAll(List.of(Figure.TEMP_LOW, Figure.TEMP_HIGH));
        }
        if (chip.has(Figure.PROG_KNEE)) {
            needed.add(Figure.PROG_CONSTANT_ABOVE);
        }
        List<String> missing = new ArrayList<>();
        for (Figure figure : needed) {
            if (!chip.has(figure)) {
                missing.add(figure.key());
            }
        }
        if (!missing.isEmpty()) {
            throw place.find("figures")
                    .orElse(place)
                    .refusal("these figures are missing: " + String.join(", ", missing)
                            + ". Add them under [figures], or inherit them with base = \"NAME\".");
        }
        requireBelow(chip, Figure.TRICKLE_THRESHOLD, Figure.FLOAT, place);
        requireBelow(chip, Figure.RECHARGE_DROP, Figure.FLOAT, place);
        requireBelow(chip, Figure.SLEEP_FALLING, Figure.SLEEP_RISING, place);
        requireBelow(chip, Figure.TEMP_LOW, Figure.TEMP_HIGH, place);
        requireBelow(chip, Figure.UVLO_HYSTERESIS, Figure.UVLO, place);
        requireBelow(chip, Figure.PROG_CONSTANT, Figure.PROG_CONSTANT_ABOVE, place);
    }

    private void requireBelow(Chip chip, Figure low, Figure high, TomlValue place) {
        // A sheet's ranges for the two edges of one comparator may overlap, since they move together in any one part.
        boolean track = low == Figure.SLEEP_FALLING || low == Figure.PROG_CONSTANT;
        double most = chip.spread(low).at(track ? 0 : 1);
        double least = chip.spread(high).at(track ? 0 : -1);
        if (chip.has(high) && most > least) {
            throw places.getOrDefault(low, places.getOrDefault(high, place))
                    .refusal(low.key() + " reaches " + low.unit().beside(most, least) + ", above " + high.key() + " at "
                            + high.unit().beside(least, most) + ". Correct one of the two.");
        }
    }

    private static <E extends Enum<E>> E choice(TomlValue node, E[] choices) {
        return node.read(text -> Spelling.choose(text, List.of(choices)));
    }

    private static List<String> joined(List<String> first, List<String> second) {
        List<String> all = new ArrayList<>(first);
        all.addAll(second);
        return List.copyOf(all);
    }
}
