package chargecalc.input.kicad;

import chargecalc.circuit.CircuitBuilder;
import chargecalc.circuit.Component;
import chargecalc.circuit.Contacts;
import chargecalc.units.BadInput;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjIntConsumer;

/** Adds one use of a sheet to a circuit: its wires, its labels and its symbols. */
final class SheetTracer {
    /** Whose name a net gets: a power symbol's, then a global label's, then that of the label nearest to the root sheet. */
    private static final int POWER = 0;

    private static final int GLOBAL = 1;
    private static final int LOCAL = 2;

    private static final List<String> LABELS = List.of("label", "global_label", "hierarchical_label");

    private final SchematicFile schematic;
    private final CircuitBuilder circuit;
    private final SchematicFile.Use use;
    private final SheetFile sheet;
    private final WireLayer wires;
    private final WireLayer buses;

    SheetTracer(SchematicFile schematic, SchematicFile.Use use) {
        this.schematic = schematic;
        this.use = use;
        circuit = schematic.circuit();
        sheet = use.sheet();
        wires = new WireLayer(circuit);
        buses = new WireLayer(circuit);
    }

    void trace() {
        List<SExpression> items = sheet.root().children();
        circuit.count(items.size());
        for (SExpression item : items) {
            boolean holdsOn = item.head().equals("junction") || LABELS.contains(item.head());
            for (SExpression anchor :
                    holdsOn ? List.of(item) : item.head().equals("sheet") ? item.all("pin") : List.<SExpression>of()) {
                wires.anchor(sheet.at(anchor));
                buses.anchor(sheet.at(anchor));
            }
        }
        sheet.root().all("wire").forEach(line -> draw(line, wires));
        sheet.root().all("bus").forEach(line -> draw(line, buses));
        for (SExpression item : items) {
            if (LABELS.contains(item.head())) {
                eachNet(item, (name, wire) -> label(item, name, wire));
            } else if (item.head().equals("symbol")) {
                symbol(item);
            } else if (item.head().equals("sheet")) {
                String inner = use.pathOf(item);
                item.all("pin").forEach(pin -> eachNet(pin, (name, wire) -> circuit.join(wire, port(inner, name))));
            }
        }
    }

    private void draw(SExpression line, WireLayer layer) {
        List<Point> points = line.list("pts").stream()
                .map(xy -> Point.of(xy, sheet.path().toString()))
                .toList();
        for (int i = 1; i < points.size(); i++) {
            layer.line(points.get(i - 1), points.get(i));
        }
    }

    /** Visits the net that a label or a sheet's pin is on, or each net of the bus that it is on. */
    private void eachNet(SExpression label, ObjIntConsumer<String> visitor) {
        List<BusNames.Member> members = schematic.busNames().members(label.word(0));
        if (members.isEmpty()) {
            visitor.accept(label.word(0), wires.at(sheet.at(label)));
        }
        for (BusNames.Member member : members) {
            visitor.accept(
                    member.name(), circuit.wire("bus " + circuit.root(buses.at(sheet.at(label))) + " " + member.key()));
        }
    }

    private void label(SExpression label, String name, int wire) {
        local(name, wire);
        if (label.head().equals("global_label")) {
            global(name, wire, GLOBAL);
        } else if (label.head().equals("hierarchical_label")) {
            circuit.join(wire, port(use.path(), name));
            // A sheet that is read without its parent does not show what lies beyond its ports.
            if (use.depth() == 0 && use.isPartial()) {
                circuit.pin(
                        circuit.add(new Component("port " + name, "", "", "", Map.of(), sheet.place(label))),
                        "1",
                        name,
                        "",
                        wire);
            }
        }
    }

