package chargecalc.report.render;

import chargecalc.report.Fields;
import chargecalc.report.Report;
import chargecalc.report.Rows;
import chargecalc.units.BadInput;
import chargecalc.units.Spelling;
import java.io.IOException;
import java.io.Writer;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Picks one value out of a report's JSON, by a path such as {@code rprog_ohm} or {@code phases.1.start_s}. */
public record Getter(@Nullable Object value) {
    public static Getter of(Report report, String path) {
        Object value = report.json();
        for (String step : path.split("\\.", -1)) {
            value = child(value, step);
        }
        return new Getter(value);
    }

    /** A plain value is written bare, an absent one as an empty line, and anything else as JSON. */
    public void write(Writer out, Style style) throws IOException {
        if (Fields.isPlain(value)) {
            out.write(style.text(Fields.text(value)) + "\n");
        } else {
            JsonRenderer.write(value, out, style);
        }
    }

    private static @Nullable Object child(@Nullable Object parent, String step) {
        if (parent instanceof Fields fields) {
            Set<String> keys = fields.entries().keySet();
            if (!keys.contains(step)) {
                throw new BadInput("the result has no key " + BadInput.quote(step) + "." + Spelling.hint(step, keys)
                        + " Its keys are " + String.join(", ", keys) + ".");
            }
            return fields.entries().get(step);
        }
        Object list = parent instanceof Rows rows ? Rows.lazily(rows.rows(), rows::fields) : parent;
        if (!(list instanceof Iterable<?> items)) {
            throw new BadInput("there is nothing under a plain value, so " + BadInput.quote(step)
                    + " cannot follow it. Leave it out.");
        }
        int index = 0;
        for (Object item : items) {
            if (Integer.toString(index++).equals(step)) {
                return item;
            }
        }
        throw new BadInput(BadInput.quote(step) + " is not a place in a list of " + index + ". Count from 0.");
    }
}
