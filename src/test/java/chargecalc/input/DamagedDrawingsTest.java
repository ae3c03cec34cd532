package chargecalc.input;

import static org.assertj.core.api.Assertions.assertThat;

import chargecalc.Cli;
import chargecalc.Designs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DamagedDrawingsTest {
    private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|[\\w.-]+|\\s+|.");

    @Property(tries = 600)
    void aDamagedDrawingIsReviewedOrRefused(@ForAll long seed) throws IOException {
        Random random = Designs.seeded(seed);
        String name = Designs.pick(
                random, "docs/examples/badge/badge.kicad_sch", "src/test/resources/eagle.sch", "a.kicad_pcb");
        String text = name.startsWith("a.") ? KicadTest.board("10k") : Files.readString(Path.of(name));
        List<String> tokens = new ArrayList<>(
                TOKEN.matcher(text).results().map(MatchResult::group).toList());
        for (int i = random.nextInt(6); i >= 0; i--) {
            int at = random.nextInt(tokens.size());
            String other = tokens.get(random.nextInt(tokens.size()));
            boolean quoted = tokens.get(at).startsWith("\"");
            tokens.set(
                    at,
                    Designs.pick(
                            random,
                            other,
                            other,
                            quoted ? "\"\"" : "",
                            quoted ? "\"{[0..99999]}\"" : "1e999",
                            quoted ? "\"0\"" : "NaN"));
        }
        Path file = Files.createTempFile("damaged", name.substring(name.lastIndexOf('.')));
        try {
            Cli run = Cli.run("check " + Files.writeString(file, String.join("", tokens)));
            assertThat(run.exit()).as(run.err()).isIn(0, 1, 2);
            assertThat(run.exit() < 2 || run.err().startsWith("chargecalc: ")).isTrue();
        } finally {
            Files.delete(file);
        }
    }
}
