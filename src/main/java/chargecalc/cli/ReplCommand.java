package chargecalc.cli;

import chargecalc.design.Setting;
import chargecalc.units.BadInput;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** {@code repl}: a shell that keeps a design. */
final class ReplCommand implements Command {
    @Override
    public Usage usage() {
        return new Usage(
                "repl",
                "Work on a design interactively.",
                List.of("repl", "repl charger.toml", "repl < script.txt"),
                "It keeps a design, which 'set KEY VALUE', 'unset KEY', 'show', 'load FILE' and 'save FILE' work on. Every other command"
                        + " runs on that design, with its options as one-off overrides. Tab completes, Ctrl-C cancels and Ctrl-D leaves."
                        + " With piped input there is no prompt, and the first error ends it with that exit code.",
                List.of(new Usage.Operand("DESIGN", "0..1", "A design file to start from.", Choices.FILES)),
                List.of(),
                List.of());
    }

    @Override
    public int execute(Arguments arguments) {
        Console console = arguments.console();
        Workspace workspace = arguments.workspace();
        for (String name : arguments.operands()) {
            Path file = Setting.of(name, "").path();
            workspace.open(file, workspace.read(file));
        }
        // A script that is redirected from a file is an input too.
        workspace.ledger().file(Path.of("/dev/stdin"));
        Session session = new Session(console, workspace);
        return console.isInteractive() ? new Prompt(console, session).run() : script(console, session);
    }

    private static int script(Console console, Session session) {
        BufferedReader lines = new BufferedReader(new InputStreamReader(console.in(), StandardCharsets.UTF_8));
        try {
            int number = 0;
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                number++;
                int code = session.run(line.replace("\ufeff", ""));
                if (code != Exit.FINE.code()) {
                    console.complain(App.NAME + ": stopped at line " + number + ".\n");
                }
                if (code != Exit.FINE.code() || session.isOver()) {
                    return code;
                }
            }
        } catch (IOException e) {
            throw new BadInput("cannot read the commands: " + e.getMessage() + ".");
        }
        return Exit.FINE.code();
    }
}
