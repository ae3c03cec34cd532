package chargecalc.report.pages;

import static chargecalc.units.Unit.AMP;
import static chargecalc.units.Unit.CELSIUS;
import static chargecalc.units.Unit.SECOND;

import chargecalc.calc.PartsList;
import chargecalc.calc.Programming;
import chargecalc.design.Design;
import chargecalc.design.Parameter;
import chargecalc.design.Specimen;
import chargecalc.explore.Candidate;
import chargecalc.explore.Search;
import chargecalc.parts.Pin;
import chargecalc.report.Fields;
import chargecalc.report.Page;
import chargecalc.report.Report;
import chargecalc.report.Rows;
import chargecalc.units.Unit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The report of {@code design}. */
public record SearchReport(Search search) {
    public Report report() {

        List<String> columns = Stream.of(
                        List.of("chip", "rprog_ohm", "r1_ohm", "r2_ohm"), MeasureColumns.KEYS, List.of("warnings"))
                .flatMap(List::stream)
                .toList();
        Rows rows = Rows.of(columns, search.candidates(), SearchReport::exported);
        Fields fields = new Fields()
                .put("candidates", rows)
                .put(
                        "rejected",
                        Rows.of(
                                List.of("chip", "rule", "reason"),
                                search.rejections(),
                                out -> Rows.row(out.chip(), out.rule(), out.reason())))
                .put(
                        "parts",
                        Rows.of(
                                List.of("part", "value", "unit", "where"),
                                parts(),
                                item -> Rows.row(
                                        item.name(), item.value(), item.unit().keySuffix(), item.where())));
        return new Report(fields, rows, () -> withParts(page().findings(search.findings())), search.findings());
    }

    /** For the top of the best design's file. */
    public String heading() {
        Candidate best = search.candidates().get(0);
        return Phrases.design(best.design()) + ". A typical board charges in "
                + SECOND.show(best.measures().chargeTime()) + ", and its junction peaks at "
                + CELSIUS.show(best.measures().peakJunction()) + ". It passes 'chargecalc check'"
                + (best.warnings().isEmpty() ? "." : ", with warnings: " + String.join(", ", best.warnings()) + ".");
    }

    /** What to say above a parameter in the best design's file. */
    public String comment(Parameter parameter) {
        Design design = search.candidates().get(0).design();
        return switch (parameter) {
            case CHIP ->
                design.chip().about().packaging()
                        + (design.chip().enable() == null
                                ? ""
                                : "; CE " + design.chip().enable().description());
            case RPROG ->
                "From " + design.chip().nameOf(Pin.PROG) + " to ground, ±1 %: "
                        + AMP.range(Programming.of(design).current()) + " at the tolerance limits";
            case R1 ->
                "R1: " + design.chip().controls().network().placeOfR1() + ", ±1 %. The chip charges from "
                        + Specimen.typical(design).trips().show().replaceFirst("^from ", "");
            case R2 -> "R2: " + design.chip().controls().network().placeOfR2() + ", ±1 %";
            default -> "";
        };
    }

    private List<PartsList.Item> parts() {
        return search.candidates().isEmpty()
                ? List.of()
                : PartsList.of(search.candidates().get(0).design());
    }

    private Page withParts(Page page) {
        return parts().isEmpty()
                ? page
                : page.heading("Parts for the "
                                + search.candidates().get(0).design().chip().name())
                        .facts(parts().stream()
                                .map(item -> List.of(item.name(), item.unit().show(item.value()), item.where()))
                                .toList());
    }

    private Page page() {
        Design brief = search.brief();
        Page page = new Page()
                .heading(search.candidates().isEmpty() ? "No design passes" : "Designs that pass, best first")
                .paragraph("For " + Phrases.needs(brief) + ", "
                        + (brief.has(Parameter.MAX_TIME)
                                ? "with the gentlest current that is done in "
                                        + SECOND.show(
                                                brief.spread(Parameter.MAX_TIME).min())
                                : "aiming at " + Phrases.rate(Search.RATE))
                        + ".");
        boolean divider = search.candidates().stream()
                .anyMatch(candidate -> candidate.design().has(Parameter.R1));
        List<Parameter> parts =
                divider ? List.of(Parameter.RPROG, Parameter.R1, Parameter.R2) : List.of(Parameter.RPROG);
        if (!search.candidates().isEmpty()) {
            List<String> header = Stream.of(
                            List.of("Chip", "R_PROG", "R1", "R2").subList(0, parts.size() + 1),
                            MeasureColumns.HEADER,
                            List.of("Warnings"))
                    .flatMap(List::stream)
                    .toList();
            page.grid(
                    "<" + ">".repeat(header.size() - 2) + "<",
                    header,
                    Rows.lazily(search.candidates(), candidate -> shown(candidate, parts)));
        }
        // The variants of a family mostly fall out for one reason, which is said once.
        Map<List<String>, String> reasons = search.rejections().stream()
                .collect(Collectors.groupingBy(
                        out -> List.of(out.rule(), out.reason()),
                        LinkedHashMap::new,
                        Collectors.mapping(Search.Rejection::chip, Collectors.joining(", "))));
        return reasons.isEmpty()
                ? page
                : page.grid(
                        "<<",
                        List.of("Fell out on", ""),
                        Rows.lazily(
                                reasons.entrySet(),
                                group -> List.of(
                                        group.getKey().get(0),
                                        group.getValue() + ": " + group.getKey().get(1))));
    }

    private static List<String> shown(Candidate candidate, List<Parameter> parts) {
        List<String> cells = new ArrayList<>(List.of(candidate.design().chip().name()));
        parts.forEach(part -> cells.add(Phrases.or(Unit.OHM, ohms(candidate, part), "none")));
        cells.addAll(MeasureColumns.shown(candidate.measures()));
        cells.add(String.join(", ", candidate.warnings()));
        return cells;
    }

    private static List<@Nullable Object> exported(Candidate candidate) {
        List<@Nullable Object> row = new ArrayList<>(Rows.row(
                candidate.design().chip().name(),
                ohms(candidate, Parameter.RPROG),
                ohms(candidate, Parameter.R1),
                ohms(candidate, Parameter.R2)));
        row.addAll(MeasureColumns.exported(candidate.measures()));
        row.add(candidate.warnings().isEmpty() ? null : String.join(" ", candidate.warnings()));
        return row;
    }

    private static double ohms(Candidate candidate, Parameter resistor) {
        return candidate.design().has(resistor) ? candidate.design().typ(resistor) : Double.NaN;
    }
}
