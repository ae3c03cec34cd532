package chargecalc.input.catalogue;

import chargecalc.input.text.TomlValue;
import chargecalc.parts.Datum;
import chargecalc.parts.Figure;
import chargecalc.units.Quantities;
import chargecalc.units.Spread;
import chargecalc.units.Spreads;
import chargecalc.units.Unit;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Reads one entry under {@code [figures]}: a spread in quotes, a table of min, typ and max, or a list of such tables. */
final class FigureReader {
    private static final List<String> KEYS = List.of("min", "typ", "max", "tolerance", "rprog", "source", "assumed");
    private static final String UNSOURCED = "the chip file";
    /** The solver takes the cell to stand still during a soft start or a filter. */
    private static final double LONGEST_DELAY = 0.1;

    private FigureReader() {}

    /** A figure that is {@code false} has no rows. */
    static Map<Figure, List<Datum>> all(TomlValue table, String number) {
        Map<String, Figure> known = new LinkedHashMap<>();
        for (Figure figure : Figure.values()) {
            known.put(figure.key(), figure);
        }
        table.allow(known.keySet());
        Map<Figure, List<Datum>> figures = new EnumMap<>(Figure.class);
        for (Map.Entry<String, TomlValue> entry : table.table().entrySet()) {
            Figure figure = Objects.requireNonNull(known.get(entry.getKey()));
            figures.put(
                    figure,
                    "false".equals(entry.getValue().text()) ? List.of() : rows(figure, entry.getValue(), number));
        }
        return figures;
    }

    private static List<Datum> rows(Figure figure, TomlValue node, String number) {
        List<TomlValue> nodes = node.list();
        if (nodes.isEmpty() || (nodes.size() > 1 && figure.form() != Figure.Form.SHARE_OF_CURRENT)) {
            throw node.refusal("this takes one value, such as { min = ..., typ = ..., max = ... }.");
        }
        List<Datum> rows = new ArrayList<>();
        double previous = 0;
        for (TomlValue row : nodes) {
            Datum datum = row.isTable() ? table(figure, row, number) : shorthand(figure, row);
            check(figure, datum, row);
            double rprog = Objects.requireNonNullElse(datum.rprog(), 0.0);
            boolean needsResistor =
                    figure.form() == Figure.Form.SHARE_OF_CURRENT && (datum.unit() == Unit.AMP || nodes.size() > 1);
            if (needsResistor && rprog <= previous) {
                throw row.refusal("a row in amps, or one of several, needs its rprog, and rows go by rising rprog."
                        + " One percentage, such as \"10%\", needs none.");
            }
            previous = rprog;
            rows.add(datum);
        }
        return List.copyOf(rows);
    }

    private static Datum shorthand(Figure figure, TomlValue node) {
        Unit unit = unit(figure, node.string(), node);
        Spread spread = node.read(text -> Spreads.parse(text, unit, 0, OptionalDouble.empty()));
        if (!spread.isExact()) {
            Double typ = figure.form() == Figure.Form.RATING ? null : spread.typ();
            return new Datum(unit, spread.min(), typ, spread.max(), null, UNSOURCED, false);
        }
        if (figure.form() != Figure.Form.RATING) {
            return new Datum(unit, null, spread.typ(), null, null, UNSOURCED, false);
        }
        if (figure != Figure.CURRENT_RATING && !figure.key().startsWith("max-")) {
            throw node.refusal(
                    "one value does not say which limit it is. Write min..max, { min = ... } or { max = ... }.");
        }
        return new Datum(unit, null, null, spread.typ(), null, UNSOURCED, false);
    }

