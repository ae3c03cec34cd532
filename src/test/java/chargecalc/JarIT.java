package chargecalc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;

/** The jar as it ships, after the build has merged and rewritten it. */
class JarIT {
    private static final Path JAR = Path.of("target/chargecalc.jar");

    @Test
    void everyLibraryInItHasItsLicence() throws IOException {
        try (JarFile jar = new JarFile(JAR.toFile())) {
            String notice = new String(
                    jar.getInputStream(jar.getEntry("META-INF/NOTICE")).readAllBytes(), StandardCharsets.UTF_8);
            List<String[]> libraries = notice.lines()
                    .dropWhile(line -> !line.startsWith("Folder"))
                    .skip(1)
                    .map(line -> line.split(" +"))
                    .toList();
            List<String> entries = jar.stream().map(JarEntry::getName).toList();
            assertThat(entries)
                    .filteredOn(name -> name.endsWith(".class") && !name.startsWith("chargecalc/"))
                    .allMatch(name ->
                            libraries.stream().anyMatch(library -> name.startsWith(library[1].replace('.', '/'))));
            assertThat(libraries)
                    .allMatch(library -> entries.stream()
                            .anyMatch(name -> name.startsWith("META-INF/licenses/" + library[0] + "/LICENSE")));
            assertThat(notice).doesNotContain("Copyright");
        }
    }

    @Test
    void everyRewrittenClassPassesTheVerifier() throws Exception {
        try (JarFile jar = new JarFile(JAR.toFile());
                URLClassLoader loader =
                        new URLClassLoader(new URL[] {JAR.toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {
            List<String> names = jar.stream()
                    .map(JarEntry::getName)
                    .filter(name -> name.matches("chargecalc/.*\\.class"))
                    .toList();
            assertThat(names).anyMatch(name -> name.contains("$Lambda"));
            for (String name : names) {
                assertThat(Class.forName(name.replace(".class", "").replace('/', '.'), true, loader)
                                .getClassLoader())
                        .isSameAs(loader);
            }
        }
    }
}
