/** The shell that keeps a design between commands. */
@NullMarked
package chargecalc.cli.repl;

import org.jspecify.annotations.NullMarked;
