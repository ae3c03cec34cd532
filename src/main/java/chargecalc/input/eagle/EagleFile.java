package chargecalc.input.eagle;

import chargecalc.circuit.Circuit;
import chargecalc.circuit.CircuitBuilder;
import chargecalc.circuit.Component;
import chargecalc.circuit.Contacts;
import chargecalc.circuit.Place;
import chargecalc.units.BadInput;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads an Eagle schematic, with its modules, or a board. */
public final class EagleFile {
    private static final int DEEPEST = 32;

    private final String file;
    private final CircuitBuilder circuit;
    private final EagleLibraries libraries;
    private final Map<String, XmlElement> modules = new HashMap<>();

    private EagleFile(XmlElement schematic, String file) {
        this.file = file;
        circuit = new CircuitBuilder(file);
        libraries = new EagleLibraries(schematic);
        schematic.all("modules", "module").forEach(module -> modules.put(module.get("name"), module));
    }

    public static Circuit schematic(String text, String file) {
        XmlElement schematic = drawing(text, file, "schematic");
        EagleFile eagle = new EagleFile(schematic, file);
        eagle.add(schematic, "", 0);
        return eagle.circuit.build();
    }

    /** A board has the pads' numbers, and not their names. */
    public static Circuit board(String text, String file) {
        XmlElement board = drawing(text, file, "board");
        CircuitBuilder circuit = new CircuitBuilder(file);
        Map<String, Component> parts = new HashMap<>();
        for (XmlElement part : board.all("elements", "element")) {
            parts.put(
                    part.get("name"),
                    circuit.add(new Component(
                            part.get("name"),
                            part.get("value"),
                            "",
                            part.get("package"),
                            part.fields(),
                            new Place(file, part.line()))));
        }
        for (XmlElement signal : board.all("signals", "signal")) {
            for (XmlElement contact : signal.all("contactref")) {
                Component part = parts.get(contact.get("element"));
                if (part != null) {
                    circuit.pin(part, contact.get("pad"), "", "", circuit.named(signal.get("name")));
                }
            }
        }
        return circuit.build();
    }

    private static XmlElement drawing(String text, String file, String kind) {
        return XmlElement.parse(text, file).all("eagle", "drawing", kind).stream()
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        file + " is one of Eagle's files, but not a " + kind + ". Give the project's .sch."));
    }

    /** Adds the schematic or one use of a module, whose parts and nets have the prefix before their names. */
    private void add(XmlElement scope, String prefix, int depth) {
        Map<List<String>, String> nets = new HashMap<>();
        for (XmlElement net : scope.all("sheets", "sheet", "nets", "net")) {
            int wire = circuit.wire(prefix + net.get("name"));
            circuit.name(wire, net.get("name"), depth);
            net.all("segment", "pinref")
                    .forEach(pin -> nets.put(
                            List.of(pin.get("part"), pin.get("gate"), pin.get("pin")), prefix + net.get("name")));
            net.all("segment", "portref")
                    .forEach(port ->
                            circuit.join(wire, circuit.wire(prefix + port.get("moduleinst") + ":" + port.get("port"))));
        }
        Set<List<String>> placed = scope.all("sheets", "sheet", "instances", "instance").stream()
                .map(gate -> List.of(gate.get("part"), gate.get("gate")))
                .collect(Collectors.toSet());
        circuit.count(1 + nets.size() + placed.size());
        String variant = scope.all("variantdefs", "variantdef").stream()
                .filter(each -> each.get("current").equals("yes"))
                .map(each -> each.get("name"))
                .findFirst()
                .orElse("");
        for (XmlElement drawn : scope.all("parts", "part")) {
            EagleLibraries.Device device = libraries
                    .of(drawn)
                    .orElseThrow(() -> new BadInput("the file has no copy of the device "
                                    + BadInput.quote(drawn.get("deviceset")) + ". Open it in Eagle, and save it again.")
                            .at(file + ":" + drawn.line()));
            circuit.count(1);
            // Supply symbols and frames have no pads.
            if (device.connections().isEmpty()) {
                continue;
            }
            Component part = circuit.add(component(drawn, device, prefix, variant));
            for (EagleLibraries.Connection pin : device.connections()) {
                // The power pins of a gate that is not placed are joined to the nets of their own names.
                boolean implied =
                        pin.type().equals("power_in") && !placed.contains(List.of(drawn.get("name"), pin.gate()));
                String net = nets.getOrDefault(
                        List.of(drawn.get("name"), pin.gate(), pin.pin()), implied ? prefix + pin.name() : "");
                int wire = net.isEmpty() ? circuit.wire() : circuit.wire(net);
                pin.pads().forEach(pad -> circuit.pin(part, pad, pin.name(), pin.type(), wire));
            }
        }
        scope.all("sheets", "sheet", "moduleinsts", "moduleinst")
                .forEach(use -> add(module(use, depth), prefix + use.get("name") + ":", depth + 1));
    }

    private XmlElement module(XmlElement use, int depth) {
        XmlElement module = modules.get(use.get("module"));
        if (module == null || depth == DEEPEST) {
            throw new BadInput("the module " + BadInput.quote(use.get("module"))
                            + (module == null ? " is missing." : " contains itself.") + " Mend it in Eagle.")
                    .at(file + ":" + use.line());
        }
        return module;
    }

    /** A part in a module is named for itself first, so that its reference still says what it is. */
    private Component component(XmlElement part, EagleLibraries.Device device, String prefix, String variant) {
        Map<String, String> fields = device.fields(part.get("technology"));
        fields.putAll(part.fields());
        String value = part.attributes().getOrDefault("value", device.value(part.get("technology")));
        for (XmlElement assembly : part.all("variant")) {
            if (assembly.get("name").equals(variant)) {
                value = assembly.attributes().getOrDefault("value", value);
                fields.put("populate", assembly.attributes().getOrDefault("populate", "yes"));
            }
        }
        if (!device.bridged().isEmpty()) {
            fields.put(Contacts.BRIDGED, String.join("-", device.bridged()));
        }
        String ref = part.get("name") + (prefix.isEmpty() ? "" : " in " + prefix.substring(0, prefix.length() - 1));
        return new Component(
                ref,
                value,
                device.set().get("name"),
                device.variant().get("package") + " " + device.variant().get("name"),
                fields,
                new Place(file, part.line()));
    }
}
