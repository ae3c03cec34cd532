/**
 * Findings from results. Most rules are a list of {@link chargecalc.rules.Limit}s, and {@link chargecalc.rules.Judge}
 * does the rest: it finds the worst corner, sets the severity, and searches for a fix that it has seen to work.
 */
@NullMarked
package chargecalc.rules;

import org.jspecify.annotations.NullMarked;
