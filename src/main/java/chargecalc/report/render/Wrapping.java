package chargecalc.report.render;

import java.util.ArrayList;
import java.util.List;

/** Breaks text into lines at its spaces, but never inside a value. */
public final class Wrapping {
    /** These belong to what follows them. */
    private static final List<String> OPENERS = List.of("≤", "≥", "<", "<=", ">=", "=", "/", "×");

    private static final List<String> LARGER_TIMES = List.of("h", "min");

    private Wrapping() {}

    /** The first line has {@code first} columns, and the others {@code rest}. A longer word gets a line to itself. */
    public static List<String> lines(String text, int first, int rest) {
        List<String> lines = new ArrayList<>();
        int start = 0;
        for (int room = first; text.length() - start > room; room = rest) {
            int cut = text.lastIndexOf(' ', start + room);
            while (cut > start && binds(text, cut)) {
                cut = text.lastIndexOf(' ', cut - 1);
            }
            if (cut <= start) {
                cut = text.indexOf(' ', start + Math.max(1, room));
                while (cut > 0 && binds(text, cut)) {
                    cut = text.indexOf(' ', cut + 1);
                }
            }
            if (cut < 0) {
                break;
            }
            lines.add(text.substring(start, cut));
            start = cut + 1;
        }
        lines.add(text.substring(start));
        return lines;
    }

    /** Whether the space at this index is inside a value: {@code 5 V}, {@code 1 h 06 min}, {@code 2 kΩ ±1 %}, {@code '5V 5%'}. */
    private static boolean binds(String text, int space) {
        String before = text.substring(text.lastIndexOf(' ', space - 1) + 1, space);
        int end = text.indexOf(' ', space + 1);
        String after = text.substring(space + 1, end < 0 ? text.length() : end);
        if (before.isEmpty() || after.isEmpty()) {
            return false;
        }
        boolean number = Character.isDigit(before.charAt(before.length() - 1)) && !Character.isLetter(before.charAt(0));
        boolean digitNext = Character.isDigit(after.charAt(0));
        return number
                || OPENERS.contains(before)
                || after.startsWith("±")
                || after.startsWith("+/-")
                || after.equals("/")
                || after.equals("=")
                || (digitNext && (LARGER_TIMES.contains(before) || before.startsWith("--")))
                || (before.startsWith("'") && before.lastIndexOf('\'') == 0 && after.contains("'"));
    }
}
