package chargecalc.review;

import chargecalc.design.Setting;
import chargecalc.design.Settings;
import chargecalc.units.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The rules that a design file waives. A waived finding stays visible, as a note with its reason. */
public final class Waivers {
    /** The finding of a waiver that nothing needs. It is in no book, and cannot itself be waived. */
    public static final String UNUSED = "waiver-unused";

    private final Map<String, Setting> reasons;

    Waivers(Settings settings, Rulebook book) {
        reasons = settings.waivers();
        reasons.forEach((rule, reason) -> {
            if (!book.names().contains(rule)) {
                String hint = Spelling.hint(rule, book.names());
                throw reason.refusal("there is no such rule to waive."
                        + (hint.isEmpty() ? " The rules are " + String.join(", ", book.names()) + "." : hint));
            }
        });
    }

    List<Finding> apply(List<Finding> findings) {
        List<Finding> applied = new ArrayList<>();
        for (Finding finding : findings) {
            Setting reason = reasons.get(finding.rule());
            applied.add(
                    reason == null || finding.severity() == Severity.NOTE
                            ? finding
                            : new Finding(
                                    finding.rule(),
                                    Severity.NOTE,
                                    "Waived " + finding.severity().key() + " ("
                                            + reason.text().strip() + "). " + finding.message(),
                                    finding.fixes(),
                                    reason.text().strip(),
                                    finding.place(),
                                    ""));
        }
        return applied;
    }

    /** Takes the findings with the waivers applied. */
    Verdict unused(List<Finding> findings) {
        List<Finding> unused = new ArrayList<>();
        reasons.forEach((rule, reason) -> {
            if (findings.stream().noneMatch(finding -> finding.rule().equals(rule) && finding.waiver() != null)) {
                String problem = "Nothing needs the waiver of " + rule + " ("
                        + reason.text().strip() + "), and it would hide a later fault.";
                unused.add(Finding.of(UNUSED, Severity.WARNING, problem, List.of(), "remove it"));
            }
        });
        return Verdict.of(UNUSED, unused);
    }
}
