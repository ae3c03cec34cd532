package chargecalc.cli;

import chargecalc.design.Design;
import chargecalc.design.Parameter;
import chargecalc.design.Setting;
import chargecalc.design.Settings;
import chargecalc.input.DesignReader;
import chargecalc.input.schematic.DrawingFiles;
import chargecalc.input.schematic.ProjectFolder;
import chargecalc.input.text.FileLedger;
import chargecalc.units.AllowedRange;
import chargecalc.units.BadInput;
import chargecalc.units.Quantities;
import chargecalc.units.Spelling;
import chargecalc.units.Spread;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** A parsed command line, over the design that the REPL holds. */
public record Arguments(
        Usage usage, ParseResult parsed, Workspace workspace, Console console, CommandLoop loop, Targets targets) {
    boolean has(Usage.Option option) {
        return parsed.hasMatchedOption(option.name());
    }

    List<Setting> all(Usage.Option option) {
        return all(parsed, option.name());
    }

    Optional<Setting> get(Usage.Option option) {
        List<Setting> all = all(option);
        return all.isEmpty() ? Optional.empty() : Optional.of(all.get(0));
    }

    Arguments(Usage usage, ParseResult parsed, Workspace workspace, Console console, CommandLoop loop) {
        this(
                usage,
                parsed,
                workspace,
                console,
                loop,
                new Targets(
                        workspace.ledger(),
                        usage.options().stream()
                                .filter(Usage.Option::isTarget)
                                .flatMap(option -> all(parsed, option.name()).stream())
                                .filter(file -> !file.text().equals("-"))
                                .toList()));
    }

    /** What a file holds of the design that the command runs on; nothing if it is not that design's own file. */
    Optional<Settings> keptIn(Setting file) {
        Path path = file.read(text -> file.path());
        return operands().isEmpty()
                ? workspace.keptIn(path)
                : Optional.of(workspace.resolve(
                                Setting.of(operands().get(0), "").path()))
                        .filter(own -> !DrawingFiles.isDrawing(own) && FileLedger.isSameFile(own, path))
                        .map(workspace::read);
    }

    /** The option's value, which has no spread, if it was given. */
    OptionalDouble number(Usage.Option option, AllowedRange range) {
        Optional<Setting> setting = get(option);
        if (setting.isEmpty()) {
            return OptionalDouble.empty();
        }
        Spread value = setting.get().read(text -> range.parse(text, OptionalDouble.empty()));
        if (!value.isExact()) {
            throw setting.get().refusal(BadInput.quote(setting.get().text()) + " has a spread. Give one value.");
        }
        return OptionalDouble.of(value.typ());
    }

    OptionalLong whole(Usage.Option option, long least, long most) {
        Optional<Setting> setting = get(option);
        return setting.isEmpty()
                ? OptionalLong.empty()
                : OptionalLong.of(setting.get().read(text -> Quantities.whole(text, least, most)));
    }

    <E extends Enum<E>> E choice(Usage.Option option, List<E> choices, E fallback) {
        Optional<Setting> setting = get(option);
        return setting.isEmpty() ? fallback : setting.get().read(text -> Spelling.choose(text, choices));
    }

    public List<String> operands() {
        List<String> operands = new ArrayList<>();
        for (PositionalParamSpec operand : parsed.matchedPositionalsSet()) {
            operands.addAll(operand.originalStringValues());
        }
        return operands;
    }

    /** The design file, if one is named, or else the REPL's design; then the options. */
    Settings settings() {
        return settings(
                operands().isEmpty() ? Optional.empty() : Optional.of(operands().get(0)));
    }

    Settings settings(Optional<String> file) {
        Settings options = Settings.NONE;
        for (Parameter parameter : Parameter.values()) {
            for (Setting setting : all(parsed, "--" + parameter.key())) {
                options = options.plus(parameter, setting);
            }
        }
        reader().noted(options);
        Optional<Path> inFolder = options.schematic()
                .map(Setting::path)
                .filter(path -> file.isEmpty() && Files.isDirectory(path))
                .flatMap(path -> new ProjectFolder(path, workspace.ledger()).designFile());
        if (inFolder.isPresent()) {
            Settings own = workspace.read(inFolder.get());
            return own.overriddenBy(
                    own.schematic().isEmpty()
                            ? options
                            : options.without(Parameter.SCHEMATIC).without(Parameter.NETLIST));
        }
        return (file.isPresent() ? workspace.read(Setting.of(file.get(), "").path()) : workspace.settings())
                .overriddenBy(options);
    }

    Design design() {
        return reader().read(settings());
    }

    DesignReader reader() {
        return new DesignReader(workspace.ledger(), usage.parameters());
    }

    private static List<Setting> all(ParseResult parsed, String name) {
        OptionSpec option = parsed.commandSpec().optionsMap().get(name);
        List<Setting> all = new ArrayList<>();
        for (String text : option == null ? List.<String>of() : option.originalStringValues()) {
            all.add(Setting.of(text, name));
        }
        return all;
    }
}
