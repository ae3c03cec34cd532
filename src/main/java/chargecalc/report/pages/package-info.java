/** A report for each result: its keys, its rows and its page. */
@NullMarked
package chargecalc.report.pages;

import org.jspecify.annotations.NullMarked;
