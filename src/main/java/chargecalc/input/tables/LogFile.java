package chargecalc.input.tables;

import static chargecalc.units.Unit.AMP;
import static chargecalc.units.Unit.SECOND;
import static chargecalc.units.Unit.VOLT;

import chargecalc.design.Parameter;
import chargecalc.design.Setting;
import chargecalc.fit.ChargeLog;
import chargecalc.fit.LoggedCharge;
import chargecalc.input.text.TextFile;
import chargecalc.units.BadInput;
import chargecalc.units.Spelling;
import chargecalc.units.Symbols;
import chargecalc.units.Unit;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Reads the time, voltage and current of a log, as cyclers, meters and hobby loggers save them. */
public final class LogFile {
    /** The share of the rows that may be out of order, beyond a few. More means that the clock starts again and again. */
    private static final double MOST_DISORDER = 0.05;

    private static final int FEW = 3;

    /** In volts. */
    private static final double GLITCH = 0.3;

    /** The first or the last row has one neighbour, and may lie a real step from it, but not this many volts. */
    private static final double END_GLITCH = 1;

    /** One cell's charge ends between these, in volts. */
    private static final double LOWEST_END = 3;

    private static final double HIGHEST_END = 4.6;

    /** The columns of a log, and the names that they go by, most telling first. */
    public enum Channel {
        TIME(Unit.SECOND, ":s"),
        VOLTAGE(
                Unit.VOLT,
                "",
                "vbat",
                "vbatt",
                "vcell",
                "cellvoltage",
                "batteryvoltage",
                "voltagemeasured",
                "voltage",
                "loadvoltage",
                "busvoltage",
                "volts",
                "volt",
                "ecell",
                "ewe",
                "v",
                "u",
                "spannung"),
        CURRENT(
                Unit.AMP,
                ":mA",
                "cellcurrent",
                "ibat",
                "ibatt",
                "batterycurrent",
                "currentmeasured",
                "current",
                "amps",
                "amp",
                "i",
                "strom");

        private final Unit unit;
        private final String example;
        private final String names;

        Channel(Unit unit, String example, String... names) {
            this.unit = unit;
            this.example = example;
            this.names = String.join(" ", names);
        }

        public String option() {
            return "--" + Spelling.key(this) + "-column";
        }

        private String advice(Table.Column column) {
            return "Give the unit, as in " + option() + " " + (column.index() + 1) + example + ".";
        }
    }

    private LogFile() {}

    /**
     * The charges in a log, of which there is at least one.
     *
     * @param named for any channel, a heading or a number from 1, and after a colon its unit if the file lacks it
     */
    public static List<LoggedCharge> charges(TextFile file, Map<Channel, Setting> named) {
        ChargeLog log = read(file, named);
        double volts = log.meanVoltage();
        if (volts > HIGHEST_END) {
            throw new BadInput("the voltage is about " + VOLT.show(volts)
                            + ", which is a supply's or a pack's, not one cell's. Measure between the charger and the cell, or name"
                            + " the cell's column with " + Channel.VOLTAGE.option() + ".")
                    .at(file.toString());
        }
        List<LoggedCharge> charges = log.charges().stream()
                .filter(charge -> charge.limit() > LOWEST_END && charge.limit() < HIGHEST_END)
                .toList();
        if (charges.isEmpty()) {
            throw new BadInput(
                            "there is no charge in it: no minute or more in which current flows and the voltage rises to that of a Li-ion cell."
                                    + (Double.isNaN(volts) ? "" : " The voltage is about " + VOLT.show(volts) + ".")
                                    + " Check that it is the right log, and name its columns if others were taken for them.")
                    .at(file.toString());
        }
        for (LoggedCharge charge : charges) {
            if (!Parameter.CURRENT.range().allows(charge.current())
                    || !Parameter.CAPACITY.range().allows(Math.max(1, charge.filled()))) {
                throw new BadInput("a charge at " + AMP.show(charge.current()) + " for "
                                + SECOND.show(charge.end().time()) + " cannot be right. Check the columns' units.")
                        .at(file.toString());
            }
        }
        return charges;
    }

    private static ChargeLog read(TextFile file, Map<Channel, Setting> named) {
        return Table.read(file, Table.MOST_ROWS, table -> {
            Table.Column time = column(table, Channel.TIME, named);
            Table.Column voltage = column(table, Channel.VOLTAGE, named);
            Table.Column current = column(table, Channel.CURRENT, named);
            TimeColumn clock = new TimeColumn(table, time, Channel.TIME.advice(time));
            Symbols.Scale voltScale = table.scale(voltage, Unit.VOLT).orElse(Symbols.Scale.BASE);
            Optional<Symbols.Scale> ampScale = table.scale(current, Unit.AMP);
            DoubleList times = new DoubleList();
            DoubleList volts = new DoubleList();
            DoubleList amps = new DoubleList();
            table.forEachRow(row -> {
                // A logger's remarks, a reading that failed, and a last line that was cut short lack these.
                if (isReading(row.text(voltage)) && isReading(row.text(current))) {
                    times.add(clock.seconds(row));
                    double reading = row.number(voltage, Unit.VOLT, voltScale);
                    // No cell has a hundred volts, so a voltage tells its own unit. A current cannot.
                    volts.add(voltage.unit().isEmpty() && reading > 100 ? reading / 1000 : reading);
                    amps.add(row.number(current, Unit.AMP, ampScale.orElse(Symbols.Scale.BASE)));
                    if (ampScale.isEmpty() && amps.last(0) != 0 && row.isBare(current)) {
                        throw row.refusal("the current " + BadInput.quote(row.text(current))
                                + " could be amps or milliamps. " + Channel.CURRENT.advice(current));
                    }
                }
            });
            return ordered(table, times, volts, amps);
        });
    }

