package chargecalc.report.render;

import chargecalc.report.Fields;
import chargecalc.report.Rows;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes CSV as it goes. */
public final class CsvRenderer {
    private CsvRenderer() {}

    public static void write(Rows rows, Writer out) throws IOException {
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
        try {
            csv.writeRecord(rows.columns());
            String[] cells = new String[rows.columns().size()];
            for (List<@Nullable Object> row : rows.rows()) {
                for (int i = 0; i < cells.length; i++) {
                    cells[i] =
                            row.get(i) instanceof String text ? inert(Style.PLAIN.text(text)) : Fields.text(row.get(i));
                }
                csv.writeRecord(cells);
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } finally {
            // Also when the run is cancelled, so that the output ends on a whole row.
            csv.flush();
        }
    }

    /** A spreadsheet would run text that starts like a formula; an apostrophe keeps it text. */
    private static String inert(String text) {
        return !text.isBlank() && "=+-@".indexOf(text.strip().charAt(0)) >= 0 ? "'" + text : text;
    }
}
