package chargecalc.input.kicad;

import chargecalc.units.BadInput;
import chargecalc.units.Cancelled;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;

/**
 * One of KiCad's s-expressions: {@code (head word ... (child ...) ...)}.
 *
 * @param line where it opens
 */
record SExpression(String head, List<String> words, List<SExpression> children, int line) {
    static final int DEEPEST = 32;

    /** In one entry of a section, such as a net with its nodes. It bounds the memory that a file can take. */
    static final int MOST_ITEMS = 1_000_000;

    /**
     * Reads {@code (root (section (entry ...) ...) ...)}. Each entry goes to the visitor with its section's name and is then
     * dropped, so the root that is returned has empty sections.
     */
    static SExpression read(String text, String file, BiConsumer<String, SExpression> visitor) {
        Parser parser = new Parser(text, file, visitor);
        parser.skipSpace();
        SExpression root = parser.list(0);
        if (parser.skipSpace()) {
            throw parser.refusal("there is more text after the last bracket.");
        }
        return root;
    }

    Optional<SExpression> child(String name) {
        for (SExpression child : children) {
            if (child.head.equals(name)) {
                return Optional.of(child);
            }
        }
        return Optional.empty();
    }

    /** The children of a child, as the pins of {@code (pins (pin ...) ...)}. */
    List<SExpression> list(String name) {
        return child(name).map(SExpression::children).orElse(List.of());
    }

    String text() {
        return String.join(" ", words).strip();
    }

    /** The text of {@code (name text)}; empty if there is no such child. */
    String text(String name) {
        return child(name).map(SExpression::text).orElse("");
    }

    private static final class Parser {
        private final String text;
        private final String file;
        private final BiConsumer<String, SExpression> visitor;
        private int at;
        private int line = 1;
        private int items;

        Parser(String text, String file, BiConsumer<String, SExpression> visitor) {
            this.text = text;
            this.file = file;
            this.visitor = visitor;
        }

        /** Starts on the opening bracket. */
        SExpression list(int depth) {
            if (depth == DEEPEST) {
                throw refusal("brackets are nested more than " + DEEPEST + " deep.");
            }
            int opened = line;
            at++;
            skipSpace();
            String head = word().toLowerCase(Locale.ROOT);
            List<String> words = new ArrayList<>(1);
            List<SExpression> children = new ArrayList<>(0);
            while (skipSpace()) {
                if (text.charAt(at) == ')') {
                    at++;
                    return new SExpression(head, words, children, opened);
                }
                if (++items > MOST_ITEMS) {
                    throw refusal("one entry has more than the " + MOST_ITEMS + " items that are allowed.");
                }
                if (text.charAt(at) != '(') {
                    words.add(word());
                } else if (depth == 1) {
                    int before = items;
                    visitor.accept(head, list(2));
                    items = before;
                    Cancelled.check();
                } else {
                    children.add(list(depth + 1));
                }
            }
            throw refusal("the file ends inside the " + BadInput.quote("(" + head) + " of line " + opened + ".");
        }

        /** Whether any text is left. */
        boolean skipSpace() {
            while (at < text.length() && text.charAt(at) <= ' ') {
                line += text.charAt(at++) == '\n' ? 1 : 0;
            }
            return at < text.length();
        }

        BadInput refusal(String why) {
            return new BadInput(why + " " + NetlistFile.EXPORT).at(file + ":" + line);
        }

        private String word() {
            int start = at;
            if (at < text.length() && text.charAt(at) == '"') {
                return quoted();
            }
            while (at < text.length() && text.charAt(at) > ' ' && text.charAt(at) != '(' && text.charAt(at) != ')') {
                at++;
            }
            return text.substring(start, at);
        }

        private String quoted() {
            StringBuilder word = new StringBuilder();
            int breaks = 0;
            for (at++; at < text.length(); at++) {
                char c = text.charAt(at);
                if (c == '"') {
                    at++;
                    line += breaks;
                    return word.toString();
                }
                breaks += c == '\n' ? 1 : 0;
                if (c == '\\' && at + 1 < text.length()) {
                    c = text.charAt(++at);
                    word.append("nrt".indexOf(c) >= 0 ? ' ' : c);
                } else {
                    word.append(c);
                }
            }
            throw refusal("a quote is not closed.");
        }
    }
}
