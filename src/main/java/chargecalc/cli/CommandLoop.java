package chargecalc.cli;

/** What reads command lines one after another. It runs them through {@link App}, so it is handed in from outside. */
public interface CommandLoop {
    /** Returns the exit code. */
    int run(Console console, Workspace workspace);
}
