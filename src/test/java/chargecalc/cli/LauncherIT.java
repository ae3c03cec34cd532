package chargecalc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import chargecalc.Cli;
import chargecalc.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The built launcher, the release archive and the shells. */
class LauncherIT {
    private static final String RPROG = "chargecalc rprog --chip CST4056 --current 500mA --get rprog_ohm";
    private static final Cli ANSWER = new Cli(0, "2400\n", "");

    @TempDir
    Path home;

    @Test
    void theArchiveInstallsUnderAPathWithSpacesAndRunsThroughALink() {
        assertThat(Shell.run(home, """
                set -e
                tar xzf "$PROJECT"/target/chargecalc-*.tar.gz
                chargecalc-*/install.sh "$HOME/my prefix" >/dev/null
                rm -r chargecalc-*
                test -f "my prefix/share/man/man5/chargecalc.5" -a -f "my prefix/share/zsh/site-functions/_chargecalc"
                mkdir links && ln -s "../my prefix/bin/chargecalc" links/chargecalc
                XDG_CACHE_HOME= links/""" + RPROG)).isEqualTo(ANSWER);
    }

    @Test
    void aCacheThatCannotBeWrittenIsPassedOverInSilence() {
        assertThat(Shell.run(home, "XDG_CACHE_HOME= HOME=/dev/null " + RPROG)).isEqualTo(ANSWER);
    }

    @Test
    void parallelRunsBuildOneCacheAndAChangedJarAnother() {
        Cli run = Shell.run(home, """
                mkdir bin && cp "$PROJECT"/target/chargecalc "$PROJECT"/target/chargecalc.jar bin
                export XDG_CACHE_HOME="$HOME" PATH="$HOME/bin:$PATH"
                for i in 1 2 3 4; do RPROG & done; wait
                ls chargecalc/*/classes.jsa
                touch -t 200101010000 bin/chargecalc.jar
                RPROG
                ls chargecalc/*/classes.jsa
                """.replace("RPROG", RPROG));
        List<String> archives =
                run.out().lines().filter(line -> line.endsWith(".jsa")).toList();
        assertThat(archives).hasSize(2).doesNotHaveDuplicates();
        assertThat(run.out().lines().filter("2400"::equals)).hasSize(5);
        assertThat(run.err()).isEmpty();
    }

    @Test
    void aMissingOrOldJavaIsSaidPlainly() {
        assertThat(Shell.run(home, "JAVA_HOME=/nowhere chargecalc").err())
                .contains("JAVA_HOME is /nowhere, which has no bin/java");
        assertThat(Shell.run(home, "JAVA_HOME= PATH=$PROJECT/target chargecalc").err())
                .contains("Java was not found");
        Cli old = Shell.run(
                home,
                "mkdir bin; printf '#!/bin/sh\\necho java version \\\\\"1.8.0_292\\\\\" >&2' >bin/java; chmod +x bin/java; JAVA_HOME=$HOME chargecalc");
        assertThat(old.err()).contains("is Java 1.8.0_292, which is too old");
        assertThat(old.exit()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"JAVA_TOOL_OPTIONS=-XX:+UseG1GC", "_JAVA_OPTIONS=-Xmx128m", "JDK_JAVA_OPTIONS=-Xms500m"})
    void theUsersOwnJavaOptionsHold(String variable) {
        Cli run = Shell.run(home, variable + " " + RPROG);
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(run.out()).isEqualTo(ANSWER.out());
    }

    @Test
    void javaOptionsThatStopJavaAreNotAFailedDesign() {
        assertThat(Shell.run(home, "JAVA_TOOL_OPTIONS=-Xmx1 " + RPROG).exit()).isEqualTo(2);
    }

    @Test
    void theCLocaleReadsOmegaAndAnswersInAscii() {
        assertThat(Shell.run(home, "LC_ALL=C chargecalc thermal --chip FH4054C --rprog 10kΩ --ambient 40°C")
                        .out())
                .contains("10 kohm", "40 C")
                .matches("\\p{ASCII}*");
    }

