package chargecalc.cli;

import chargecalc.design.Parameter;
import chargecalc.design.Setting;
import chargecalc.design.Settings;
import chargecalc.input.DesignFile;
import chargecalc.input.DesignReader;
import chargecalc.input.schematic.DrawingFiles;
import chargecalc.input.schematic.ProjectFolder;
import chargecalc.input.text.FileLedger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What outlives one command line in the REPL: the design, the files that it is kept in, and every file that was read. */
public final class Workspace {
    private final FileLedger ledger = new FileLedger();
    /** The design as each of its files last had it. */
    private final Map<Path, Settings> homes = new HashMap<>();

    private Settings settings = Settings.NONE;

    public FileLedger ledger() {
        return ledger;
    }

    public Settings settings() {
        return settings;
    }

    public void set(Settings changed) {
        settings = changed;
    }

    public DesignReader reader() {
        return new DesignReader(ledger);
    }

    /** The design file that an operand stands for, or else the drawing. */
    public Path resolve(Path operand) {
        if (!Files.exists(operand)) {
            Habits.refuseValue(operand.toString());
        }
        if (!Files.isDirectory(operand)) {
            return operand;
        }
        ProjectFolder folder = new ProjectFolder(operand, ledger);
        return folder.designFile().orElseGet(folder::drawing);
    }

    /** A drawing is a design that names only its schematic. */
    public Settings read(Path operand) {
        Path path = resolve(operand);
        return reader().noted(
                        DrawingFiles.isDrawing(path)
                                ? Settings.NONE.with(Parameter.SCHEMATIC, Setting.of(path.toString(), ""))
                                : DesignFile.read(ledger.file(path)));
    }

    /** Makes a design that was read from this file the present one. */
    public void open(Path file, Settings loaded) {
        settings = loaded;
        homes.clear();
        if (!DrawingFiles.isDrawing(resolve(file))) {
            homes.put(resolve(file), loaded);
        }
    }

    /** The design as this file last had it; nothing if it is not one that the design was loaded from or saved to. */
    Optional<Settings> keptIn(Path file) {
        return homes.entrySet().stream()
                .filter(home -> Files.exists(file) && FileLedger.isSameFile(home.getKey(), file))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    public void save(Setting target) {
        Path path = target.path();
        Optional<Settings> before = keptIn(path);
        Targets targets = new Targets(ledger, List.of(target));
        if (before.isPresent()) {
            targets.edit(target, before.get(), settings);
        } else {
            targets.write(target, out -> out.write(DesignFile.text(settings, path, "", parameter -> "")));
        }
        homes.keySet().removeIf(home -> FileLedger.isSameFile(home, path));
        homes.put(path, settings);
    }
}
