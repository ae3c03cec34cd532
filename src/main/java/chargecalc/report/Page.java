package chargecalc.report;

import chargecalc.review.Finding;
import java.util.ArrayList;
import java.util.List;

/** What a person reads: headings, paragraphs and grids of text that is already rounded. */
public final class Page {
    /** A part of a page. */
    public sealed interface Block permits Heading, Paragraph, Grid, Verbatim, Remarks {}

    /** A line in bold. */
    public record Heading(String text) implements Block {}

    /** Text that is wrapped. */
    public record Paragraph(String text) implements Block {}

    /** Lines that are laid out already, such as a plot. */
    public record Verbatim(List<String> lines) implements Block {}

    /** Findings, each in full. */
    public record Remarks(List<Finding> findings) implements Block {}

    /**
     * Rows of cells. The last column wraps if it is aligned left.
     *
     * @param header none for a list of names and values
     * @param alignment a {@code <} or a {@code >} for each column
     */
    public record Grid(List<String> header, String alignment, Iterable<List<String>> rows) implements Block {}

    private final List<Block> blocks = new ArrayList<>();

    public Page heading(String text) {
        return add(new Heading(text));
    }

    public Page paragraph(String text) {
        return add(new Paragraph(text));
    }

    public Page grid(String alignment, List<String> header, Iterable<List<String>> rows) {
        return add(new Grid(header, alignment, rows));
    }

    /** Rows of a name, a value and perhaps a remark. */
    public Page facts(List<List<String>> rows) {
        return grid("<<<", List.of(), rows);
    }

    public Page verbatim(List<String> lines) {
        return add(new Verbatim(lines));
    }

    public Page findings(List<Finding> findings) {
        return findings.isEmpty() ? this : add(new Remarks(findings));
    }

    public List<Block> blocks() {
        return blocks;
    }

    private Page add(Block block) {
        blocks.add(block);
        return this;
    }
}