    @Test
    void aClosedPipeIsSilentAndAFullDiskIsNot() {
        String csv = "chargecalc cycle --chip FH4054C --rprog 10k --capacity 1Ah --step 0.1s --format json";
        assertThat(Shell.run(home, csv + " | head -n 1")).isEqualTo(new Cli(0, "{\n", ""));
        org.junit.jupiter.api.Assumptions.assumeTrue(Files.exists(Path.of("/dev/full")));
        Cli full = Shell.run(home, csv + " >/dev/full");
        assertThat(full.exit()).isEqualTo(2);
        assertThat(full.err()).contains("No space left");
    }

    @Test
    void theManPagesAreClean() {
        Shell.needs(home, "mandoc");
        assertThat(Shell.run(home, "mandoc -T lint \"$PROJECT\"/man/*")).isEqualTo(new Cli(0, "", ""));
    }

    @Test
    void bashCompletesAChip() {
        Shell.needs(home, "bash");
        assertThat(Shell.run(home, """
                bash -c '. "$PROJECT/completions/chargecalc.bash"; COMP_LINE="chargecalc rprog --chip CS"; COMP_WORDS=($COMP_LINE); COMP_CWORD=3
                _complete_chargecalc 2>/dev/null; echo "${COMPREPLY[@]}"'
                """).out()).isEqualTo("CST4056\n");
    }

    @Test
    void fishCompletesARounding() {
        Shell.needs(home, "fish");
        assertThat(Shell.run(
                                home,
                                "fish -N -c 'source $PROJECT/completions/chargecalc.fish; complete -C \"chargecalc ntc --round w\"'")
                        .out())
                .startsWith("worst-case");
    }

    @Test
    void zshCompletesACommandAnOptionAndAChip() {
        assertThat(atATerminal("zsh -f", """
                send "fpath=(\\$PROJECT/completions \\$fpath); autoload compinit; compinit -u; echo re''ady\\r"
                await ready
                send "chargecalc rpr\\t--chi\\tcst\\t--get rprog_ohm --current 0.5\\r"
                await 2400
                """)).isZero();
    }

    @Test
    void theReplAtARealTerminal() throws IOException {
        assertThat(atATerminal("chargecalc", """
                await "chargecalc> "
                send "se\\tchi\\tfh\\t\\r"
                await "FH4054C> "
                send "set vin 5A\\r"
                await "not a voltage"
                        await "FH4054C> "
                send "half a line"
                await "half a line"
                send "\\003"
                await "FH4054C> "
                send "cycle --rprog 2k --capacity 1Ah --step 1ms --format csv\\r"
                await "trickle"
                send "\\003"
                await "cancelled"
                await "FH4054C> "
                send "rprog --rprog 4k --get current_a\\r"
                await "0.25"
                await "FH4054C> "
                send "\\004"
                expect eof
                exit [lindex [wait] 3]
                """)).isZero();
        assertThat(Files.readString(home.resolve(".local/state/chargecalc/history")))
                .contains("set chip FH4054C");
        assertThat(PosixFilePermissions.toString(
                        Files.getPosixFilePermissions(home.resolve(".local/state/chargecalc"))))
                .isEqualTo("rwx------");
    }

    private int atATerminal(String program, String dialogue) {
        Shell.needs(home, "expect");
        Shell.needs(home, program.split(" ")[0]);
        Cli.write(home, "dialogue", """
                set timeout 30
                set stty_init "rows 40 columns 120"
                proc await {text} { expect -ex $text {} timeout { exit 99 } eof { exit 98 } }
                """ + "spawn " + program + "\n" + dialogue);
        Cli run = Shell.run(home, "TERM=xterm expect dialogue");
        assertThat(run.exit())
                .as(() -> run.out().substring(Math.max(0, run.out().length() - 2000)) + run.err())
                .isLessThan(98);
        assertThat(run.out()).doesNotContain("WARNING");
        return run.exit();
    }
}