    private static Datum table(Figure figure, TomlValue row, String number) {
        row.allow(KEYS);
        String sample = row.string("typ", row.string("max", row.string("min", "")));
        if (sample.isEmpty()) {
            throw row.refusal("it has no value. Give at least one of min, typ and max.");
        }
        Unit unit = unit(figure, sample, row);
        Double min = value(row, "min", unit, number);
        Double typ = value(row, "typ", unit, number);
        Double max = value(row, "max", unit, number);
        if (row.find("tolerance").isPresent()) {
            if (typ == null || min != null || max != null) {
                throw row.refusal("tolerance goes with typ alone. Give typ and tolerance, or min, typ and max.");
            }
            Spread spread = row.get("tolerance").read(text -> Spreads.around(typ, text, unit));
            min = Math.max(0, spread.min());
            max = spread.max();
        }
        boolean assumed = row.find("assumed").isPresent();
        String source = row.string("assumed", row.string("source", UNSOURCED));
        return new Datum(unit, min, typ, max, value(row, "rprog", Unit.OHM, number), source, assumed);
    }

    private static @Nullable Double value(TomlValue row, String key, Unit unit, String number) {
        TomlValue node = row.table().get(key);
        return node == null ? null : node.read(text -> Quantities.parse(text.replace("XX", number), unit));
    }

    private static Unit unit(Figure figure, String text, TomlValue place) {
        if (figure.unit() == Unit.AMP && Quantities.isRate(text)) {
            throw place.refusal("a chip knows no C-rate. Give amps, or a share of the charge current, as in \"10%\".");
        }
        if (figure.form() == Figure.Form.TEMP_LEVEL && text.contains("V")) {
            return Unit.VOLT;
        }
        boolean share = figure.form() == Figure.Form.SHARE_OF_CURRENT || figure.form() == Figure.Form.SHARE_OF_FLOAT;
        return share && text.strip().endsWith("%") && !text.contains("V") ? Unit.FRACTION : figure.unit();
    }

    private static void check(Figure figure, Datum datum, TomlValue row) {
        Spread spread = datum.spread();
        Unit unit = datum.unit();
        if (spread.min() > spread.typ() || spread.typ() > spread.max()) {
            boolean ends = spread.min() > spread.max();
            throw row.refusal((spread.min() > spread.typ() || ends
                            ? "min " + unit.show(spread.min())
                            : "typ " + unit.show(spread.typ()))
                    + " is above "
                    + (ends || spread.typ() > spread.max()
                            ? "max " + unit.show(spread.max())
                            : "typ " + unit.show(spread.typ()))
                    + ". Put min, typ and max in rising order.");
        }
        boolean zeroAllowed = figure.form() == Figure.Form.MAY_BE_ZERO;
        if (unit != Unit.CELSIUS && (spread.min() < 0 || (spread.min() == 0 && !zeroAllowed))) {
            throw row.refusal(
                    unit.show(spread.min()) + " is out of range. Give a value above zero; a drain has no sign.");
        }
        double most = switch (figure) {
            case SOFT_START, TERMINATION_FILTER, RECHARGE_FILTER -> LONGEST_DELAY;
            case TEMP_LOW, TEMP_HIGH -> unit == Unit.VOLT ? 5 : 0.99;
            case TIMER, PRECHARGE_TIMER -> 1e6;
            case TEMP_BIAS -> 0.01;
            case FLOAT -> 5;
            case RECHARGE_DROP -> unit == Unit.FRACTION ? 0.25 : 1;
            case SLEEP_RISING, SLEEP_FALLING, TRICKLE_HYSTERESIS, UVLO_HYSTERESIS -> 2;
            case DRAIN_STANDBY, DRAIN_SHUTDOWN, DRAIN_UNPLUGGED, DRAIN_REVERSED -> 0.1;
            case FIXED_CURRENT, CURRENT_RATING -> 10;
            default -> unit == Unit.FRACTION ? 2 : 1e9;
        };
        if (spread.max() > most) {
            throw row.refusal(unit.show(spread.max()) + " is more than the " + unit.show(most)
                    + " that this figure can be. Check its unit and its meaning.");
        }
    }
}
