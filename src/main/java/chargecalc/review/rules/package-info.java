/** Nothing but rules, one class each, and {@link chargecalc.review.rules.Rules}, which lists them. */
@NullMarked
package chargecalc.review.rules;

import org.jspecify.annotations.NullMarked;
