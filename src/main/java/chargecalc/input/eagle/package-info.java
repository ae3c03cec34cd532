/** Eagle's XML files, read into a {@link chargecalc.circuit.Circuit}. */
@NullMarked
package chargecalc.input.eagle;

import org.jspecify.annotations.NullMarked;
