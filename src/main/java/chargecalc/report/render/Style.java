package chargecalc.report.render;

/** What the reader's terminal can show. */
public record Style(boolean unicode, boolean colour, int columns) {
    /** The width of a file, and of a pipe. */
    public static final int COLUMNS = 100;

    public static final Style PLAIN = new Style(true, false, COLUMNS);

    /**
     * The text on one line, without control characters, and in ASCII if need be. What a CI runner would obey in a log, such as
     * {@code ::error::} or {@code ##[error]}, is broken up, since a wrapped line can start anywhere.
     */
    public String text(String text) {
        StringBuilder shown = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (isControl(c)) {
                shown.append(' ');
            } else if (unicode || c < 128) {
                shown.append(c);
            } else {
                shown.append(ascii(c));
            }
        }
        String line = shown.toString();
        return line.contains("::") || line.contains("##")
                ? line.replaceAll("(?<![^\\s\\p{Z}]):(?=:)|#(?=#\\w*\\[)", "$0 ")
                : line;
    }

    /** With those that end a line or turn the text after them around. */
    static boolean isControl(int c) {
        return Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
    }

    String bold(String text) {
        return paint("1", text);
    }

    /** Colours a severity or a status; any other word is left alone. */
    String status(String text) {
        return switch (text.strip()) {
            case "error" -> paint("1;31", text);
            case "warning" -> paint("1;33", text);
            case "pass" -> paint("32", text);
            case "note", "waived", "skipped" -> paint("2", text);
            default -> text;
        };
    }

    String paint(String code, String text) {
        return colour ? "\u001b[" + code + "m" + text + "\u001b[0m" : text;
    }

    private static String ascii(char c) {
        return switch (c) {
            case 'Ω', '\u2126' -> "ohm";
            case 'µ', '\u03bc' -> "u";
            case '°' -> "";
            case '±' -> "+/-";
            case 'θ' -> "theta";
            case 'Δ' -> "d";
            case '×' -> "x";
            case '·' -> "*";
            case '²' -> "^2";
            case '≤' -> "<=";
            case '≥' -> ">=";
            default -> "?";
        };
    }
}
