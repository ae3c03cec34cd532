package chargecalc.report.pages;

import chargecalc.design.Parameter;
import chargecalc.design.Setting;
import chargecalc.design.Settings;
import chargecalc.report.Fields;
import chargecalc.report.Report;
import chargecalc.report.Rows;
import chargecalc.review.Finding;
import chargecalc.review.Fix;
import chargecalc.review.Review;
import chargecalc.review.Severity;
import chargecalc.review.Verdict;
import chargecalc.review.Waivers;
import chargecalc.review.WorstCase;
import chargecalc.units.Spread;
import chargecalc.units.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The report of {@code check}.
 *
 * @param strict whether warnings fail a design
 */
public record CheckReport(List<Entry> entries, List<Unread> unread, boolean strict) {
    /** A file that could not be reviewed, and why. */
    public record Unread(String file, String message) {
        public static final String RULE = "bad-input";

        Finding finding() {
            return new Finding(RULE, Severity.ERROR, message);
        }

        /** The one that the message starts with, or else the first. */
        public int line() {
            Matcher place = Pattern.compile(Pattern.quote(file) + ":(\\d{1,9})").matcher(message);
            return place.lookingAt() ? Integer.parseInt(place.group(1)) : 1;
        }
    }

    /**
     * One design and its review.
     *
     * @param file absent where options or the REPL gave the design
     * @param settings as the user wrote them
     * @param chargeTime the check's, kept because finding it takes a search
     */
    public record Entry(@Nullable String file, Settings settings, Review review, Optional<Spread> chargeTime) {
        public Entry(@Nullable String file, Settings settings, Review review) {
            this(file, settings, review, review.chargeTime());
        }

        public String name() {
            return file != null ? file : review.design().chip().name();
        }

        /** The line of the design file that a finding is about: the first that a fix would change, or else the chip's. */
        public int line(Finding finding) {
            List<Setting> candidates = new ArrayList<>();
            if (finding.waiver() != null || finding.rule().equals(Waivers.UNUSED)) {
                settings.waivers().forEach((rule, reason) -> {
                    if (finding.rule().equals(rule) || finding.message().contains(" " + rule + " ")) {
                        candidates.add(reason);
                    }
                });
            }
            for (Fix fix : finding.fixes()) {
                for (Parameter parameter : new TreeSet<>(fix.changes().keySet())) {
                    candidates.addAll(settings.all(parameter));
                    candidates.addAll(settings.all(parameter.rival()));
                }
            }
            candidates.addAll(settings.all(Parameter.CHIP));
            return candidates.stream()
                    .mapToInt(Setting::line)
                    .filter(line -> line > 0)
                    .findFirst()
                    .orElse(1);
        }
    }

    public boolean passed() {
        return unread.isEmpty() && entries.stream().allMatch(entry -> entry.review.passes(strict));
    }

    public Report report() {
        List<Fields> designs = new ArrayList<>();
        List<Fields> rules = new ArrayList<>();
        List<Fields> listed = new ArrayList<>();
        List<Finding> findings = new ArrayList<>();
        for (Entry entry : entries) {
            designs.add(design(entry));
            entry.review.verdicts().forEach(verdict -> rules.add(rule(entry, verdict)));
            for (Finding finding : entry.review.findings()) {
                listed.add(Report.fields(finding)
                        .put("file", entry.file)
                        .put("line", entry.file == null ? null : entry.line(finding)));
                findings.add(
                        entries.size() == 1
                                ? finding
                                : new Finding(
                                        finding.rule(), finding.severity(), entry.name() + ": " + finding.message()));
            }
        }
        unread.forEach(each ->
                listed.add(Report.fields(each.finding()).put("file", each.file).put("line", each.line())));
        Fields fields = new Fields()
                .put("passed", passed())
                .put("designs", designs)
                .put("rules", rules)
                .put("findings", listed);
        return new Report(fields, Rows.of(rules), () -> new CheckPage(this).page(), findings);
    }

    private Fields design(Entry entry) {
        Spread absent = Spread.exact(Double.NaN);
        return new Fields()
                .put("file", entry.file)
                .put("chip", entry.review.design().chip().name())
                .put("passed", entry.review.passes(strict))
                .put("charge_time", Unit.SECOND, entry.chargeTime.orElse(absent))
                .put("unplugged_drain", Unit.AMP, entry.review.drain().orElse(absent));
    }

    private static Fields rule(Entry entry, Verdict verdict) {
        Optional<WorstCase> worst = Optional.ofNullable(verdict.worst());
        return new Fields()
                .put("file", entry.file)
                .put("rule", verdict.rule())
                .put("status", verdict.status())
                .put("value", worst.map(WorstCase::figure).orElse(null))
                .put("limit", worst.map(WorstCase::bound).orElse(null))
                .put("margin", worst.map(WorstCase::margin).orElse(null))
                .put("unit", worst.map(read -> read.limit().unit().keySuffix()).orElse(null))
                .put(
                        "corner",
                        worst.map(WorstCase::where)
                                .filter(where -> !where.isEmpty())
                                .orElse(null))
                .put("skipped", verdict.skipped().isEmpty() ? null : verdict.skipped())
                .put("time_s", verdict.time());
    }
}
