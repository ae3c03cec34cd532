package chargecalc.input.tables;

import chargecalc.input.text.TextFile;
import chargecalc.units.BadInput;
import chargecalc.units.Cancelled;
import chargecalc.units.Symbols;
import chargecalc.units.Unit;
import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The one reader of tables, as loggers and spreadsheets save them: any common separator, title rows, a header or none, a
 * row of units, empty rows and decimal commas. Rows stream, so memory does not grow with the file.
 */
final class Table {
    static final int MOST_BYTES = 256 * TextFile.MEGABYTE;

    /** Of a profile or a log. */
    static final int MOST_ROWS = 2_000_000;

    private static final int SNIFF = 1 << 16;

    private final Path path;
    private final int mostRows;
    private final TableLayout layout;
    private final Iterator<TableLayout.Line> lines;

    /** A column: its name and unit in lower case and without punctuation, and its heading as written. */
    record Column(int index, String heading, String name, String unit) {}

    private Table(Path path, int mostRows, TableLayout layout, Iterator<TableLayout.Line> lines) {
        this.path = path;
        this.mostRows = mostRows;
        this.layout = layout;
        this.lines = lines;
    }

    static <T> T read(TextFile file, int mostRows, Function<Table, T> reader) {
        Path path = file.path();
        try (BufferedReader text = file.open(MOST_BYTES)) {
            char[] head = new char[SNIFF];
            text.mark(SNIFF + 1);
            int length = 0;
            for (int read = 0; read >= 0 && length < SNIFF; read = text.read(head, length, SNIFF - length)) {
                length += read;
            }
            text.reset();
            String start = new String(head, 0, length);
            Optional<SerialLog> serial = SerialLog.of(start);
            if (serial.isPresent()) {
                return reader.apply(new Table(
                        path, mostRows, serial.get().layout(), serial.get().rows(text)));
            }
            TableLayout layout = TableLayout.of(start, length < SNIFF)
                    .orElseThrow(() -> new BadInput(
                            path + " has no rows of numbers in two or more columns. Save the table as CSV."));
            return reader.apply(new Table(path, mostRows, layout, lines(text, layout.separator())));
        } catch (IOException e) {
            throw file.unreadable(e);
        } catch (UncheckedIOException e) {
            throw file.unreadable(Objects.requireNonNull(e.getCause()));
        } catch (CsvParseException e) {
            throw e.getCause() instanceof BadInput refusal
                    ? refusal
                    : new BadInput(path + " cannot be read as CSV: " + e.getMessage()
                            + ". Look for a quote that is not closed.");
        }
    }

    static Iterator<TableLayout.Line> lines(Reader text, char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .commentStrategy(CommentStrategy.NONE)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(true)
                .maxBufferSize(TextFile.MEGABYTE)
                .ofCsvRecord(text)
                .stream()
                .map(record -> new TableLayout.Line(record.getStartingLineNumber(), cells(record, separator)))
                .iterator();
    }

    /** A record's cells. Where spaces separate them, a run of spaces is one separator. */
    private static List<String> cells(CsvRecord record, char separator) {
        if (separator != ' ') {
            return record.getFields();
        }
        // A header is often written as a comment, whose mark is not a column.
        String line = String.join(" ", record.getFields()).strip().replaceFirst("^# +", "#");
        return List.of(line.split(" +"));
    }

    List<Column> columns() {
        return layout.columns();
    }

    boolean hasHeader() {
        return layout.headerLine() > 0;
    }

    /** The first column with the first of these names that any column has. */
    Optional<Column> find(String... names) {
        for (String name : names) {
            for (Column column : columns()) {
                if (column.name().equals(name)) {
                    return Optional.of(column);
                }
            }
        }
        return Optional.empty();
    }

    /** In a table of just two columns their order says which is which; {@code header} is the one to suggest otherwise. */
    Column only(int index, String header) {
        if (columns().size() != 2) {
            throw refusal("it is not clear which of the " + columns().size() + " columns to read. Name two of them "
                    + header + ".");
        }
        return columns().get(index);
    }

    Column other(Column column, String header) {
        return only(columns().indexOf(column) == 0 ? 1 : 0, header);
    }

    /** What the heading says the column is measured in; nothing if it does not say. */
    Optional<Symbols.Scale> scale(Column column, Unit unit) {
        if (column.unit().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(Symbols.scale(column.unit(), unit)
                .orElseThrow(
                        () -> refusal("the column " + BadInput.quote(column.heading()) + " should be " + unit.noun()
                                + ", but its unit is " + BadInput.quote(column.unit()) + ". Correct the heading.")));
    }

    BadInput refusal(String why) {
        return new BadInput(why).at(path + (hasHeader() ? ":" + layout.headerLine() : ""));
    }

    /** Visits every row of data. Empty rows, comments and repeats of the header are passed over. */
    void forEachRow(Consumer<TableRow> visitor) {
        int count = 0;
        while (lines.hasNext()) {
            TableLayout.Line line = lines.next();
            List<String> cells = line.cells();
            if (line.number() < layout.firstDataLine() || layout.isFiller(cells)) {
                continue;
            }
            TableRow row = new TableRow(path, line.number(), cells, layout.decimalMark());
            Cancelled.check();
            if (++count > mostRows) {
                throw row.refusal("the table has more than the " + mostRows + " rows that are allowed. Thin it out.");
            }
            if (hasHeader() && TableLayout.width(cells) > layout.width()) {
                throw row.refusal("this row has " + TableLayout.width(cells) + " values, but the header has "
                        + layout.width() + ". With decimal commas, separate the values with semicolons.");
            }
            visitor.accept(row);
        }
    }
}
