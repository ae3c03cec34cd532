package chargecalc.input.tables;

import chargecalc.units.Quantities;
import java.io.BufferedReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes a table of what a microcontroller prints: lines that the Arduino Serial Monitor has stamped, as in {@code
 * 12:00:00.123 -> 3.70,0.50}, and readings that carry their names, as in {@code V:3.70 I:500mA}, on one line or several.
 *
 * @param keys the names of the readings in order; for lines of bare values, the headings
 * @param named whether each reading carries its name
 */
record SerialLog(boolean stamped, boolean named, List<String> keys, List<String> units) {
    private static final Pattern STAMP = Pattern.compile("\\s*(\\d\\d?:\\d\\d:\\d\\d(?:[.:]\\d+)?)\\s*->\\s*");
    private static final String UNIT = "(?i:[muµ]?[VAW]h?|ms|s|min|h|°?C|%)";
    private static final Pattern READING = Pattern.compile("(?<![\\w.])(\\p{L}[\\w ()\\[\\]/]{0,30}?)\"?\\s*[:=]\\s*"
            + "([-+]?\\d[\\d.:]*(?:[eE][-+]?\\d+)?|nan|ovf)(?:\\s?(" + UNIT + ")(?!\\w|\\s*[:=(]))?");
    private static final Pattern SEPARATOR = Pattern.compile("\\s*[,;|\\t]\\s*");
    private static final Pattern SPACE = Pattern.compile("\\s+(?!" + UNIT + "(\\s|$)|\\()");
    private static final int LONGEST_LINE = 1000;
    private static final int MOST_KEYS = 40;

    /** Nothing, unless most of the lines that have numbers are of these kinds. */
    static Optional<SerialLog> of(String head) {
        List<String> all = head.lines()
                .filter(line -> line.length() <= LONGEST_LINE)
                .limit(400)
                .toList();
        List<String> lines = all.stream()
                .filter(line -> unstamped(line).chars().anyMatch(Character::isDigit))
                .toList();
        boolean stamped = most(lines, line -> STAMP.matcher(line).lookingAt());
        boolean named = most(
                lines,
                line -> READING.matcher(unstamped(line).replaceFirst("^[^\\p{L}\\d]+", ""))
                        .lookingAt());
        if (!named && !stamped) {
            return Optional.empty();
        }
        Map<String, String> units = named ? namedReadings(lines) : bareReadings(all);
        return Optional.of(new SerialLog(stamped, named, List.copyOf(units.keySet()), List.copyOf(units.values())));
    }

    /** The stamp comes last, so that a column's number is its place in the printed line. */
    TableLayout layout() {
        List<String> header = new ArrayList<>();
        for (int i = 0; i < keys.size(); i++) {
            header.add(keys.get(i) + (units.get(i).isEmpty() ? "" : " (" + units.get(i) + ")"));
        }
        if (stamped) {
            header.add("elapsed");
        }
        return TableLayout.headed(header);
    }

    /** A row ends where one of its readings comes again. Lines that have none are the sketch's remarks. */
    Iterator<TableLayout.Line> rows(BufferedReader text) {
        Rows rows = new Rows(this);
        return Stream.concat(
                        text.lines().map(rows::add),
                        Stream.generate(rows::finish).limit(1))
                .flatMap(Optional::stream)
                .iterator();
    }

    private Map<Integer, String> readings(String line) {
        Map<Integer, String> readings = new HashMap<>();
        if (named) {
            READING.matcher(line)
                    .results()
                    .forEach(found -> readings.put(keys.indexOf(found.group(1).strip()), found.group(2) + unit(found)));
            readings.remove(-1);
        } else {
            List<String> cells = cells(line);
            for (int i = 0; cells.size() == keys.size() && isRow(cells) && i < cells.size(); i++) {
                readings.put(i, cells.get(i));
            }
        }
        return readings;
    }

    private static Map<String, String> namedReadings(List<String> lines) {
        Map<String, String> units = new LinkedHashMap<>();
        Set<String> seen = new HashSet<>();
        // What is printed once, such as a baud rate, is no column.
        lines.stream()
                .flatMap(line -> READING.matcher(unstamped(line)).results())
                .forEach(found -> {
                    if (!seen.add(found.group(1).strip()) && units.size() < MOST_KEYS) {
                        units.putIfAbsent(found.group(1).strip(), unit(found));
                    }
                });
        return units;
    }

    private static Map<String, String> bareReadings(List<String> lines) {
        List<List<String>> split =
                lines.stream().map(line -> cells(unstamped(line))).toList();
        List<List<String>> rows = split.stream().filter(SerialLog::isRow).toList();
        List<String> usual = rows.isEmpty() ? List.of() : rows.get(rows.size() / 2);
        List<String> header = split.stream()
                .takeWhile(cells -> !isRow(cells))
                .filter(cells ->
                        cells.size() == usual.size() && Set.copyOf(cells).size() == cells.size())
                .reduce(List.of(), (earlier, later) -> later);
        Map<String, String> units = new LinkedHashMap<>();
        for (int i = 0; i < usual.size(); i++) {
            String unit = Quantities.suffix(usual.get(i));
            units.put(header.isEmpty() ? "column " + (i + 1) : header.get(i), unit.matches(UNIT) ? unit : "");
        }
        return units;
    }

    private static List<String> cells(String line) {
        return List.of((SEPARATOR.matcher(line.strip()).find() ? SEPARATOR : SPACE).split(line.strip()));
    }

    private static boolean isRow(List<String> cells) {
        return cells.stream().filter(TableLayout::isValue).count() >= 2;
    }

    private static String unit(MatchResult reading) {
        return Objects.requireNonNullElse(reading.group(3), "");
    }

    private static String unstamped(String line) {
        Matcher stamp = STAMP.matcher(line);
        return stamp.lookingAt() ? line.substring(stamp.end()) : line;
    }

    private static boolean most(List<String> lines, Predicate<String> which) {
        return lines.stream().filter(which).count() > 0.8 * lines.size();
    }

    /** Gathers the readings of one line after another. */
    private static final class Rows {
        private final SerialLog log;
        private final Map<Integer, String> row = new HashMap<>();
        private long number;
        private long first;

        Rows(SerialLog log) {
            this.log = log;
        }

        /** The row that this line brings to an end, if any. */
        Optional<TableLayout.Line> add(String line) {
            number++;
            Matcher stamp = STAMP.matcher(line);
            boolean usable = line.length() <= LONGEST_LINE && stamp.lookingAt() == log.stamped;
            Map<Integer, String> readings = usable ? log.readings(unstamped(line)) : Map.of();
            Optional<TableLayout.Line> ended =
                    Collections.disjoint(readings.keySet(), row.keySet()) ? Optional.empty() : finish();
            if (row.isEmpty() && !readings.isEmpty()) {
                first = number;
                // Version 1 of the monitor puts a colon before the milliseconds.
                row.put(log.keys.size(), log.stamped ? stamp.group(1).replaceFirst("(:.*:.*):", "$1.") : "");
            }
            row.putAll(readings);
            return ended;
        }

        Optional<TableLayout.Line> finish() {
            List<String> cells = IntStream.rangeClosed(0, log.keys.size())
                    .mapToObj(i -> row.getOrDefault(i, ""))
                    .toList();
            row.clear();
            return Optional.of(new TableLayout.Line(first, cells));
        }
    }
}
