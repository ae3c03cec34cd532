package chargecalc.input.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The files that a run, or a whole REPL session, has read or been pointed to. A reader can get a {@link TextFile} only
 * here, so whatever writes can tell what it must not replace.
 */
public final class FileLedger {
    private final Set<Path> paths = ConcurrentHashMap.newKeySet();

    public TextFile file(Path path) {
        paths.add(path);
        return new TextFile(path);
    }

    /** Whether the path leads to one of the files, by whatever name or link. */
    public boolean holds(Path path) {
        return Files.isRegularFile(path) && paths.stream().anyMatch(read -> isSameFile(read, path));
    }

    /** Whether two paths lead to one file, which need not exist yet. */
    public static boolean isSameFile(Path first, Path second) {
        try {
            boolean exist = Files.exists(first) && Files.exists(second);
            return exist ? Files.isSameFile(first, second) : resolved(first).equals(resolved(second));
        } catch (IOException e) {
            return false;
        }
    }

    /** Where a file of this name is or would be, with every link followed. */
    public static Path resolved(Path path) throws IOException {
        Path followed = path.toAbsolutePath();
        for (int links = 0; links < 40 && Files.isSymbolicLink(followed); links++) {
            followed = followed.resolveSibling(Files.readSymbolicLink(followed));
        }
        Path folder = followed.getParent();
        return folder == null ? followed : folder.toRealPath().resolve(followed.getFileName());
    }
}
