/** The one model of a result, which every format is rendered from. */
@NullMarked
package chargecalc.report;

import org.jspecify.annotations.NullMarked;
