package chargecalc.input.kicad;

import chargecalc.circuit.ChargerPart;
import chargecalc.circuit.Circuit;
import chargecalc.circuit.CircuitBuilder;
import chargecalc.circuit.Component;
import chargecalc.circuit.Place;
import chargecalc.units.BadInput;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads a KiCad netlist of version D or E. */
public final class NetlistFile {
    private static final String EXPORT = "Export it with 'kicad-cli sch export netlist', in the default format.";
    private static final Set<String> WANTED = Set.of(
            "version components comp ref value footprint fields field property name libsource lib part libparts libpart aliases alias pins pin num nets net node pinfunction pintype"
                    .split(" "));

    private record Node(String ref, String number, String name, String type, int wire) {}

    /** A component, and its symbol with the library's name. */
    private record Entry(Component part, String symbol) {}

    private final String file;
    private final CircuitBuilder circuit;
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Map<String, Map<String, String>> pinNames = new HashMap<>();
    private final List<Node> nodes = new ArrayList<>();

    private NetlistFile(String file) {
        this.file = file;
        circuit = new CircuitBuilder(file);
    }

    public static Circuit read(String text, String file) {
        NetlistFile netlist = new NetlistFile(file);
        String version = new SExpressionParser(text, file, EXPORT, WANTED)
                .visiting(2, netlist::add)
                .root()
                .text("version");
        if (!version.equalsIgnoreCase("D") && !version.equalsIgnoreCase("E")) {
            throw new BadInput(file + " is a netlist of version " + BadInput.quote(version)
                    + ", and only D and E are read. " + EXPORT);
        }
        return netlist.connect();
    }

    private void add(String section, SExpression entry) {
        switch (section) {
            case "components" -> component(entry);
            case "libparts" -> {
                Map<String, String> names = new LinkedHashMap<>();
                entry.list("pins").forEach(pin -> names.put(pin.text("num"), pin.text("name")));
                entry.list("aliases")
                        .forEach(alias -> pinNames.putIfAbsent(entry.text("lib") + ":" + alias.text(), names));
                pinNames.put(symbol(entry), names);
            }
            case "nets" -> {
                int wire = circuit.wire();
                circuit.name(wire, entry.text("name"), 0);
                entry.all("node")
                        .forEach(node -> nodes.add(new Node(
                                node.text("ref"),
                                node.text("pin"),
                                node.text("pinfunction"),
                                node.text("pintype"),
                                wire)));
            }
            default -> {}
        }
    }

    private void component(SExpression entry) {
        Map<String, String> fields = new HashMap<>();
        entry.list("fields").forEach(field -> fields.put(field.text("name"), field.text()));
        // KiCad's own marks, such as dnp, are properties that have no value.
        entry.all("property")
                .forEach(property -> fields.put(
                        property.text("name"), property.child("value").isEmpty() ? "yes" : property.text("value")));
        String symbol = entry.child("libsource").map(NetlistFile::symbol).orElse("");
        Place place = new Place(file, entry.line());
        Component part = circuit.add(new Component(
                entry.text("ref"),
                SExpression.plain(entry.text("value")),
                SExpression.bare(symbol),
                SExpression.bare(entry.text("footprint")),
                fields,
                place));
        if (entries.put(entry.text("ref"), new Entry(part, symbol)) != null) {
            throw new BadInput("two parts have the reference " + BadInput.quote(entry.text("ref"))
                            + ". Annotate the schematic, and export it again.")
                    .at(place.toString());
        }
    }

    private Circuit connect() {
        for (Node node : nodes) {
            Entry entry = entries.get(node.ref());
            if (entry != null) {
                String name = node.name().isEmpty() ? pinNames(entry).getOrDefault(node.number(), "") : node.name();
                circuit.pin(entry.part(), node.number(), SExpression.plain(name), node.type(), node.wire());
            }
        }
        // Older versions leave a pin that goes nowhere out of the nets. No charger has more pins than this.
        for (Entry entry : entries.values()) {
            if (pinNames(entry).size() <= ChargerPart.MOST_PINS) {
                pinNames(entry).forEach((number, name) -> circuit.pin(entry.part(), number, name, "", circuit.wire()));
            }
        }
        return circuit.build();
    }

    private Map<String, String> pinNames(Entry entry) {
        return pinNames.getOrDefault(entry.symbol(), Map.of());
    }

    private static String symbol(SExpression source) {
        return source.text("lib") + ":" + SExpression.plain(source.text("part"));
    }
}