    private void symbol(SExpression placed) {
        Map<String, String> fields = placed.properties();
        Optional<SExpression> instance = schematic.instance(placed, use);
        for (String field : List.of("Reference", "Value", "Footprint")) {
            instance.map(own -> own.text(field.toLowerCase(Locale.ROOT)))
                    .filter(text -> !text.isEmpty())
                    .ifPresent(text -> fields.put(field, SExpression.plain(text)));
        }
        LibrarySymbol symbol = sheet.symbolOf(placed).orElseGet(() -> lost(placed, fields));
        if (placed.text("lib_id").contains("SW_DIP")) {
            symbol.facingPins().ifPresent(poles -> fields.put(Contacts.FACING, poles));
        }
        int unit = whole(instance.map(own -> own.text("unit")).orElse(placed.text("unit")), 1);
        int style = whole(placed.text("convert") + placed.text("body_style"), 1);
        int degrees = whole(placed.child("at").map(at -> at.word(2)).orElse(""), 0);
        Optional<Component> part =
                symbol.isPower() || fields.getOrDefault("Reference", "").startsWith("#")
                        ? Optional.empty()
                        : Optional.of(schematic.part(component(placed, fields), unit));
        circuit.count(symbol.pins().size());
        for (LibrarySymbol.SymbolPin pin : symbol.pins()) {
            if (!pin.isIn(unit, style)) {
                continue;
            }
            int wire = pin.type().equals("no_connect") && pin.isHidden()
                    ? circuit.wire()
                    : wires.at(pin.at().placed(degrees, placed.text("mirror"), sheet.at(placed)));
            if (pin.type().equals("power_in") && (symbol.isPower() || pin.isHidden())) {
                String name =
                        symbol.isPower() && sheet.namesPowerByValue() ? fields.getOrDefault("Value", "") : pin.name();
                local(name, wire);
                if (!symbol.isLocal()) {
                    global(name, wire, symbol.isPower() ? POWER : GLOBAL);
                }
            }
            part.ifPresent(own -> pin.numbers()
                    .forEach(number -> circuit.pin(own, number, SExpression.plain(pin.name()), pin.type(), wire)));
        }
    }

    /** The circuit is read without the part, unless it may be one that sets the charger or names a rail. */
    private LibrarySymbol lost(SExpression placed, Map<String, String> fields) {
        String ref = fields.getOrDefault("Reference", "?");
        if (ref.matches("R\\d.*|#PWR.*")) {
            throw new BadInput(
                            "the sheet has no copy of " + BadInput.quote(ref)
                                    + "'s symbol, so its pins cannot be placed. Restore the symbol in KiCad, or give the board.")
                    .at(sheet.place(placed).toString());
        }
        schematic.lost().add(ref);
        return new LibrarySymbol(false, false, List.of());
    }

    private Component component(SExpression placed, Map<String, String> fields) {
        if (placed.has("dnp") || use.isUnfitted()) {
            fields.keySet().removeIf("dnp"::equalsIgnoreCase);
            fields.put("dnp", "yes");
        }
        if (placed.text("on_board").equals("no")) {
            fields.put("exclude from board", "yes");
        }
        return new Component(
                fields.getOrDefault("Reference", "?"),
                fields.getOrDefault("Value", ""),
                SExpression.bare(placed.text("lib_id")),
                SExpression.bare(fields.getOrDefault("Footprint", "")),
                fields,
                sheet.place(placed));
    }

    /** On one sheet, labels of every kind and power symbols are joined by their names. */
    private void local(String name, int wire) {
        circuit.join(wire, circuit.wire("local " + use.path() + " " + SExpression.plain(name)));
        circuit.name(wire, name, LOCAL + use.depth());
    }

    private void global(String name, int wire, int rank) {
        circuit.join(wire, circuit.wire("global " + SExpression.plain(name)));
        circuit.name(wire, name, rank);
    }

    private int port(String path, String name) {
        return circuit.wire("port " + path + " " + SExpression.plain(name));
    }

    private static int whole(String text, int otherwise) {
        return text.matches("-?\\d{1,6}(\\.0*)?") ? (int) Double.parseDouble(text) : otherwise;
    }
}
