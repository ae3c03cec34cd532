package chargecalc.report.render;

import chargecalc.report.Page;
import chargecalc.review.Finding;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;

/** Lays a page out for a terminal. */
public final class TextRenderer {
    private static final int WIDTH = 100;
    private static final int NARROWEST_WRAP = 24;
    private static final String GAP = "  ";

    private final Writer out;
    private final Style style;

    public TextRenderer(Writer out, Style style) {
        this.out = out;
        this.style = style;
    }

    public void page(Page page) throws IOException {
        Page.Block previous = null;
        for (Page.Block block : page.blocks()) {
            if (previous != null && !(previous instanceof Page.Heading)) {
                out.write('\n');
            }
            if (block instanceof Page.Heading heading) {
                out.write(style.bold(style.text(heading.text())) + "\n");
            } else if (block instanceof Page.Paragraph paragraph) {
                String indent = previous instanceof Page.Heading ? GAP : "";
                wrap(indent, indent.length(), indent.length(), style.text(paragraph.text()));
            } else if (block instanceof Page.Grid grid) {
                grid(grid);
            } else if (block instanceof Page.Remarks remarks) {
                findings(remarks.findings());
            } else if (block instanceof Page.Verbatim verbatim) {
                out.write(String.join("\n", verbatim.lines()) + "\n");
            }
            previous = block;
        }
    }

    public static String text(List<Finding> findings, Style style) {
        StringWriter text = new StringWriter();
        try {
            new TextRenderer(text, style).findings(findings);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private void findings(List<Finding> findings) throws IOException {
        for (Finding finding : findings) {
            String severity = finding.severity().key();
            String rule = " [" + finding.rule() + "] ";
            wrap(
                    style.status(severity) + rule,
                    severity.length() + rule.length(),
                    GAP.length(),
                    style.text(finding.message()));
        }
    }

    private void grid(Page.Grid grid) throws IOException {
        int[] widths = new int[grid.alignment().length()];
        measure(grid.header(), widths, grid);
        for (List<String> row : grid.rows()) {
            measure(row, widths, grid);
        }
        if (!grid.header().isEmpty()) {
            row(grid.header(), widths, grid.alignment(), true);
        }
        for (List<String> row : grid.rows()) {
            row(row, widths, grid.alignment(), false);
        }
    }

    /** A row's last cell may run on under the columns that the row lacks. */
    private void measure(List<String> row, int[] widths, Page.Grid grid) {
        for (int i = 0; i < row.size(); i++) {
            if (i < row.size() - 1 || grid.alignment().charAt(i) == '>') {
                widths[i] = Math.max(widths[i], style.text(row.get(i)).length());
            }
        }
    }

    private void row(List<String> cells, int[] widths, String alignment, boolean header) throws IOException {
        StringBuilder line = new StringBuilder(GAP);
        int column = GAP.length();
        for (int i = 0; i < cells.size(); i++) {
            String cell = style.text(cells.get(i));
            boolean left = alignment.charAt(i) == '<';
            if (left && i == cells.size() - 1 && !header) {
                wrap(line.toString(), column, column, cell);
                return;
            }
            String padding = " ".repeat(Math.max(0, widths[i] - cell.length()));
            String painted = header ? style.paint("4", cell) : style.status(cell);
            line.append(left ? painted + padding : padding + painted).append(GAP);
            column += widths[i] + GAP.length();
        }
        out.write(line.toString().stripTrailing() + "\n");
    }

    /** Writes the text after a lead that takes {@code used} columns. A number stays on a line with its unit. */
    private void wrap(String lead, int used, int indent, String text) throws IOException {
        String start = lead;
        int room = Math.max(NARROWEST_WRAP, WIDTH - used);
        String rest = text;
        while (rest.length() > room) {
            int cut = rest.lastIndexOf(' ', room);
            while (cut > 0 && Character.isDigit(rest.charAt(cut - 1)) && rest.lastIndexOf(' ', cut - 1) > 0) {
                cut = rest.lastIndexOf(' ', cut - 1);
            }
            cut = cut > 0 ? cut : rest.indexOf(' ', room);
            if (cut < 0) {
                break;
            }
            out.write(start + rest.substring(0, cut) + "\n");
            rest = rest.substring(cut + 1);
            start = " ".repeat(indent);
            room = Math.max(NARROWEST_WRAP, WIDTH - indent);
        }
        out.write((start + rest).stripTrailing() + "\n");
    }
}
