package chargecalc.input.catalogue;

import static chargecalc.units.Unit.VOLT;

import chargecalc.design.Parameter;
import chargecalc.fit.Fit;
import chargecalc.input.tables.CurveTables;
import chargecalc.input.text.TextFile;
import chargecalc.input.text.TomlFile;
import chargecalc.input.text.TomlValue;
import chargecalc.parts.Cell;
import chargecalc.units.AllowedRange;
import chargecalc.units.BadInput;
import chargecalc.units.Decimals;
import chargecalc.units.Spelling;
import chargecalc.units.Unit;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A cell file: a built-in {@code base} kind and what differs from it, or a whole cell with its own curve. */
public final class CellFile {
    private static final List<String> KEYS = List.of(
            "format",
            "name",
            "base",
            "source",
            "accuracy",
            "capacity",
            "cell-resistance",
            "cell-polarization",
            "cell-tau",
            "cell-max-voltage",
            "resistance-capacity",
            "polarization-capacity",
            "assumed-below",
            "ocv");

    private CellFile() {}

    /** A fitted cell as a file. It holds its curve, so that it stays the same cell if a later release refines the kind. */
    public static String text(Fit fit, String source) {
        Cell cell = fit.replay().cell();
        StringBuilder text =
                new StringBuilder("format = " + TomlValue.FORMAT + "\nsource = " + TomlFile.quote(source) + "\n");
        for (Parameter value : Fit.VALUES) {
            text.append(
                    value.key() + " = " + TomlFile.quote(value.range().unit().type(fit.value(value), 4))
                            + (fit.undetermined().contains(value) ? " # not fitted: the log could not tell\n" : "\n"));
        }
        text.append(Parameter.CELL_MAX_VOLTAGE.key() + " = " + TomlFile.quote(VOLT.type(cell.maxVoltage())) + "\n\n");
        text.append(TomlFile.comment("Percent and volts. Curve: " + cell.source()))
                .append("ocv = [\n");
        for (int i = 0; i < cell.ocv().points(); i++) {
            text.append("  [" + Decimals.significant(100 * cell.ocv().soc(i), 8) + ", "
                    + Decimals.significant(cell.ocv().volts(i), 8) + "],\n");
        }
        return text + "]\n";
    }

    public static Cell read(TextFile file) {
        return cell(TomlFile.read(file));
    }

    static Cell cell(TomlValue root) {
        root.checkFormat();
        root.allow(KEYS);
        Optional<Cell> base = root.find("base").map(node -> node.read(CellFile::kind));
        Double capacity = root.find("capacity").isPresent() ? value(root, Parameter.CAPACITY, Optional.empty()) : null;
        boolean ownCurve = base.isEmpty() || root.find("ocv").isPresent();
        return new Cell(
                root.string("name", root.file().replaceFirst(".*[/\\\\]", "")),
                root.string("source", base.map(Cell::source).orElse("the cell file")),
                root.string("accuracy", ""),
                ownCurve
                        ? CurveTables.ocv(CurveTables.Points.of(root.get("ocv")))
                        : base.orElseThrow().ocv(),
                root.find("assumed-below")
                        .map(node -> node.number(Unit.VOLT))
                        .orElse(ownCurve ? 0 : base.orElseThrow().assumedBelow()),
                capacity,
                specific(root, Parameter.CELL_RESISTANCE, "resistance-capacity", capacity, base.map(Cell::resistance)),
                specific(
                        root,
                        Parameter.CELL_POLARIZATION,
                        "polarization-capacity",
                        capacity,
                        base.map(Cell::polarization)),
                value(root, Parameter.CELL_TAU, base.map(Cell::tau)),
                value(root, Parameter.CELL_MAX_VOLTAGE, base.map(Cell::maxVoltage)));
    }

    public static Cell kind(String name) {
        return Catalogue.findCell(name)
                .orElseThrow(() -> new BadInput(BadInput.quote(name) + " is not a cell kind."
                        + Spelling.hint(name, Catalogue.cellKinds()) + " The kinds are "
                        + String.join(", ", Catalogue.cellKinds()) + "; a cell file ends in .toml."));
    }

    private static double value(TomlValue root, Parameter parameter, Optional<Double> inherited) {
        if (inherited.isPresent() && root.find(parameter.key()).isEmpty()) {
            return inherited.get();
        }
        return root.get(parameter.key())
                .read(text ->
                        parameter.range().parse(text, OptionalDouble.empty()).typ());
    }

    /** A resistance times the capacity, given as such or as the ohms of a cell of this size. */
    private static double specific(
            TomlValue root, Parameter ohms, String key, @Nullable Double capacity, Optional<Double> inherited) {
        Optional<TomlValue> direct = root.find(key);
        if (direct.isPresent()) {
            AllowedRange allowed =
                    new AllowedRange(Unit.OHM_AMP_HOUR, ohms.range().least(), 100, 0);
            return direct.get()
                    .read(text -> allowed.parse(text, OptionalDouble.empty()).typ());
        }
        if (inherited.isPresent() && root.find(ohms.key()).isEmpty()) {
            return inherited.get();
        }
        if (capacity == null) {
            throw root.get(ohms.key()).refusal("a resistance holds for one size of cell. Add its capacity.");
        }
        return value(root, ohms, Optional.empty()) * capacity;
    }
}
