package chargecalc.input.kicad;

import chargecalc.circuit.ChargerPart;
import chargecalc.circuit.Circuit;
import chargecalc.circuit.Component;
import chargecalc.circuit.Terminal;
import chargecalc.input.text.TextFile;
import chargecalc.units.BadInput;
import chargecalc.units.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads a KiCad netlist of version D or E. */
public final class NetlistFile {
    static final int MOST_BYTES = 32 * TextFile.MEGABYTE;
    static final String EXPORT = "Export it with 'kicad-cli sch export netlist', in the default format.";
    private static final int LONGEST = 200;

    private record Node(String ref, String number, String name, String type, int net) {}

    private final String file;
    private final Map<String, Component> components = new LinkedHashMap<>();
    private final Map<String, Map<String, String>> pinNames = new HashMap<>();
    private final List<String> netNames = new ArrayList<>();
    private final List<Node> nodes = new ArrayList<>();

    private NetlistFile(String file) {
        this.file = file;
    }

    public static Circuit read(TextFile source) {
        String text = source.read(MOST_BYTES).replace("\r\n", "\n").replace('\r', '\n');
        String file = source.toString();
        if (!Pattern.compile("(?i)\\s*\\(\\s*export\\b").matcher(text).lookingAt()) {
            throw new BadInput(file + " is not a KiCad netlist, which starts with '(export'. " + EXPORT);
        }
        NetlistFile netlist = new NetlistFile(file);
        String version = SExpression.read(text, file, netlist::add).text("version");
        if (!version.equalsIgnoreCase("D") && !version.equalsIgnoreCase("E")) {
            throw new BadInput(file + " is a netlist of version " + BadInput.quote(version)
                    + ", and only D and E are read. " + EXPORT);
        }
        return netlist.connect();
    }

    private void add(String section, SExpression entry) {
        switch (section) {
            case "components" -> {
                Component component = component(entry);
                if (components.put(component.ref(), component) != null) {
                    throw new BadInput("two parts have the reference " + BadInput.quote(component.ref())
                                    + ". Annotate the schematic, and export it again.")
                            .at(file + ":" + entry.line());
                }
            }
            case "libparts" -> {
                Map<String, String> names = new LinkedHashMap<>();
                entry.list("pins").forEach(pin -> names.put(pin.text("num"), pin.text("name")));
                entry.list("aliases")
                        .forEach(alias -> pinNames.putIfAbsent(symbol(entry.text("lib"), alias.text()), names));
                pinNames.put(symbol(entry.text("lib"), entry.text("part")), names);
            }
            case "nets" -> {
                for (SExpression node : entry.children()) {
                    if (node.head().equals("node")) {
                        nodes.add(new Node(
                                node.text("ref"),
                                node.text("pin"),
                                node.text("pinfunction"),
                                node.text("pintype"),
                                netNames.size()));
                    }
                }
                netNames.add(entry.text("name"));
            }
            default -> {}
        }
    }

    private static Component component(SExpression entry) {
        Map<String, String> fields = new HashMap<>();
        entry.list("fields").forEach(field -> fields.put(Spelling.fold(field.text("name")), cut(field.text())));
        for (SExpression property : entry.children()) {
            if (property.head().equals("property")) {
                // KiCad's own marks, such as dnp, are properties that have no value.
                fields.put(
                        Spelling.fold(property.text("name")),
                        property.child("value").isEmpty() ? "yes" : cut(property.text("value")));
            }
        }
        Optional<SExpression> source = entry.child("libsource");
        return new Component(
                cut(entry.text("ref")),
                cut(entry.text("value")),
                source.map(found -> found.text("lib")).orElse(""),
                source.map(found -> cut(found.text("part"))).orElse(""),
                Map.copyOf(fields),
                entry.line());
    }

    private Circuit connect() {
        Map<String, Map<String, Terminal>> pins = new HashMap<>();
        for (Node node : nodes) {
            Component component = components.get(node.ref());
            if (component != null) {
                String name = node.name().isEmpty() ? pinNames(component).getOrDefault(node.number(), "") : node.name();
                pins.computeIfAbsent(node.ref(), ref -> new LinkedHashMap<>())
                        .put(node.number(), new Terminal(component, node.number(), name, node.type(), node.net()));
            }
        }
        int loose = 0;
        List<Terminal> terminals = new ArrayList<>();
        for (Component component : components.values()) {
            Map<String, Terminal> own = pins.getOrDefault(component.ref(), new LinkedHashMap<>());
            // Older versions leave a pin that goes nowhere out of the nets. No charger has more pins than this.
            if (pinNames(component).size() <= ChargerPart.MOST_PINS) {
                for (Map.Entry<String, String> pin : pinNames(component).entrySet()) {
                    own.putIfAbsent(pin.getKey(), new Terminal(component, pin.getKey(), pin.getValue(), "", --loose));
                }
            }
            terminals.addAll(own.values());
        }
        return new Circuit(file, List.copyOf(components.values()), terminals, netNames);
    }

    private Map<String, String> pinNames(Component component) {
        return pinNames.getOrDefault(symbol(component.library(), component.symbol()), Map.of());
    }

    private static String symbol(String library, String part) {
        return library + ":" + part.replace("{slash}", "/");
    }

    private static String cut(String text) {
        return (text.length() > LONGEST ? text.substring(0, LONGEST) : text).replace("{slash}", "/");
    }
}
