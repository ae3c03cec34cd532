package chargecalc.circuit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Components, and the nets that join their pins. Every reader of a schematic, a board or a netlist makes one. */
public final class Circuit {
    private final String file;
    private final List<String> netNames;
    private final List<Component> components;
    private final Map<String, List<Terminal>> byRef = new HashMap<>();
    private final Map<Integer, List<Terminal>> byNet = new HashMap<>();

    /** A terminal's net is its place among the names. No two components have one reference. */
    public Circuit(String file, List<Component> components, List<Terminal> drawn, List<String> netNames) {
        this.file = file;
        this.components = List.copyOf(components);
        this.netNames = List.copyOf(netNames);
        int[] joined = joined(drawn);
        for (Terminal pin : drawn) {
            Terminal terminal = new Terminal(
                    pin.component(),
                    pin.number(),
                    pin.name(),
                    pin.type(),
                    pin.net() < 0 ? pin.net() : root(joined, pin.net()));
            byRef.computeIfAbsent(pin.component().ref(), ref -> new ArrayList<>(2))
                    .add(terminal);
            byNet.computeIfAbsent(terminal.net(), net -> new ArrayList<>(2)).add(terminal);
        }
    }

    public String file() {
        return file;
    }

    public List<Component> components() {
        return components;
    }

    public List<Terminal> terminals(Component component) {
        return byRef.getOrDefault(component.ref(), List.of());
    }

    public List<Terminal> on(int net) {
        return byNet.getOrDefault(net, List.of());
    }

    public String name(int net) {
        return net < 0 ? "" : netNames.get(net);
    }

    /** The net at the other end of a part that has two pins. */
    public int across(Terminal terminal) {
        List<Terminal> ends = terminals(terminal.component());
        return ends.size() != 2
                ? terminal.net()
                : ends.get(ends.get(0).equals(terminal) ? 1 : 0).net();
    }

    /** A forest in which nets that are linked share a root. The root is one that the user named, if any is. */
    private int[] joined(List<Terminal> drawn) {
        int[] parents = IntStream.range(0, netNames.size()).toArray();
        Map<String, Integer> firstEnds = new HashMap<>();
        for (Terminal pin : drawn) {
            if (pin.net() >= 0 && pin.component().isLink()) {
                int first =
                        root(parents, firstEnds.computeIfAbsent(pin.component().ref(), ref -> pin.net()));
                int second = root(parents, pin.net());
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
