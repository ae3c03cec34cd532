package chargecalc.input.tables;

import chargecalc.units.Quantities;
import chargecalc.units.Spelling;
import chargecalc.units.Symbols;
import chargecalc.units.Unit;
import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * How a table is laid out, judged from its first lines.
 *
 * @param decimalMark a point or a comma, where some number shows which it is; otherwise 0
 * @param headerLine 0 if there is no header
 * @param width the number of cells that a row may have
 */
record TableLayout(
        char separator,
        char decimalMark,
        long headerLine,
        long firstDataLine,
        int width,
        List<String> header,
        List<Table.Column> columns) {

    /** In order of preference, since a comma may be decimal and a space may be padding. */
    private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',', ' ');

    private static final Pattern VALUE =
            Pattern.compile("'?[-+\\u2212]?[.,]?\\d[-\\d.,:/'’ \\u00a0\\u202f+TZeE]*[\\p{L}%° ]{0,5}");
    private static final Pattern BRACKETED = Pattern.compile("(.*?)[(\\[](.*?)[)\\]].*");
    private static final List<Unit> UNITS =
            List.of(Unit.VOLT, Unit.AMP, Unit.SECOND, Unit.CELSIUS, Unit.OHM, Unit.FRACTION, Unit.AMP_HOUR, Unit.WATT);

    /** A line of the file, split into cells. */
    record Line(long number, List<String> cells) {}

    /** For rows that were not a table in the file, and have been made one under these headings. */
    static TableLayout headed(List<String> header) {
        return new TableLayout(
                '\t',
                '.',
                1,
                0,
                header.size(),
                header,
                IntStream.range(0, header.size())
                        .mapToObj(i -> column(i, header.get(i), ""))
                        .toList());
    }

    /** Nothing, if no separator gives rows of numbers. {@code whole} says that the text is the entire file. */
    static Optional<TableLayout> of(String text, boolean whole) {
        String lines = whole ? text : text.substring(0, Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1);
        List<Line> best = List.of();
        char separator = ',';
        long most = 0;
        for (char candidate : SEPARATORS) {
            List<Line> split = split(lines, candidate);
            long rows = split.stream().filter(line -> isData(line.cells())).count();
            // A later separator must do much better: titles and dates hold commas and spaces too.
            if (rows > 2 * most) {
                most = rows;
                best = split;
                separator = candidate;
            }
        }
        return most == 0 ? Optional.empty() : Optional.of(of(best, separator));
    }

    private static TableLayout of(List<Line> lines, char separator) {
        Map<Integer, Integer> widths = new TreeMap<>();
        lines.stream()
                .filter(line -> isData(line.cells()))
                .forEach(line -> widths.merge(width(line.cells()), 1, Integer::sum));
        int usual =
                Collections.max(widths.entrySet(), Map.Entry.comparingByValue()).getKey();
        // A title such as LabVIEW's "Samples 1 1" has numbers too.

        int first = 0;
        while (!isData(lines.get(first).cells())
                || width(lines.get(first).cells()) * 2 < usual
                || isTitle(lines, first)) {
            first++;
        }
        // A faulty first row is data too, and must be refused rather than passed over as a title.
        while (first > 0
                && !lines.get(first - 1).cells().isEmpty()
                && isValue(lines.get(first - 1).cells().get(0))
                && width(lines.get(first - 1).cells()) == usual) {
            first--;
        }
        List<Line> above = lines.subList(0, first).stream()
                .filter(line -> width(line.cells()) > 0)
                .toList();
        int last = above.size() - 1;
        boolean unitRow = last >= 1
                && isUnits(above.get(last).cells())
                && isHeader(above.get(last - 1).cells(), usual);
        Line header = unitRow
                ? above.get(last - 1)
                : last >= 0 && isHeader(above.get(last).cells(), usual) ? above.get(last) : new Line(0, List.of());
        List<String> units = unitRow ? above.get(last).cells() : List.of();
        List<Table.Column> columns = new ArrayList<>();
        for (int i = 0; i < (header.number() > 0 ? width(header.cells()) : usual); i++) {
            int index = i;
            if (!cell(header.cells(), i).isEmpty()
                    || lines.stream()
                            .skip(first)
                            .anyMatch(line -> !cell(line.cells(), index).isEmpty())) {
                columns.add(column(i, cell(header.cells(), i), cell(units, i)));
            }
        }
        char mark = decimalMark(lines.subList(first, lines.size()), separator);
        return new TableLayout(
                separator,
                mark,
                header.number(),
                lines.get(first).number(),
                header.cells().size(),
                header.cells(),
                columns);
    }

    /** An empty row, a comment, or the header again, as a logger writes it when it restarts. */
    boolean isFiller(List<String> cells) {
        return width(cells) == 0
                || cells.get(0).startsWith("#")
                || cells.get(0).equals("\u001a")
                || cells.get(0).startsWith("```")
                || cells.equals(header);
    }

    /** The number of cells, not counting empty ones at the end. */
    static int width(List<String> cells) {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isBlank()) {
            width--;
        }
        return width;
    }

    private static List<Line> split(String text, char separator) {
        List<Line> lines = new ArrayList<>();
        if (text.indexOf(separator) < 0) {
            return lines;
        }
        try {
            Table.lines(new StringReader(text), separator).forEachRemaining(lines::add);
        } catch (CsvParseException e) {
            return List.of();
        }
        return lines;
    }

    /** Whether the line starts with a word, and a header and a row that starts with a number come after it. */
    private static boolean isTitle(List<Line> lines, int index) {
        int row = index;
        while (row < lines.size()
                && (lines.get(row).cells().isEmpty()
                        || !isValue(lines.get(row).cells().get(0)))) {
            row++;
        }
        return row > index
                && row < lines.size()
                && isData(lines.get(row).cells())
                && width(lines.get(row).cells()) >= width(lines.get(index).cells())
                && isHeader(lines.get(row - 1).cells(), 2);
    }

    private static boolean isData(List<String> cells) {
        long values = cells.stream().filter(TableLayout::isValue).count();
        long filled = cells.stream().filter(cell -> !cell.isBlank()).count();
        return cells.size() >= 2
                && !cells.get(0).startsWith("#")
                && (values >= 2 ? values * 2 >= filled : isValue(cells.get(0)));
    }

    static boolean isValue(String cell) {
        return cell.length() < 64 && VALUE.matcher(cell.strip()).matches();
    }

    private static boolean isHeader(List<String> cells, int width) {
        long filled = cells.stream().filter(cell -> !cell.isBlank()).count();
        return filled >= 2 && filled * 2 >= width && cells.stream().noneMatch(TableLayout::isValue);
    }

    private static boolean isUnits(List<String> cells) {
        return cells.stream()
                .map(String::strip)
                .allMatch(cell -> cell.length() <= 3 || cell.matches("[(\\[].*[)\\]]|hh?:mm.*") || isUnit(cell));
    }

    private static boolean isUnit(String text) {
        return !text.isEmpty()
                && UNITS.stream().anyMatch(unit -> Symbols.scale(text, unit).isPresent());
    }

    /** Splits headings such as {@code Voltage (mV)}, {@code load_mA}, {@code t/s} and {@code voltage_V_under_load}. */
    private static Table.Column column(int index, String heading, String unitCell) {
        String text = Symbols.normalize(heading.replaceFirst("^#", ""));
        String name = text;
        String unit = "";
        Matcher bracketed = BRACKETED.matcher(text);
        if (bracketed.matches()) {
            name = bracketed.group(1);
            unit = bracketed.group(2);
        } else {
            String[] words = text.split("[-_/, ]+|(?<=[a-z])(?=m[AV]$)");
            for (int i = words.length - 1; i >= 0 && unit.isEmpty(); i--) {
                // Only the last word, or the second, can be a unit; a lone "t" or "r" is a name.
                if (isUnit(words[i])
                        && (i == words.length - 1 || i == 1)
                        && (i > 0 || !words[i].matches("(?i)[rktd]"))) {
                    unit = words[i];
                    name = String.join(" ", Arrays.copyOf(words, Math.max(i, 1)))
                            .replaceFirst(" in$(?<!(?i)v in)", "");
                }
            }
        }
        String below = unitCell.replaceAll("[()\\[\\]]|^-$", "").strip();
        return new Table.Column(
                index,
                heading.isEmpty() ? "column " + (index + 1) : heading,
                Spelling.fold(name),
                below.isEmpty() ? unit.strip() : below);
    }

    /** Where every number could be read both ways, as 3,300 V can, the rest of the table may still tell. */
    private static char decimalMark(List<Line> data, char separator) {
        char likely = 0;
        boolean ungrouped = false;
        for (Line line : data) {
            for (String cell : line.cells()) {
                String text = cell.strip();
                int at = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
                boolean number = Quantities.numberEnd(text, 0) == text.length();
                ungrouped |= number && at < 0 && text.length() > (text.startsWith("-") ? 4 : 3);
                if (at < 0 || !number) {
                    continue;
                }
                char mark = text.charAt(at);
                if (text.indexOf(mark) == at && !Quantities.mayGroupThousands(text, mark)) {
                    return mark;
                }
                likely = likely == '.' ? likely : mark;
            }
        }
        return (likely == '.' ? separator == ',' : ungrouped && separator != ',') ? likely : 0;
    }

    private static String cell(List<String> cells, int index) {
        return index < cells.size() ? cells.get(index).strip() : "";
    }
}
