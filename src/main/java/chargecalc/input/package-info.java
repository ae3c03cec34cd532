/** A design from its settings: the design file, events, and what a schematic adds. */
@NullMarked
package chargecalc.input;

import org.jspecify.annotations.NullMarked;
