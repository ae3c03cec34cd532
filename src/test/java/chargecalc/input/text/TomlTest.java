package chargecalc.input.text;

import static org.assertj.core.api.Assertions.assertThat;

import chargecalc.Designs;
import chargecalc.units.BadInput;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** Whatever tomlj reads, our parser reads, and to the same values. */
class TomlTest {
    private static final String SAMPLE = String.join(
            "\n",
            "# comment",
            "a = \"x \\\" \\\\ \\u03a9 \\t\" # more",
            "'b c' . d = 'C:\\path'",
            "e = [1_000, +2, -3.50, 1e3, 0x1f, true, [\"f\", ], # inside",
            "  { g = 1, h.i = \"\" } ]",
            "j = \"\"\"",
            "one \\",
            "   two\"\"\"\"",
            "k = '''l",
            "'m''''",
            "[n.o]",
            "p = 0.001",
            "[n]",
            "q = {}",
            "[[r]]",
            "s = 1",
            "[r.t]",
            "u = 2",
            "[[r]]",
            "s = 2",
            "");

    @Test
    void everyFormAndEveryBuiltInFile() throws IOException {
        assertThat(agrees(SAMPLE)).isTrue();
        assertThat(agrees(SAMPLE.replace("\n", "\r\n"))).isTrue();
        try (Stream<Path> files = Files.walk(Path.of("src/main/catalogue"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                assertThat(agrees(Files.readString(file))).as(file.toString()).isTrue();
            }
        }
    }

    @Property(seed = "1", tries = 2000)
    void damageIsReadAlikeOrRefused(@ForAll long seed) {
        Random random = Designs.seeded(seed);
        StringBuilder text = new StringBuilder(SAMPLE);
        for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
            int at = random.nextInt(text.length());
            text.replace(
                    at,
                    at + random.nextInt(2),
                    Designs.pick(
                            random, "", "\"", "'", "[", "]", "{", "}", ",", ".", "#", "\n", "\\", "=", " ", "0", "z"));
        }
        if (!agrees(text.toString())) {
            Throwable refusal =
                    org.assertj.core.api.Assertions.catchThrowable(() -> TomlParser.parse(text.toString(), "x"));
            assertThat(refusal == null || refusal instanceof BadInput)
                    .as(text::toString)
                    .isTrue();
        }
    }

    @Test
    void aValueKnowsItsLineHoweverManyCommentsComeFirst() {
        TomlValue root = TomlParser.parse("# comment\n".repeat(25_000) + "a = [\n1,\n2]", "x")
                .root();
        assertThat(root.list("a").get(1).line()).isEqualTo(25_003);
    }

    /** False if tomlj refuses the text. */
    private static boolean agrees(String text) {
        TomlParseResult theirs = Toml.parse(text);
        if (!theirs.hasErrors()) {
            assertThat(plain(TomlParser.parse(text, "x").root())).as(text).isEqualTo(plain(theirs));
        }
        return !theirs.hasErrors();
    }

    private static Object plain(Object value) {
        Map<String, Object> table = new TreeMap<>();
        if (value instanceof TomlValue node && node.isTable()) {
            node.table().forEach((key, child) -> table.put(key, plain(child)));
        } else if (value instanceof TomlValue node) {
            return node.text() != null
                    ? node.text()
                    : node.list().stream().map(TomlTest::plain).toList();
        } else if (value instanceof TomlTable other) {
            other.entrySet()
                    .forEach(entry -> table.put(
                            entry.getKey().strip().toLowerCase(Locale.ROOT).replace('_', '-'),
                            plain(entry.getValue())));
        } else if (value instanceof TomlArray array) {
            return array.toList().stream().map(TomlTest::plain).toList();
        } else {
            return value instanceof Double number
                    ? BigDecimal.valueOf(number).stripTrailingZeros().toString()
                    : value.toString();
        }
        return table;
    }
}
