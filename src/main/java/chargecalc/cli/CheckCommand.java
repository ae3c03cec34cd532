package chargecalc.cli;

import chargecalc.design.Parameter;
import chargecalc.design.Setting;
import chargecalc.design.Settings;
import chargecalc.input.DesignReader;
import chargecalc.report.Report;
import chargecalc.report.pages.CheckReport;
import chargecalc.report.render.GithubRenderer;
import chargecalc.report.render.JunitRenderer;
import chargecalc.report.render.MarkdownRenderer;
import chargecalc.review.Review;
import chargecalc.review.rules.Rules;
import chargecalc.units.BadInput;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** {@code check}: a design review that fails the build. */
final class CheckCommand implements Command {
    private static final Pattern PLACED = Pattern.compile("[^'\\n]*\\.(kicad_\\w+|sch):\\d");
    private static final Usage.Option STRICT = new Usage.Option("--strict", "", "Fail on warnings too.");
    private static final List<Output.Format> FORMATS = List.of(Output.Format.values());

    @Override
    public Usage usage() {
        return new Usage(
                "check",
                "Review designs against every rule, at the worst corner.",
                List.of(
                        "check badge --capacity 400mAh",
                        "check charger.toml",
                        "check --chip HP4058 --rprog 2k --capacity 120mAh --ambient 0..45C",
                        "check wearable.toml 18650.toml --strict --format junit --output report.xml"),
                "A rule is an error when a typical part breaks it somewhere in the stated conditions, and a warning when only parts at"
                        + " their tolerance limits do. A design file can waive a rule, with a reason.",
                List.of(new Usage.Operand(
                        "DESIGN",
                        "0..*",
                        "Design files, schematics, boards, projects or folders. Options override each.",
                        Choices.FILES)),
                List.of(Parameter.values()),
                Usage.all(List.of(STRICT), Output.options(FORMATS)));
    }

    @Override
    public int execute(Arguments arguments) {
        Output output = new Output(arguments, FORMATS);
        List<CheckReport.Entry> entries = new ArrayList<>();
        List<CheckReport.Unread> unread = new ArrayList<>();
        DesignReader reader = arguments.reader();
        if (arguments.operands().isEmpty()) {
            Settings settings = arguments.settings();
            reader.perCharger(settings).forEach(one -> entries.addAll(entries(null, one, reader)));
        }
        for (String operand : arguments.operands()) {
            attempt(operand, unread, () -> {
                String file = arguments
                        .workspace()
                        .resolve(Setting.of(operand, "").path())
                        .toString();
                String name = Files.isDirectory(Path.of(operand)) ? file : operand;
                attempt(
                        name,
                        unread,
                        () -> reader.perCharger(arguments.settings(Optional.of(file)))
                                .forEach(one ->
                                        attempt(name, unread, () -> entries.addAll(entries(name, one, reader)))));
            });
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

    private static List<CheckReport.Entry> entries(@Nullable String file, Settings settings, DesignReader reader) {
        return reader.perPosition(settings).stream()
                .map(design -> design.hasOpenProg() || design.hasShortedProg() ? design : design.requireCurrent())
                .map(design -> new CheckReport.Entry(file, settings, Review.of(design, Rules.BOOK)))
                .toList();
    }

    /** One design that cannot be read must not cost the others their review. */
    private static void attempt(String file, List<CheckReport.Unread> unread, Runnable work) {
        try {
            work.run();
        } catch (BadInput e) {
            String message = String.valueOf(e.getMessage());
            unread.add(new CheckReport.Unread(
                    file,
                    message.contains(file) || PLACED.matcher(message).lookingAt() ? message : file + ": " + message));
        }
    }
}
