/** Many designs or many specimens at once: sweeps, and the search for a design. */
@NullMarked
package chargecalc.explore;

import org.jspecify.annotations.NullMarked;
