/** KiCad's files, read into a {@link chargecalc.circuit.Circuit}. */
@NullMarked
package chargecalc.input.kicad;

import org.jspecify.annotations.NullMarked;
