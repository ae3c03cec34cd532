package chargecalc.cli;

import chargecalc.design.Parameter;
import chargecalc.design.Setting;
import chargecalc.design.Settings;
import chargecalc.fit.Fit;
import chargecalc.fit.LoggedCharge;
import chargecalc.input.DesignReader;
import chargecalc.input.catalogue.Catalogue;
import chargecalc.input.catalogue.CellFile;
import chargecalc.input.tables.LogFile;
import chargecalc.parts.Cell;
import chargecalc.report.pages.FitReport;
import chargecalc.units.Spelling;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** {@code fit}: a cell file from a logged charge. */
final class FitCommand implements Command {
    private static final Usage.Option SAVE = Usage.Option.target("--save", "Write the cell as a file, for --cell.");
    private static final Usage.Option CHARGE =
            new Usage.Option("--charge", "N", "Which charge in the log, from 1. Default: the fullest.");

    @Override
    public Usage usage() {
        return new Usage(
                "fit",
                "Make a cell file from a logged charge.",
                List.of(
                        "fit charge.csv --save cell.toml",
                        "fit charge.csv --cell lipo --plot fit.svg",
                        "fit charge.csv --time-column 1:s --voltage-column 2 --current-column 3:mA"),
                "It finds a charge in the log, and fits capacity, R0, Rp and tau to it by least squares. Without --cell it takes the kind whose"
                        + " curve fits best. --capacity is used only if the charge is too short to tell it.",
                List.of(new Usage.Operand(
                        "LOG", "1", "A table of time, the cell's voltage and its current.", Choices.FILES)),
                List.of(Parameter.CELL, Parameter.OCV, Parameter.CAPACITY),
                Usage.all(
                        List.of(SAVE, CHARGE),
                        Stream.of(LogFile.Channel.values())
                                .map(FitCommand::option)
                                .toList(),
                        List.of(Plotter.OPTION),
                        Output.OPTIONS));
    }

    @Override
    public int execute(Arguments arguments) {
        Output output = new Output(arguments);
        Plotter plotter = new Plotter(arguments, output);
        Optional<Setting> save = arguments.get(SAVE);
        Settings settings = arguments.settings(Optional.empty());
        DesignReader reader = arguments.reader();
        boolean guessed = !settings.has(Parameter.CELL) && !settings.has(Parameter.OCV);
        List<Cell> kinds = guessed ? Catalogue.curves() : List.of(reader.cell(settings));
        Path path = Setting.of(arguments.operands().get(0), "").path();
        List<LoggedCharge> charges = charges(path, arguments);
        int number = (int) arguments
                .whole(CHARGE, 1, charges.size())
                .orElse(1
                        + charges.indexOf(Collections.max(charges, Comparator.comparingDouble(LoggedCharge::filled))));
        Fit fit = Fit.best(charges.get(number - 1), kinds, reader.capacity(settings));
        FitReport report = new FitReport(fit, String.valueOf(path.getFileName()), number, charges.size(), guessed);
        save.ifPresent(file -> arguments.targets().write(file, out -> out.write(CellFile.text(fit, report.source()))));
        return output.write(report.report(plotter.draw(report::chart)));
    }

    private static List<LoggedCharge> charges(Path path, Arguments arguments) {
        Map<LogFile.Channel, Setting> named = new EnumMap<>(LogFile.Channel.class);
        for (LogFile.Channel channel : LogFile.Channel.values()) {
            arguments.get(option(channel)).ifPresent(setting -> named.put(channel, setting));
        }
        return LogFile.charges(arguments.workspace().ledger().file(path), named);
    }

    private static Usage.Option option(LogFile.Channel channel) {
        return new Usage.Option(
                channel.option(),
                "COLUMN",
                "The " + Spelling.key(channel) + "'s heading or number, with :UNIT if the log has none.");
    }
}
