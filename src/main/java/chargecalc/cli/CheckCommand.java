package chargecalc.cli;

import chargecalc.design.Design;
import chargecalc.design.Parameter;
import chargecalc.design.Settings;
import chargecalc.report.Report;
import chargecalc.report.pages.CheckReport;
import chargecalc.report.render.GithubRenderer;
import chargecalc.report.render.JunitRenderer;
import chargecalc.report.render.MarkdownRenderer;
import chargecalc.review.Review;
import chargecalc.review.rules.Rules;
import chargecalc.units.BadInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** {@code check}: a design review that fails the build. */
final class CheckCommand implements Command {
    private static final Usage.Option STRICT = new Usage.Option("--strict", "", "Fail on warnings too.");
    private static final List<Output.Format> FORMATS = List.of(Output.Format.values());

    @Override
    public Usage usage() {
        return new Usage(
                "check",
                "Review designs against every rule, at the worst corner.",
                List.of(
                        "check charger.toml",
                        "check --chip HP4058 --rprog 2k --capacity 120mAh --ambient 0..45C",
                        "check wearable.toml 18650.toml --strict --format junit --output report.xml"),
                "A rule is an error when a typical part breaks it somewhere in the stated conditions, and a warning when only parts at"
                        + " their tolerance limits do. A design file can waive a rule, with a reason.",
                List.of(new Usage.Operand(
                        "DESIGN", "0..*", "Design files. Options override each of them.", Choices.FILES)),
                List.of(Parameter.values()),
                Usage.all(List.of(STRICT), Output.options(FORMATS)));
    }

    @Override
    public int execute(Arguments arguments) {
        Output output = new Output(arguments, FORMATS);
        List<CheckReport.Entry> entries = new ArrayList<>();
        List<CheckReport.Unread> unread = new ArrayList<>();
        if (arguments.operands().isEmpty()) {
            entries.add(entry(null, arguments.settings(), arguments));
        }
        for (String file : arguments.operands()) {
            try {
                entries.add(entry(file, arguments.settings(Optional.of(file)), arguments));
            } catch (BadInput e) {
                unread.add(new CheckReport.Unread(
                        file,
                        String.valueOf((String.valueOf(e.getMessage()).contains(file) ? e : e.at(file)).getMessage())));
            }
        }
        unread.forEach(each -> App.complain(arguments.console(), each.message()));
        if (entries.isEmpty() && !output.isForCi()) {
            return Exit.BAD_INPUT.code();
        }
        CheckReport result = new CheckReport(entries, unread, arguments.has(STRICT));
        Report report = result.report();
        int code = output.write(
                report,
                result.passed(),
                Map.of(
                        Output.Format.JUNIT, out -> JunitRenderer.write(result, out),
                        Output.Format.GITHUB, out -> GithubRenderer.write(result, out),
                        Output.Format.MARKDOWN,
                                out -> MarkdownRenderer.write(report.page().get(), out)));
        return unread.isEmpty() ? code : Exit.BAD_INPUT.code();
    }

    private static CheckReport.Entry entry(@Nullable String file, Settings settings, Arguments arguments) {
        Design design = arguments.reader().read(settings);
        return new CheckReport.Entry(
                file, settings, Review.of(design.hasOpenProg() ? design : design.requireCurrent(), Rules.BOOK));
    }
}
