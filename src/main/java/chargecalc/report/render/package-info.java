/** A renderer for each format. */
@NullMarked
package chargecalc.report.render;

import org.jspecify.annotations.NullMarked;
