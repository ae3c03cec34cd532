package chargecalc.input.schematic;

import chargecalc.input.kicad.SchematicFile;
import chargecalc.input.text.FileLedger;
import chargecalc.input.text.TextFile;
import chargecalc.units.BadInput;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The files in a folder that could be meant by its name. Of several it picks none. */
public record ProjectFolder(Path folder, FileLedger ledger) {
    private static final int DEEPEST = 3;
    private static final int MOST_FOLDERS = 2000;
    private static final int MOST_LISTED = 8;
    /** Of the files of one project, the first of these is read. */
    private static final List<String> PREFERRED = List.of("kicad_pro", "kicad_sch", "sch", "kicad_pcb");

    private static final Pattern SPARE =
            Pattern.compile("(?i)[.~].*|_autosave.*|_saved_.*|.*-backups|backups?|node_modules|.*\\.pretty");
    private static final Pattern DESIGN_KEY = Pattern.compile("(?im)^[ \\t]*\"?(chip|schematic|netlist)\"?[ \\t]*=");

    /** The design file in the folder itself; nothing if it has none. */
    public Optional<Path> designFile() {
        List<Path> designs = files("toml").stream()
                .filter(path -> DESIGN_KEY
                        .matcher(ledger.file(path).read(TextFile.MEGABYTE))
                        .find())
                .toList();
        return designs.isEmpty() ? Optional.empty() : Optional.of(only(designs, "design files"));
    }

    /** The one project in the folder; or, if it has none, in the folders under it. */
    public Path drawing() {
        List<ProjectFolder> level = List.of(this);
        List<Path> unread = new ArrayList<>();
        for (int depth = 0; depth <= DEEPEST; depth++) {
            List<Path> found =
                    level.stream().flatMap(each -> each.projects().stream()).toList();
            if (!found.isEmpty()) {
                return only(found, "projects");
            }
            level.forEach(each -> each.entries()
                    .filter(DrawingFiles::isDrawing)
                    .filter(Files::isRegularFile)
                    .forEach(unread::add));
            level = level.stream()
                    .flatMap(ProjectFolder::entries)
                    .filter(path -> Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS))
                    .limit(MOST_FOLDERS)
                    .map(path -> new ProjectFolder(path, ledger))
                    .toList();
        }
        // Opening one of these says what to export.
        return unread.stream()
                .filter(path -> !extension(path).equals("pdf"))
                .findFirst()
                .orElseThrow(
                        () -> new BadInput(
                                name()
                                        + " has no design file, no KiCad or Eagle project, and no netlist. Name the folder or the file that has the schematic."));
    }

    List<Path> files(String extension) {
        return entries()
                .filter(path -> extension(path).equals(extension) && Files.isRegularFile(path))
                .toList();
    }

    /** The sheets of a KiCad 5 project: all but the roots of the other projects in the folder. */
    List<Path> ownSheets(Path board) {
        Set<String> others = files("kicad_pcb").stream()
                .map(ProjectFolder::stem)
                .filter(stem -> !stem.equals(stem(board)))
                .collect(Collectors.toSet());
        return files("sch").stream()
                .filter(sheet -> !others.contains(stem(sheet)))
                .toList();
    }

    static String extension(Path path) {
        String name = String.valueOf(path.getFileName());
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }

    static String stem(Path path) {
        return String.valueOf(path.getFileName()).replaceFirst("\\.[^.]*$", "");
    }

    private List<Path> projects() {
        Map<String, Path> byStem = new TreeMap<>();
        Set<String> boards =
                files("kicad_pcb").stream().map(ProjectFolder::stem).collect(Collectors.toSet());
        PREFERRED.forEach(extension -> files(extension).forEach(path -> byStem.putIfAbsent(stem(path), path)));
        if (byStem.size() > 1) {
            Set<String> under = subsheets();
            byStem.values()
                    .removeIf(path -> !boards.contains(stem(path))
                            && (under.contains(stem(path))
                                    || (extension(path).equals("sch")
                                            && ledger.file(path).head().contains("EESchema"))));
        }
        return byStem.isEmpty() ? files("net") : List.copyOf(byStem.values());
    }

    /** The stems of the sheets that a sheet or a project of another name names. */
    private Set<String> subsheets() {
        Pattern named = Pattern.compile("\"([^\"/]{1,200})\\.kicad_sch\"");
        return Stream.concat(files("kicad_sch").stream(), files("kicad_pro").stream())
                .flatMap(path -> named.matcher(ledger.file(path).read(SchematicFile.MOST_BYTES))
                        .results()
                        .map(found -> found.group(1))
                        .filter(stem -> !stem.equals(stem(path))))
                .collect(Collectors.toSet());
    }

    private Stream<Path> entries() {
        String[] names = folder.toAbsolutePath().toFile().list();
        return names == null
                ? Stream.empty()
                : Stream.of(names)
                        .filter(name -> !SPARE.matcher(name).matches())
                        .sorted()
                        .map(name -> folder.resolve(name).normalize());
    }

    private Path only(List<Path> found, String what) {
        if (found.size() > 1) {
            throw new BadInput(name() + " has " + found.size() + " " + what + ": "
                    + found.stream().limit(MOST_LISTED).map(Path::toString).collect(Collectors.joining(", "))
                    + (found.size() > MOST_LISTED ? " and more" : "") + ". Name the one that you mean.");
        }
        return found.get(0);
    }

    private String name() {
        return folder.normalize().toString().isEmpty() ? "this folder" : folder.toString();
    }
}