    private static boolean isReading(String cell) {
        return !cell.isEmpty() && !cell.equalsIgnoreCase("nan") && !cell.equals("ovf");
    }

    private static Table.Column column(Table table, Channel channel, Map<Channel, Setting> named) {
        Setting setting = named.get(channel);
        if (setting != null) {
            return setting.read(text -> chosen(table, text, channel.unit));
        }
        List<Table.Column> byUnit = table.columns().stream()
                .filter(column -> !column.unit().isEmpty()
                        && !column.unit().equalsIgnoreCase("m")
                        && Symbols.scale(column.unit(), channel.unit).isPresent())
                .toList();
        return (channel == Channel.TIME ? TimeColumn.find(table) : table.find(channel.names.split(" ", -1)))
                .or(() -> byUnit.size() == 1 ? Optional.of(byUnit.get(0)) : Optional.empty())
                .orElseThrow(() -> table.refusal("it is not clear which column is the " + Spelling.key(channel)
                        + ". Name it, as in " + channel.option() + " " + (channel.ordinal() + 1) + channel.example
                        + ". " + listed(table)));
    }

    private static Table.Column chosen(Table table, String text, Unit unit) {
        int colon = text.lastIndexOf(':');
        Optional<Table.Column> whole = find(table, text);
        if (whole.isPresent() || colon < 0) {
            return whole.orElseThrow(
                    () -> new BadInput("there is no column " + BadInput.quote(text) + ". " + listed(table)));
        }
        // The unit of a clock has a colon of its own: 1:h:mm.
        int cut = unit == Unit.SECOND && text.matches(".+:(h+:m+|m+:s+)") ? text.lastIndexOf(':', colon - 1) : colon;
        Table.Column column = chosen(table, text.substring(0, cut), unit);
        String stated = text.substring(cut + 1).strip();
        if (cut == colon && Symbols.scale(stated, unit).isEmpty()) {
            throw new BadInput(BadInput.quote(stated) + " is not the unit of " + unit.noun() + ". Give one such as "
                    + unit.example().replaceFirst("^\\d+", "") + ".");
        }
        return new Table.Column(column.index(), column.heading(), column.name(), stated);
    }

    private static Optional<Table.Column> find(Table table, String text) {
        return table.columns().stream()
                .filter(column ->
                        column.heading().equalsIgnoreCase(text) || text.equals(Integer.toString(column.index() + 1)))
                .findFirst()
                .or(() -> text.contains(":") || text.isEmpty() ? Optional.empty() : table.find(Spelling.fold(text)));
    }

    private static String listed(Table table) {
        return !table.hasHeader()
                ? "The table has " + table.columns().size() + " columns and no header."
                : table.columns().stream()
                        .limit(20)
                        .map(column -> BadInput.quote(column.heading()))
                        .collect(Collectors.joining(", ", "The columns are ", "."));
    }

    /** Drops the fewest rows that leaves the rest in order, so a stamp that is far too late does no more harm than an early one. */
    private static ChargeLog ordered(Table table, DoubleList times, DoubleList volts, DoubleList amps) {
        int[] rising = longestRising(times.backing(), times.size());
        int dropped = times.size() - rising.length;
        if (dropped > FEW + MOST_DISORDER * times.size()) {
            throw table.refusal(dropped + " of the " + times.size()
                    + " times are out of order. Sort the rows oldest first, or name a clock that never starts again with "
                    + Channel.TIME.option() + ".");
        }
        int[] kept = Arrays.stream(rising).filter(row -> !isGlitch(volts, row)).toArray();
        for (DoubleList column : List.of(times, volts, amps)) {
            for (int i = 0; i < kept.length; i++) {
                column.backing()[i] = column.backing()[kept[i]];
            }
        }
        return new ChargeLog(times.backing(), volts.backing(), amps.backing(), kept.length);
    }

    /** A voltage far from both of its neighbours, which agree with each other. */
    private static boolean isGlitch(DoubleList volts, int row) {
        double[] at = volts.backing();
        if (row == 0 || row == volts.size() - 1) {
            return volts.size() > 2 && Math.abs(at[row] - at[row == 0 ? 1 : row - 1]) > END_GLITCH;
        }
        return Math.abs(at[row] - at[row - 1]) > GLITCH && Math.abs(at[row + 1] - at[row - 1]) < GLITCH / 4;
    }

    /** The places of a longest subsequence that never falls, by patience sorting. */
    private static int[] longestRising(double[] values, int size) {
        int[] tops = new int[size];
        int[] previous = new int[size];
        int piles = 0;
        for (int i = 0; i < size; i++) {
            int low = 0;
            for (int high = piles; low < high; ) {
                int middle = (low + high) >>> 1;
                if (values[tops[middle]] <= values[i]) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            previous[i] = low == 0 ? -1 : tops[low - 1];
            tops[low] = i;
            piles = Math.max(piles, low + 1);
        }
        int[] places = new int[piles];
        for (int i = piles - 1; i >= 0; i--) {
            places[i] = i == piles - 1 ? tops[i] : previous[places[i + 1]];
        }
        return places;
    }
}
