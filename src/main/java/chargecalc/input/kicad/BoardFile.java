package chargecalc.input.kicad;

import chargecalc.circuit.Circuit;
import chargecalc.circuit.CircuitBuilder;
import chargecalc.circuit.Component;
import chargecalc.circuit.Place;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads a {@code .kicad_pcb}, which lists the net of every pad. */
public final class BoardFile {
    private static final Set<String> WANTED =
            Set.of("module footprint fp_text property attr pad net pinfunction pintype".split(" "));

    private BoardFile() {}

    /** {@code symbols} give the names that a board of KiCad 5 lacks. */
    public static Circuit read(String text, String file, LegacySymbols symbols) {
        CircuitBuilder circuit = new CircuitBuilder(file);
        new SExpressionParser(text, file, SchematicFile.RESAVE, WANTED)
                .visiting(1, (root, entry) -> {
                    if (entry.head().equals("module") || entry.head().equals("footprint")) {
                        add(entry, new Place(file, entry.line()), symbols, circuit);
                    }
                })
                .root();
        return circuit.build();
    }

    private static void add(SExpression footprint, Place place, LegacySymbols symbols, CircuitBuilder circuit) {
        Map<String, String> fields = footprint.properties();
        for (SExpression text : footprint.all("fp_text")) {
            switch (text.word(0)) {
                case "reference" -> fields.put("Reference", text.word(1));
                case "value" -> fields.put("Value", SExpression.plain(text.word(1)));
                default -> {}
            }
        }
        if (footprint.child("attr").filter(attributes -> attributes.has("dnp")).isPresent()) {
            fields.put("dnp", "yes");
        }
        // KiCad 7 writes its own marks as properties with no text.
        fields.computeIfPresent("dnp", (name, mark) -> mark.isEmpty() ? "yes" : mark);
        List<SExpression> pads = footprint.all("pad").stream()
                .filter(pad -> !pad.word(0).isEmpty())
                .toList();
        if (pads.isEmpty()) {
            return;
        }
        String ref = fields.getOrDefault("Reference", "?");
        Component part = circuit.add(new Component(
                ref,
                fields.getOrDefault("Value", ""),
                symbols.name(ref),
                SExpression.bare(footprint.word(0)),
                fields,
                place));
        Set<String> wired = new HashSet<>();
        for (SExpression pad : pads) {
            String number = pad.word(0);
            // Up to KiCad 9 a net's number comes before its name.
            String net = pad.child("net")
                    .map(found -> found.word(Math.max(0, found.words().size() - 1)))
                    .orElse("");
            String name = pad.text("pinfunction").isEmpty() ? symbols.pin(ref, number) : pad.text("pinfunction");
            int wire = net.isEmpty() || !wired.add(number) ? circuit.wire() : circuit.named(net);
            circuit.pin(
                    part, number, SExpression.plain(name), pad.text("pintype").split("\\+", -1)[0], wire);
        }
    }
}
