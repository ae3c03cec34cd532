/** Parts, pins and nets, whatever tool drew them: what a part is, and what a path leads to. */
@NullMarked
package chargecalc.circuit;

import org.jspecify.annotations.NullMarked;
