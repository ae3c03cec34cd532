package chargecalc.design;

import chargecalc.units.BadInput;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A parameter's value as it was typed, and where.
 *
 * @param place how a message names the spot: {@code --vin}, {@code charger.toml:4: vin}
 * @param file the design file that holds it, to which a path in it is relative
 * @param line in that file, or 0
 */
public record Setting(String text, String place, @Nullable Path file, int line) {
    public static Setting of(String text, String place) {
        return new Setting(text, place, null, 0);
    }

    /** One that belongs to the design, as a file's does, where an option only overrides it for a run. */
    public static Setting kept(String text, String place) {
        return new Setting(text, place, Path.of(""), 0);
    }

    /** Reads the text, and puts the place before any complaint. */
    public <T> T read(Function<String, T> reader) {
        try {
            return reader.apply(text.strip());
        } catch (BadInput e) {
            throw place.isEmpty() ? e : e.at(place);
        }
    }

    public BadInput refusal(String why) {
        return new BadInput(why).at(place);
    }

    /** The text as the name of a file. */
    public Path path() {
        try {
            // A design file saved on Windows is checked on Linux.
            return file == null
                    ? Path.of(text.strip())
                    : file.resolveSibling(text.strip().replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw new BadInput(BadInput.quote(text) + " cannot be the name of a file.");
        }
    }
}
