/**
 * The engine that makes findings of results. It names no rule. Most rules are a list of {@link chargecalc.review.Limit}s, and
 * {@link chargecalc.review.Judge} does the rest: it finds the worst corner, sets the severity, and searches for a fix that it has seen to work.
 */
@NullMarked
package chargecalc.review;

import org.jspecify.annotations.NullMarked;
