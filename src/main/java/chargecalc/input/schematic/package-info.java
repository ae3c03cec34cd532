/** What a circuit says of a design: which part is the charger, and the values and the wiring around it. */
@NullMarked
package chargecalc.input.schematic;

import org.jspecify.annotations.NullMarked;
