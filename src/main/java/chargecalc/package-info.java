/** A design calculator for single-cell Li-ion linear chargers. docs/developing.md is the map of these packages. */
@NullMarked
package chargecalc;

import org.jspecify.annotations.NullMarked;
