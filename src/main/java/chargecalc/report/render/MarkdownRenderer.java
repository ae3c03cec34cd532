package chargecalc.report.render;

import chargecalc.report.Detail;
import chargecalc.report.Page;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;

/** Writes a page as GitHub's Markdown, for a pull request or a design review. */
public final class MarkdownRenderer {
    private MarkdownRenderer() {}

    public static void write(Page page, Writer out) throws IOException {
        out.write(page.blocks(Detail.FULL).stream().map(MarkdownRenderer::block).collect(Collectors.joining("\n")));
    }

    private static String block(Page.Block block) {
        if (block instanceof Page.Heading heading) {
            return "### " + Markup.markdown(heading.text()) + "\n";
        }
        if (block instanceof Page.Paragraph paragraph) {
            return Markup.markdown(paragraph.text()) + "\n";
        }
        if (block instanceof Page.Remarks remarks) {
            return remarks.findings().stream()
                    .map(finding -> "- **" + finding.severity().key() + "** `" + finding.rule() + "`: "
                            + Markup.markdown(finding.message()) + "\n")
                    .collect(Collectors.joining());
        }
        return block instanceof Page.Grid grid
                ? grid(grid)
                : String.join("\n", ((Page.Verbatim) block).lines()).indent(4);
    }

    /** A Markdown table must have a header, so a grid without one becomes a list. */
    private static String grid(Page.Grid grid) {
        StringBuilder text = new StringBuilder();
        if (!grid.header().isEmpty()) {
            text.append(row(grid.header()))
                    .append(grid.alignment().replace("<", "|---").replace(">", "|--:"))
                    .append("|\n");
        }
        for (List<String> row : grid.rows()) {
            text.append(
                    grid.header().isEmpty()
                            ? "- **" + Markup.markdown(row.get(0)) + "**: "
                                    + cells(
                                            row.subList(1, row.size()).stream()
                                                    .filter(cell -> !cell.isEmpty())
                                                    .toList(),
                                            "; ")
                                    + "\n"
                            : row(row));
        }
        return text.toString();
    }

    private static String row(List<String> cells) {
        return "| " + cells(cells, " | ") + " |\n";
    }

    private static String cells(List<String> cells, String separator) {
        return cells.stream().map(Markup::markdown).collect(Collectors.joining(separator));
    }
}
