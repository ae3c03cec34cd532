/** Chips, cells and thermistors: the built-in ones, and the files in which users describe their own. */
@NullMarked
package chargecalc.input.catalogue;

import org.jspecify.annotations.NullMarked;
