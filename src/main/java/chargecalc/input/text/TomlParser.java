package chargecalc.input.text;

import chargecalc.units.BadInput;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Reads TOML 1.1 in one pass. It is ours because messages need each value's line, and saving needs each key's place. Of
 * the libraries, only tomlj tells these, and its time grows far faster than the file. The tests hold this to tomlj's results.
 */
final class TomlParser {
    static final int DEEPEST = 16;

    /**
     * Where a {@code key = value} stands in the text.
     *
     * @param path from the top of the file, spelt as a {@link TomlValue}'s keys are
     * @param inTable whether a table's heading comes before it
     * @param comments those inside the value, which a list may have
     */
    record Assignment(List<String> path, boolean inTable, int start, int valueStart, int end, List<String> comments) {}

    /** A file's values, and its assignments in order. */
    record Document(TomlValue root, List<Assignment> assignments) {}

    private final TomlScanner in;
    private final String file;
    private final Set<TomlValue> headed = Collections.newSetFromMap(new IdentityHashMap<>());

    private TomlParser(String text, String file) {
        in = new TomlScanner(text, file);
        this.file = file;
    }

    static Document parse(String text, String file) {
        return new TomlParser(text, file).document();
    }

    private Document document() {
        TomlValue root = new TomlValue(file, 0, "", null, null, new LinkedHashMap<>());
        List<Assignment> assignments = new ArrayList<>();
        List<String> heading = List.of();
        TomlValue table = root;
        while (in.skipLines()) {
            if (in.sees("[")) {
                boolean repeated = in.take("[[") || !in.take("[");
                heading = path();
                in.expect(repeated ? "]]" : "]");
                table = open(root, heading, repeated);
            } else {
                assignments.add(assign(table, heading));
            }
            in.expectLineEnd();
        }
        return new Document(root, assignments);
    }

    private TomlValue open(TomlValue root, List<String> path, boolean repeated) {
        TomlValue parent = descend(root, path.subList(0, path.size() - 1));
        String name = path.get(path.size() - 1);
        if (!repeated) {
            TomlValue table = descend(parent, List.of(name));
            if (!headed.add(table)) {
                throw twice(name);
            }
            return table;
        }
        TomlValue list = parent.entries().computeIfAbsent(name, absent -> list(key(parent, name)));
        if (list.items() == null) {
            throw twice(name);
        }
        TomlValue table = table(list.key());
        list.list().add(table);
        return table;
    }

    /** Makes the tables on the way that are missing. A list of tables stands for its last. */
    private TomlValue descend(TomlValue from, List<String> path) {
        TomlValue table = from;
        for (String name : path) {
            TomlValue parent = table;
            List<TomlValue> found = table.entries()
                    .computeIfAbsent(name, absent -> table(key(parent, name)))
                    .list();
            if (found.isEmpty() || !found.get(found.size() - 1).isTable()) {
                throw twice(name);
            }
            table = found.get(found.size() - 1);
        }
        return table;
    }

    private Assignment assign(TomlValue table, List<String> outer) {
        int start = in.at();
        List<String> own = path();
        TomlValue parent = descend(table, own.subList(0, own.size() - 1));
        String name = own.get(own.size() - 1);
        if (parent.entries().containsKey(name)) {
            throw twice(name);
        }
        in.expect("=");
        in.skipSpace();
        List<String> path = new ArrayList<>(outer);
        path.addAll(own);
        int valueStart = in.at();
        int comments = in.comments().size();
        parent.entries().put(name, value(key(parent, name), path));
        List<String> inside = in.comments().subList(comments, in.comments().size());
        return new Assignment(path, !outer.isEmpty(), start, valueStart, in.at(), List.copyOf(inside));
    }

    /** The path has an empty step for each list, so that its length is the depth. */
    private TomlValue value(String key, List<String> path) {
        requireShallow(path);
        if (in.take("[")) {
            TomlValue list = list(key);
            List<String> deeper = new ArrayList<>(path);
            deeper.add("");
            items("]", () -> list.list().add(value(key, deeper)));
            return list;
        }
        if (in.take("{")) {
            TomlValue table = table(key);
            items("}", () -> assign(table, path));
            return table;
        }
        return new TomlValue(file, in.line(), key, in.scalar(), null, Map.of());
    }

    private void items(String closing, Runnable item) {
        while (in.skipLines() && !in.sees(closing)) {
            item.run();
            in.skipLines();
            if (!in.take(",")) {
                break;
            }
        }
        in.expect(closing);
    }

    private List<String> path() {
        List<String> path = new ArrayList<>();
        do {
            path.add(in.key().strip().toLowerCase(Locale.ROOT).replace('_', '-'));
            requireShallow(path);
        } while (in.take("."));
        return path;
    }

    private void requireShallow(List<String> path) {
        if (path.size() > DEEPEST) {
            throw in.refusal("lists and tables are nested more than " + DEEPEST + " deep", "Flatten them.");
        }
    }

    private TomlValue table(String key) {
        return new TomlValue(file, in.line(), key, null, null, new LinkedHashMap<>());
    }

    private TomlValue list(String key) {
        return new TomlValue(file, in.line(), key, null, new ArrayList<>(), Map.of());
    }

    /** For messages. A very long name is cut, or each of a table's entries would hold a copy of it. */
    private static String key(TomlValue parent, String name) {
        String shown = name.length() > 60 ? name.substring(0, 60) + "..." : name;
        return parent.key().isEmpty() ? shown : parent.key() + "." + shown;
    }

    private BadInput twice(String name) {
        return in.refusal(BadInput.quote(name) + " is given twice", "Keep one of the two.");
    }
}
