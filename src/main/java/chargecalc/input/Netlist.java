package chargecalc.input;

import chargecalc.units.BadInput;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A KiCad netlist of version D or E: its components, and the nets that join their pins. */
final class Netlist {
    static final int MOST_BYTES = 32 * TextFile.MEGABYTE;
    static final String EXPORT = "Export it with 'kicad-cli sch export netlist', in the default format.";

    /**
     * A pin of a component.
     *
     * @param net the same for nets that a link of no resistance joins; negative and unique where the pin is on none
     */
    record Terminal(Component component, String number, String name, String type, int net) {}

    private record Node(String ref, String number, String name, String type, int net) {}

    private final String file;
    private final Map<String, Component> components = new LinkedHashMap<>();
    private final Map<String, Map<String, String>> pinNames = new HashMap<>();
    private final List<String> netNames = new ArrayList<>();
    private final Map<String, List<Terminal>> byRef = new HashMap<>();
    private final Map<Integer, List<Terminal>> byNet = new HashMap<>();

    private Netlist(String file) {
        this.file = file;
    }

    static Netlist read(TextFile source) {
        String text = source.read(MOST_BYTES).replace("\r\n", "\n").replace('\r', '\n');
        String file = source.toString();
        if (!Pattern.compile("(?i)\\s*\\(\\s*export\\b").matcher(text).lookingAt()) {
            throw new BadInput(file + " is not a KiCad netlist, which starts with '(export'. " + EXPORT);
        }
        Netlist netlist = new Netlist(file);
        List<Node> nodes = new ArrayList<>();
        String version = Expression.read(text, file, (section, entry) -> netlist.add(section, entry, nodes))
                .text("version");
        if (!version.equalsIgnoreCase("D") && !version.equalsIgnoreCase("E")) {
            throw new BadInput(file + " is a netlist of version " + BadInput.quote(version)
                    + ", and only D and E are read. " + EXPORT);
        }
        netlist.connect(nodes);
        return netlist;
    }

    String file() {
        return file;
    }

    Collection<Component> components() {
        return components.values();
    }

    List<Terminal> terminals(Component component) {
        return byRef.getOrDefault(component.ref(), List.of());
    }

    List<Terminal> on(int net) {
        return byNet.getOrDefault(net, List.of());
    }

    String name(int net) {
        return net < 0 ? "" : netNames.get(net);
    }

    /** The net at the other end of a part that has two pins. */
    int across(Terminal terminal) {
        List<Terminal> ends = terminals(terminal.component());
        return ends.size() != 2
                ? terminal.net()
                : ends.get(ends.get(0).equals(terminal) ? 1 : 0).net();
    }

    private void add(String section, Expression entry, List<Node> nodes) {
        switch (section) {
            case "components" -> {
                Component component = Component.of(entry);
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
                for (Expression node : entry.children()) {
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

    private void connect(List<Node> nodes) {
        int[] joined = joined(nodes);
        Map<String, Map<String, Terminal>> pins = new HashMap<>();
        for (Node node : nodes) {
            Component component = components.get(node.ref());
            if (component != null) {
                String name = node.name().isEmpty() ? pinNames(component).getOrDefault(node.number(), "") : node.name();
                pins.computeIfAbsent(node.ref(), ref -> new LinkedHashMap<>())
                        .put(
                                node.number(),
                                new Terminal(component, node.number(), name, node.type(), root(joined, node.net())));
            }
        }
        int loose = 0;
        for (Component component : components.values()) {
            Map<String, Terminal> own = pins.getOrDefault(component.ref(), new LinkedHashMap<>());
            // Older versions leave a pin that goes nowhere out of the nets. No charger has more pins than this.
            if (pinNames(component).size() <= ChargerPart.MOST_PINS) {
                for (Map.Entry<String, String> pin : pinNames(component).entrySet()) {
                    own.putIfAbsent(pin.getKey(), new Terminal(component, pin.getKey(), pin.getValue(), "", --loose));
                }
            }
            byRef.put(component.ref(), List.copyOf(own.values()));
            own.values()
                    .forEach(terminal -> byNet.computeIfAbsent(terminal.net(), net -> new ArrayList<>(2))
                            .add(terminal));
        }
    }

    private Map<String, String> pinNames(Component component) {
        return pinNames.getOrDefault(symbol(component.library(), component.symbol()), Map.of());
    }

    private static String symbol(String library, String part) {
        return library + ":" + part.replace("{slash}", "/");
    }

    /** A forest in which nets that are linked share a root. The root is one that the user named, if any is. */
    private int[] joined(List<Node> nodes) {
        int[] parents = IntStream.range(0, netNames.size()).toArray();
        Map<String, Integer> firstEnds = new HashMap<>();
        for (Node node : nodes) {
            Component component = components.get(node.ref());
            if (component != null && component.isLink()) {
                int first = root(parents, firstEnds.computeIfAbsent(node.ref(), ref -> node.net()));
                int second = root(parents, node.net());
                boolean unnamed = netNames.get(first).startsWith("Net-");
                parents[unnamed ? first : second] = unnamed ? second : first;
            }
        }
        return parents;
    }

    private static int root(int[] parents, int net) {
        int root = net;
        while (parents[root] != root) {
            parents[root] = parents[parents[root]];
            root = parents[root];
        }
        return root;
    }
}
