/** Tables as loggers and spreadsheets save them: logs, profiles and curves. */
@NullMarked
package chargecalc.input.tables;

import org.jspecify.annotations.NullMarked;
