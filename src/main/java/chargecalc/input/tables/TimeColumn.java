package chargecalc.input.tables;

import chargecalc.units.BadInput;
import chargecalc.units.Symbols;
import chargecalc.units.Unit;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table's time column: numbers in the heading's unit, {@code 1:30:00}, or time stamps. Times of day and time
 * stamps count from the first row.
 */
final class TimeColumn {
    private static final double DAY = 86_400;
    private static final Pattern STAMP = Pattern.compile(
            "(?i)(?:(\\d{1,4})[-./](\\d{1,2})[-./](\\d{1,4})[T, ]+|(\\d+)(?:d\\s*|[-. ]))?"
                    + "(\\d+):(\\d\\d?)(?::(\\d\\d?(?:[.,]\\d+)?)|([.,]\\d+))?\\s*([AP]M)?\\s*(?:Z|UTC|([-+]\\d\\d):?(\\d\\d)?)?");
    /** Seconds since 1970 have been above this since 2001, and no run is as long. */
    private static final double EPOCH = 1e9;

    private final Table.Column column;
    private final String advice;
    private final Optional<Symbols.Scale> scale;
    private final boolean minutesFirst;
    private final boolean hoursFirst;
    private double origin = Double.NaN;
    private double previous;
    private double days;
    private String firstDate = "";
    private @Nullable Boolean dayFirst;

    /** {@code advice} says how to give a unit that the heading lacks. */
    TimeColumn(Table table, Table.Column column, String advice) {
        this.advice = advice;
        this.column = column;
        String unit = column.unit().toLowerCase(Locale.ROOT);
        boolean pattern = unit.contains(":") || unit.equals("utc");
        minutesFirst = unit.matches("m+(in)?:s.*");
        hoursFirst = unit.matches("h+:m.*");
        // Cyclers write the unit of seconds as a picture of the number.
        scale = unit.matches("s+\\.x+")
                ? Optional.of(Symbols.Scale.BASE)
                : pattern ? Optional.empty() : table.scale(column, Unit.SECOND);
    }

    /** The column that holds the time. A test's own clock is preferred to a step's, which starts again and again. */
    static Optional<Table.Column> find(Table table) {
        return table.find(
                "testtime",
                "test",
                "total",
                "progtime",
                "totaltime",
                "elapsedtime",
                "elapsed",
                "runtime",
                "time",
                "t",
                "zeit",
                "seconds",
                "sec",
                "s",
                "ms",
                "millis",
                "minutes",
                "min",
                "hours",
                "h",
                "timestamp",
                "datetime",
                "unixtime",
                "date",
                "clock",
                "xvalue");
    }

    /** The row's time in seconds. Rows must be read in order. */
    double seconds(TableRow row) {
        String text = row.text(column);
        if (text.indexOf(':') >= 0) {
            try {
                return stamp(text);
            } catch (BadInput e) {
                throw row.refusal(column, e);
            }
        }
        double seconds = row.number(column, Unit.SECOND, scale.orElse(Symbols.Scale.BASE));
        if (Double.isNaN(origin)) {
            origin = seconds > EPOCH ? seconds : 0;
        }
        boolean unixSeconds = origin > 0 && origin < 10 * EPOCH;
        if (scale.isEmpty() && seconds != 0 && !unixSeconds && row.isBare(column)) {
            throw row.refusal(BadInput.quote(text) + " could be seconds, minutes or hours. " + advice);
        }
        return seconds - origin;
    }

    private double stamp(String text) {
        Matcher stamp = STAMP.matcher(text);
        if (text.length() > 64 || !stamp.matches()) {
            throw new BadInput(BadInput.quote(text) + " is not a time. Write seconds, 1:30:00 or 2026-03-01 13:30:00.");
        }
        boolean dated = stamp.group(1) != null;
        double first = number(stamp.group(5));
        if (stamp.group(9) != null) {
            first = first % 12 + (stamp.group(9).equalsIgnoreCase("pm") ? 12 : 0);
        }
        double seconds = first * 3600 + number(stamp.group(6)) * 60 + number(stamp.group(7));
        if (stamp.group(7) == null && !dated && stamp.group(9) == null && !hoursFirst) {
            if (!minutesFirst && stamp.group(8) == null) {
                throw new BadInput(BadInput.quote(text)
                        + " could be hours or minutes. Head the column time (h:mm) or time (mm:ss).");
            }
            seconds = seconds / 60 + number(stamp.group(8));
        }
        if (stamp.group(10) != null) {
            seconds -= number(stamp.group(10)) * 3600
                    + Math.copySign(number(stamp.group(11)) * 60, number(stamp.group(10)));
        }
        seconds += DAY * (dated ? day(stamp) : number(stamp.group(4)));
        if (Double.isNaN(origin)) {
            origin = seconds;
        } else if (!dated && seconds < previous - DAY / 2) {
            days++;
        }
        previous = seconds;
        return seconds + days * DAY - origin;
    }

    /** Days from the first row's date. Where 03/04 could be either, the reading that keeps the log short is right. */
    private long day(Matcher stamp) {
        String date = stamp.group(1) + " " + stamp.group(2) + " " + stamp.group(3);
        if (firstDate.isEmpty()) {
            firstDate = date;
        }
        if (date.equals(firstDate)) {
            return 0;
        }
        if (dayFirst == null) {
            dayFirst = Math.abs(daysBetween(firstDate, date, true)) <= Math.abs(daysBetween(firstDate, date, false));
        }
        long between = daysBetween(firstDate, date, dayFirst);
        if (between == Integer.MAX_VALUE) {
            throw new BadInput(BadInput.quote(stamp.group()) + " is not a date. Write it as 2026-03-01.");
        }
        return between;
    }

    private static long daysBetween(String from, String to, boolean dayFirst) {
        try {
            return date(to, dayFirst).toEpochDay() - date(from, dayFirst).toEpochDay();
        } catch (DateTimeException e) {
            return Integer.MAX_VALUE;
        }
    }

    private static LocalDate date(String text, boolean dayFirst) {
        int[] parts =
                Arrays.stream(text.split(" ", -1)).mapToInt(Integer::parseInt).toArray();
        if (parts[0] > 31) {
            return LocalDate.of(parts[0], parts[1], parts[2]);
        }
        return LocalDate.of(
                parts[2] < 100 ? 2000 + parts[2] : parts[2], parts[dayFirst ? 1 : 0], parts[dayFirst ? 0 : 1]);
    }

    private static double number(@Nullable String digits) {
        return digits == null ? 0 : Double.parseDouble(digits.replace(',', '.'));
    }
}
