package chargecalc.input.tables;

import chargecalc.input.text.TextFile;
import chargecalc.input.text.TomlValue;
import chargecalc.parts.OcvCurve;
import chargecalc.parts.Thermistor;
import chargecalc.units.BadInput;
import chargecalc.units.Decimals;
import chargecalc.units.Symbols;
import chargecalc.units.Unit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Reads and checks the two-column tables: rest voltage against charge, and a thermistor's resistance. */
public final class CurveTables {
    static final int MOST_POINTS = 10_000;

    private CurveTables() {}

    /** A row of a table and its place in the file. */
    public record Point(double x, double y, String place) {}

    /** A table's rows, by rising x. */
    public record Points(List<Point> rows) {
        public static Points of(TomlValue list) {
            List<Point> rows = new ArrayList<>();
            for (TomlValue row : list.list()) {
                if (row.list().size() != 2) {
                    throw row.refusal("each point is a pair of numbers, such as [50, 3.84].");
                }
                rows.add(new Point(row.list().get(0).number(), row.list().get(1).number(), row.place()));
            }
            return sorted(rows, list.place());
        }

        /** Takes rows in either direction. A row that repeats the one before it is dropped. */
        public static Points sorted(List<Point> rows, String place) {
            List<Point> kept = new ArrayList<>();
            boolean falling = !rows.isEmpty()
                    && rows.get(0).x() > rows.get(rows.size() - 1).x();
            for (int i = 0; i < rows.size(); i++) {
                Point row = rows.get(falling ? rows.size() - 1 - i : i);
                Point last = kept.isEmpty() ? null : kept.get(kept.size() - 1);
                if (last == null || row.x() > last.x()) {
                    kept.add(row);
                } else if (row.x() < last.x() || row.y() != last.y()) {
                    throw new BadInput("the table is not monotonic: " + Decimals.export(row.x()) + " follows "
                                    + Decimals.export(last.x()) + ". Sort the rows, and give each value once.")
                            .at(row.place());
                }
            }
            if (kept.size() < 2) {
                throw new BadInput("a table needs at least two different rows. Add more.").at(place);
            }
            return new Points(kept);
        }

        double[] column(ToDoubleFunction<Point> value) {
            double[] column = new double[rows.size()];
            for (int i = 0; i < column.length; i++) {
                column[i] = value.applyAsDouble(rows.get(i));
            }
            return column;
        }
    }

    public static OcvCurve ocv(TextFile file) {
        return Table.read(file, MOST_POINTS, table -> {
            Table.Column soc = table.find("soc", "stateofcharge", "charge", "percent")
                    .orElseGet(() -> table.only(0, "soc_percent,ocv_v"));
            Table.Column volts = table.find("ocv", "voltage", "volts", "v", "u")
                    .orElseGet(() -> table.other(soc, "soc_percent,ocv_v"));
            Symbols.Scale scale = table.scale(volts, Unit.VOLT).orElse(Symbols.Scale.BASE);
            List<Point> rows = new ArrayList<>();
            table.forEachRow(row -> rows.add(new Point(
                    row.number(soc, Unit.FRACTION, new Symbols.Scale(0.01, 0)) * 100,
                    row.number(volts, Unit.VOLT, scale),
                    row.place())));
            // No cell's table ends at 1 %: one that ends at 1 is in fractions.
            double most = rows.stream().mapToDouble(Point::x).max().orElse(0);
            double percent = most <= 1.2 ? 100 : 1;
            rows.replaceAll(row -> new Point(row.x() * percent, row.y(), row.place()));
            return ocv(Points.sorted(rows, file.toString()));
        });
    }

    /** Takes the state of charge in percent. */
    public static OcvCurve ocv(Points points) {
        List<Point> rows = points.rows();
        for (int i = 0; i < rows.size(); i++) {
            Point row = rows.get(i);
            if (row.y() < 0 || row.y() > 5 || row.x() < -20 || row.x() > 150) {
                throw new BadInput(Unit.VOLT.show(row.y()) + " at " + Decimals.export(row.x())
                                + " % is not one cell's rest voltage."
                                + " Name the columns with their units, as in soc_percent,ocv_mv.")
                        .at(row.place());
            }
            if (i > 0 && row.y() < rows.get(i - 1).y()) {
                throw new BadInput("the table is not monotonic: the voltage falls from "
                                + Decimals.export(rows.get(i - 1).y()) + " V to " + Decimals.export(row.y()) + " V at "
                                + Decimals.export(row.x()) + " %. Correct or remove that row.")
                        .at(row.place());
            }
            if ((i == 1 || i == rows.size() - 1) && row.y() == rows.get(i - 1).y()) {
                throw new BadInput("the table ends flat at " + Unit.VOLT.show(row.y())
                                + ", so it cannot be extended. Remove the outer row.")
                        .at(row.place());
            }
        }
        return new OcvCurve(points.column(row -> row.x() / 100), points.column(Point::y));
    }

    public static Points resistances(TextFile file) {
        return Table.read(file, MOST_POINTS, table -> {
            Table.Column celsius = table.find("temperature", "temp", "t").orElseGet(() -> table.only(0, "temp_c,ohm"));
            Table.Column ohms = table.find(
                            "rnom", "rnominal", "rtyp", "rcenter", "resistance", "ohm", "ohms", "kohm", "r")
                    .orElseGet(() -> table.other(celsius, "temp_c,ohm"));
            Symbols.Scale degrees = table.scale(celsius, Unit.CELSIUS).orElse(Symbols.Scale.BASE);
            Optional<Symbols.Scale> stated = table.scale(ohms, Unit.OHM);
            List<Point> rows = new ArrayList<>();
            table.forEachRow(row -> rows.add(new Point(
                    row.number(celsius, Unit.CELSIUS, degrees),
                    row.number(ohms, Unit.OHM, stated.orElse(Symbols.Scale.BASE)),
                    row.place())));
            Points points = Points.sorted(rows, file.toString());
            // Makers print kΩ as often as Ω. No thermistor for a divider is under 500 Ω at room temperature, and few
            // are over 500 kΩ.
            Point room = Collections.min(points.rows(), Comparator.comparingDouble(row -> Math.abs(row.x() - 25)));
            double factor = stated.isEmpty() && room.y() < 500 ? 1000 : 1;
            return new Points(points.rows().stream()
                    .map(row -> new Point(row.x(), row.y() * factor, row.place()))
                    .toList());
        });
    }

    public static Thermistor thermistor(String name, Points points, double tolerance) {
        List<Point> rows = points.rows();
        double direction =
                Math.signum(rows.get(rows.size() - 1).y() - rows.get(0).y());
        for (int i = 0; i < rows.size(); i++) {
            Point row = rows.get(i);
            if (row.y() <= 0 || row.y() > 1e10 || row.x() < -200 || row.x() > 1000) {
                throw new BadInput(Unit.OHM.show(row.y()) + " at " + Unit.CELSIUS.show(row.x())
                                + " is not a thermistor's value. Give a temperature and a resistance above zero.")
                        .at(row.place());
            }
            if (i > 0 && (row.y() - rows.get(i - 1).y()) * direction <= 0) {
                throw new BadInput("the resistance is not monotonic: " + Unit.OHM.show(row.y()) + " at "
                                + Unit.CELSIUS.show(row.x()) + " follows "
                                + Unit.OHM.show(rows.get(i - 1).y()) + ". It must always fall, or always rise.")
                        .at(row.place());
            }
        }
        return new Thermistor(name, points.column(Point::x), points.column(Point::y), tolerance, Thermistor.TOLERANCE);
    }
}
