package chargecalc.review;

import chargecalc.units.Unit;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one rule made of one design.
 *
 * @param worst the limit that is broken, or else the tightest, at its worst corner; absent if the rule has no figure
 * @param skipped why the rule was not applied, or empty
 * @param time from which the events give the conditions that it is for; NaN for the design's own
 */
public record Verdict(String rule, @Nullable WorstCase worst, List<Finding> findings, String skipped, double time) {
    Verdict(String rule, @Nullable WorstCase worst, List<Finding> findings, String skipped) {
        this(rule, worst, findings, skipped, Double.NaN);
    }

    public static Verdict of(String rule, List<Finding> findings) {
        return new Verdict(rule, null, List.copyOf(findings), "");
    }

    public static Verdict skipped(String rule, String why) {
        return new Verdict(rule, null, List.of(), why);
    }

    public Verdict with(List<Finding> others) {
        return new Verdict(rule, worst, List.copyOf(others), others.isEmpty() ? skipped : "", time);
    }

    Verdict at(double seconds) {
        String opening = "By the events, at " + Unit.SECOND.show(seconds) + ": ";
        return new Verdict(
                rule,
                worst,
                findings.stream().map(finding -> finding.after(opening)).toList(),
                skipped,
                seconds);
    }

    /** The one with the graver finding, or else with less margin; this one if they are alike. */
    Verdict worse(Verdict other) {
        return Comparator.comparingInt(Verdict::gravity)
                                .thenComparingDouble(
                                        each -> each.worst == null ? Double.NEGATIVE_INFINITY : -each.worst.tightness())
                                .compare(other, this)
                        > 0
                ? other
                : this;
    }

    int gravity() {
        return findings.stream()
                .mapToInt(finding -> 1 + finding.severity().ordinal())
                .max()
                .orElse(skipped.isEmpty() ? 0 : -1);
    }

    /** One of pass, skipped, waived, note, warning and error. */
    public String status() {
        if (findings.isEmpty()) {
            return skipped.isEmpty() ? "pass" : "skipped";
        }
        return Collections.max(findings, Comparator.comparing(Finding::severity))
                .status();
    }
}
