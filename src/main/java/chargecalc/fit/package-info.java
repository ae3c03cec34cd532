/** A cell from a logged charge. */
@NullMarked
package chargecalc.fit;

import org.jspecify.annotations.NullMarked;
