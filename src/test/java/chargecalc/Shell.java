package chargecalc;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs a script in {@code sh}, in a folder that is also its home, with the built launcher on the PATH. */
public final class Shell {
    public static final Path PROJECT = Path.of("").toAbsolutePath();

    private Shell() {}

    public static Cli run(Path folder, String script) {
        try {
            Path out = Files.createTempFile("chargecalc", ".out");
            Path err = Files.createTempFile("chargecalc", ".err");
            ProcessBuilder builder = new ProcessBuilder(
                            "sh",
                            Files.writeString(folder.resolve(".script"), script).toString())
                    .directory(folder.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile());
            Map<String, String> environment = builder.environment();
            environment.keySet().removeIf(name -> name.matches("COLUMNS|LC_.*|XDG_.*|.*JAVA.*OPTIONS|TMUX|MAKE.*"));
            environment.putAll(Map.of(
                    "HOME",
                    folder.toString(),
                    "XDG_CACHE_HOME",
                    PROJECT.resolve("target/cache").toString(),
                    "LANG",
                    "C.UTF-8",
                    "JAVA_HOME",
                    System.getProperty("java.home"),
                    "PROJECT",
                    PROJECT.toString(),
                    "PATH",
                    PROJECT.resolve("target") + ":" + System.getenv("PATH")));
            Process process = builder.start();
            process.getOutputStream().close();
            if (!process.waitFor(2, TimeUnit.MINUTES)) {
                process.destroyForcibly();
                throw new AssertionError("this hung: " + script);
            }
            Cli result = new Cli(process.exitValue(), Files.readString(out), Files.readString(err));
            Files.delete(out);
            Files.delete(err);
            return result;
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    /** Skips a test on a machine that lacks a tool. CI installs them all, and skips nothing. */
    public static void needs(Path folder, String tool) {
        org.junit.jupiter.api.Assumptions.assumeTrue(
                System.getenv("CI") != null || run(folder, "command -v " + tool).exit() == 0, "needs " + tool);
    }
}
