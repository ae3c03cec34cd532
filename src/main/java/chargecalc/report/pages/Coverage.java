package chargecalc.report.pages;

import chargecalc.design.Parameter;
import chargecalc.review.Review;
import chargecalc.review.Skip;
import chargecalc.review.Verdict;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The rules of a review that found nothing, in a line for those that passed and one for those that were not applied. */
final class Coverage {
    /** What the several rules that need one parameter are about. */
    private static final Map<Parameter, String> TOPICS = Map.of(
            Parameter.SCHEMATIC,
            "wiring",
            Parameter.NTC,
            "thermistor",
            Parameter.AT,
            "events",
            Parameter.CAPACITY,
            "the cell");

    private Coverage() {}

    static List<List<String>> lines(Review review) {
        long passed = review.verdicts().stream()
                .filter(verdict -> verdict.status().equals("pass"))
                .count();
        Map<String, List<Verdict>> skipped = new LinkedHashMap<>();
        for (Verdict verdict : review.verdicts()) {
            Skip skip = verdict.skip();
            if (skip != null && !skip.moot()) {
                skipped.computeIfAbsent(skip.why(), key -> new ArrayList<>()).add(verdict);
            }
        }
        List<String> pass = List.of("passed", Phrases.count(passed, "rule") + "; --verbose has their margins");
        return skipped.isEmpty()
                ? List.of(pass)
                : List.of(
                        pass,
                        List.of(
                                "not checked",
                                skipped.values().stream()
                                        .map(Coverage::describe)
                                        .collect(Collectors.joining(", "))));
    }

    /** Takes verdicts that were skipped for one reason. */
    private static String describe(List<Verdict> alike) {
        Skip skip = Objects.requireNonNull(alike.get(0).skip());
        List<String> rules = alike.stream().map(Verdict::rule).toList();
        String names = rules.size() > 2 ? Phrases.count(rules.size(), "rule") : String.join(" and ", rules);
        Parameter needed = skip.needed();
        return needed == null
                ? names + " (" + skip.why() + ")"
                : TOPICS.getOrDefault(needed, names) + " (--" + needed.key() + ")";
    }
}
