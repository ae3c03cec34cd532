package chargecalc.cli;

/** A subcommand. */
public interface Command {
    Usage usage();

    /** Returns the exit code. */
    int execute(Arguments arguments);
}
