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

/** A parsed command line, over the design that the REPL holds. */
record Arguments(Usage usage, Words words, Workspace workspace, Console console, CommandLoop loop, Targets targets) {
    boolean has(Usage.Option option) {
        return words.has(option.name());
    }

    List<Setting> all(Usage.Option option) {
        return words.all(option.name());
    }

    Optional<Setting> get(Usage.Option option) {
        List<Setting> all = all(option);
        return all.isEmpty() ? Optional.empty() : Optional.of(all.get(0));
    }

    Arguments(Usage usage, Words words, Workspace workspace, Console console, CommandLoop loop) {
        this(usage, words, workspace, console, loop, new Targets(workspace.ledger(), files(usage, words)));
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
        Spread value = setting.get().read(text -> range.parse(text));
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
        return words.operands();
    }

    /** The design file, if one is named, or else the REPL's design; then the options. */
    Settings settings() {
        return settings(
                operands().isEmpty() ? Optional.empty() : Optional.of(operands().get(0)));
    }

    Settings settings(Optional<String> file) {
        Settings options = Settings.NONE;
        for (Parameter parameter : Parameter.values()) {
            for (Setting setting : words.all("--" + parameter.key())) {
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

    private static List<Setting> files(Usage usage, Words words) {
        List<Setting> files = new ArrayList<>();
        for (Usage.Option option : usage.options()) {
            for (Setting file : option.isTarget() ? words.all(option.name()) : List.<Setting>of()) {
                if (!file.text().equals("-")) {
                    files.add(file);
                }
            }
        }
        return files;
    }
}
