package chargecalc.input.schematic;

import chargecalc.circuit.ChargerPart;
import chargecalc.circuit.ChargerRails;
import chargecalc.circuit.Circuit;
import chargecalc.circuit.Component;
import chargecalc.circuit.Contacts;
import chargecalc.circuit.PartKind;
import chargecalc.circuit.ResistorNetwork;
import chargecalc.circuit.Terminal;
import chargecalc.circuit.ValueLabels;
import chargecalc.design.Parameter;
import chargecalc.design.Schematic;
import chargecalc.design.Settings;
import chargecalc.parts.Chip;
import chargecalc.parts.Pin;
import chargecalc.units.BadInput;
import chargecalc.units.Unit;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Follows the nets from a charger's PROG, TEMP and CE. It never guesses: what it cannot tell, it says so of. */
public final class PinTracer {
    /** The pins whose wiring is followed. */
    public static final List<Pin> TRACED = List.of(Pin.PROG, Pin.TEMP, Pin.CE);

    private final ChargerPart charger;
    private final Set<String> remarks = new LinkedHashSet<>();
    private final Chip chip;
    private final Settings given;
    private final Circuit circuit;
    private final ChargerRails rails;
    private final Map<Parameter, DrawnValue> values = new EnumMap<>(Parameter.class);
    private final Map<Pin, Schematic.Wiring> pins = new EnumMap<>(Pin.class);

    /** What the user has {@code given}, such as a thermistor in the pack, the schematic need not show. */
    public PinTracer(ChargerPart charger, Chip chip, Settings given) {
        this.given = given;
        this.charger = charger;
        this.chip = chip;
        circuit = charger.circuit();
        rails = new ChargerRails(charger, chip);
        for (Pin pin : TRACED) {
            if (chip.has(pin)) {
                pins.put(pin, trace(pin, charger.terminal(pin, chip)));
            }
        }
    }

    public Map<Parameter, DrawnValue> values() {
        return values;
    }

    public Map<Pin, Schematic.Wiring> pins() {
        return pins;
    }

    /** In words, what was decided of the jumpers and spare places on the pins' resistors, and of parts that are left out. */
    public List<String> decisions() {
        Set<Integer> railWires = Stream.of(Pin.GND, Pin.VCC, Pin.BAT)
                .flatMap(pin -> charger.terminal(pin, chip).stream())
                .map(Terminal::wire)
                .collect(Collectors.toSet());
        // A closed jumper may have made the far end of a resistor a part of a rail.
        Stream<Terminal> onResistors = charger.around(TRACED, chip).stream()
                .flatMap(pin -> pin.isOf(charger.component())
                        ? Stream.of(pin)
                        : circuit.terminals(pin.component()).stream().limit(2))
                .filter(end -> !railWires.contains(end.wire()))
                .flatMap(end -> circuit.on(end.net()).stream().filter(pin -> pin.wire() == end.wire()));
        Stream<Terminal> unfitted = circuit.terminals(charger.component()).stream()
                .map(Terminal::net)
                .distinct()
                .filter(net -> net != rails.ground())
                .flatMap(net -> rails.of(net).isPresent()
                        ? circuit.on(net).stream()
                        : new ResistorNetwork(circuit, net, rails::of).met().stream())
                .filter(pin -> !Contacts.areIn(pin.component()));
        Stream<String> ofParts = Stream.concat(
                        Stream.concat(
                                charger.around(TRACED, chip).stream(),
                                onResistors.filter(pin -> Contacts.areIn(pin.component()))),
                        unfitted)
                .map(Terminal::component)
                .distinct()
                .flatMap(part -> circuit.decision(part).map(words -> part.ref() + " " + words).stream());
        return Stream.concat(remarks.stream(), ofParts).toList();
    }

    /** Equal for two circuits that a review could not tell apart. */
    List<Object> outcome() {
        return Stream.<Object>concat(
                        values.entrySet().stream()
                                .map(value -> value.getKey() + value.getValue().text()),
                        pins.values().stream())
                .toList();
    }

    private Schematic.Wiring trace(Pin pin, Optional<Terminal> terminal) {
        // A module's symbol has the chip's name, and none of its pins.
        if (terminal.isEmpty() || !rails.areFound()) {
            String how = "is not on the symbol";
            return pin == Pin.PROG ? unsettledProg(how, charger.component()) : unknown(how);
        }
        int net = terminal.get().net();
        return switch (pin) {
            case PROG -> prog(net, terminal.get().wire());
            case TEMP -> temp(net);
            default -> level(net);
        };
    }

    private Schematic.Wiring prog(int net, int wire) {
        OptionalInt rail = rails.of(net);
        if (rail.isPresent()) {
            String how = "is tied to " + rails.name(rail.getAsInt());
            if (net == rails.ground()
                    && circuit.on(net).stream().anyMatch(pin -> pin.wire() == wire && circuit.isSet(pin.component()))) {
                return new Schematic.Wiring(Schematic.Kind.SHORTED, how);
            }
            return net == rails.ground()
                    ? unsettledProg(how + ", with no resistor", charger.component())
                    : new Schematic.Wiring(Schematic.Kind.FLOATING, how);
        }
        ResistorNetwork network = new ResistorNetwork(circuit, net, rails::of);
        List<Terminal> capacitors = network.met(PartKind.CAPACITOR);
        for (Terminal other : variable(network)) {
            // An input, or a chip behind the datasheets' RC filter, only watches the current.
            boolean filtered =
                    other.net() != net && capacitors.stream().anyMatch(capacitor -> capacitor.net() == other.net());
            if (isBreakout(other) && network.conductances().containsKey(rails.ground())) {
                remarks.add("nothing is taken to be attached to PROG at "
                        + other.component().ref());
            } else if (!other.component().isAmong("U", "IC")
                    || !(filtered || other.type().equals("input"))) {
                return unsettledProg(
                        "goes to " + other.component().show() + ", whose state the schematic does not give",
                        other.component());
            }
        }
        Map<Integer, Double> siemens = network.conductances();
        boolean grounded = siemens.containsKey(rails.ground());
        if (network.isTooLarge() || (grounded && siemens.size() > 1)) {
            return unsettledProg("has resistors to more than ground", charger.component());
        }
        if (!grounded
                && (given.has(Parameter.RPROG) || given.has(Parameter.CURRENT))
                && network.met(PartKind.NOTHING).stream().anyMatch(pin -> Contacts.areIn(pin.component()))) {
            return unsettledProg("waits for a jumper to be closed", charger.component());
        }
        if (!grounded) {
            return new Schematic.Wiring(Schematic.Kind.FLOATING, "has no resistor to ground" + unfitted(network));
        }
        values.put(Parameter.RPROG, DrawnValue.resistance(network, rails.ground()));
        List<Component> onPin = capacitors.stream()
                .filter(terminal -> terminal.net() == net)
                .map(Terminal::component)
                .toList();
        if (!onPin.isEmpty()) {
            double farads = onPin.stream()
                    .mapToDouble(part -> ValueLabels.value(part.value(), Unit.FARAD))
                    .sum();
            values.put(
                    Parameter.PROG_CAPACITANCE,
                    Parameter.PROG_CAPACITANCE.range().allows(farads)
                            ? DrawnValue.known(Unit.FARAD.type(farads), onPin)
                            : DrawnValue.unsettled(
                                    onPin.get(0).show() + " on PROG has no value that is a capacitance", onPin.get(0)));
        }
        return new Schematic.Wiring(Schematic.Kind.USUAL, "has its resistor");
    }

    private Schematic.Wiring unsettledProg(String how, Component part) {
        values.put(Parameter.RPROG, DrawnValue.unsettled(charger.component().ref() + "'s PROG " + how, part));
        return unknown(how);
    }

    private Schematic.Wiring temp(int net) {
        if (rails.of(net).isPresent()) {
            return withoutThermistor(net);
        }
        ResistorNetwork network = new ResistorNetwork(circuit, net, rails::of);
        boolean unseen = given.has(Parameter.NTC) && network.conductances().containsKey(rails.supply());
        if (variable(network).isEmpty() && !unseen) {
            return withoutThermistor(net);
        }
        for (Terminal other : others(network)) {
            if (circuit.kind(other.component()) == PartKind.CONTACTS
                    || other.component().isAmong("JP", "S", "Q", "RV")
                    || network.isTooLarge()) {
                return unknown("goes to " + other.component().show());
            }
        }
        List<Terminal> thermistors = network.met(PartKind.THERMISTOR);
        if (thermistors.size() > 1 || !thermistors.stream().allMatch(this::endsOnGround)) {
            return new Schematic.Wiring(
                    Schematic.Kind.DEAF,
                    "has " + thermistors.get(0).component().show() + ", but not as one thermistor to ground");
        }
        // A thermistor in the battery pack comes in on a connector.
        Optional<Terminal> sensor =
                Stream.concat(thermistors.stream(), others(network).stream()).findFirst();
        int tap = sensor.map(Terminal::net).orElse(net);
        return follows(net, tap)
                ? divider(
                        new ResistorNetwork(circuit, tap, rails::of),
                        sensor.map(Terminal::component),
                        !thermistors.isEmpty())
                : unknown("has a resistor in series with "
                        + sensor.orElseThrow().component().show());
    }

    private Schematic.Wiring withoutThermistor(int net) {
        Schematic.Wiring level = level(net);
        if (level.kind() != Schematic.Kind.UNKNOWN) {
            for (Parameter parameter : List.of(Parameter.NTC, Parameter.R1, Parameter.R2)) {
                values.put(parameter, DrawnValue.absent("no thermistor: TEMP " + level.how()));
            }
        }
        return level.volts() > 0 ? unknown(level.how()) : level;
    }

    /** Whether a pin that draws nothing has the tap's voltage: it does if its resistors lead nowhere else. */
    private boolean follows(int net, int tap) {
        IntFunction<OptionalInt> ends = far -> far == tap ? OptionalInt.of(tap) : rails.of(far);
        return tap == net
                || new ResistorNetwork(circuit, net, ends).conductances().size() <= 1;
    }

    private boolean endsOnGround(Terminal thermistor) {
        int net = circuit.across(thermistor);
        return net == rails.ground() || rails.isGround(net);
    }

    private Schematic.Wiring divider(ResistorNetwork network, Optional<Component> sensor, boolean onBoard) {
        Map<Integer, Double> siemens = network.conductances();
        for (int rail : siemens.keySet()) {
            if (rail != rails.ground() && rail != rails.supply()) {
                return unknown("is fed from " + rails.name(rail) + ", not V_CC");
            }
        }
        String goes = "goes to " + sensor.map(Component::show).orElse("a divider");
        if (!siemens.containsKey(rails.supply())) {
            return onBoard
                    ? new Schematic.Wiring(Schematic.Kind.DEAF, goes + " with no resistor to V_CC" + unfitted(network))
                    : unknown(goes);
        }
        values.put(Parameter.R1, DrawnValue.resistance(network, rails.supply()));
        values.put(
                Parameter.R2,
                siemens.containsKey(rails.ground())
                        ? DrawnValue.resistance(network, rails.ground())
                        : DrawnValue.absent("no resistor from TEMP to ground"));
        sensor.filter(part -> onBoard)
                .ifPresent(part -> values.put(
                        Parameter.NTC,
                        ThermistorLabels.thermistor(part)
                                .map(text -> DrawnValue.known(text, List.of(part)))
                                .orElseGet(() -> DrawnValue.unsettled(
                                        part.ref() + "'s value " + BadInput.quote(part.value())
                                                + " does not give both R25 and B",
                                        part))));
        return new Schematic.Wiring(Schematic.Kind.USUAL, goes);
    }

    /** The voltage at which rails and resistors hold a pin that draws nothing. */
    private Schematic.Wiring level(int net) {
        OptionalInt rail = rails.of(net);
        if (rail.isPresent()) {
            return held(Map.of(rail.getAsInt(), 1.0), "is tied to " + rails.name(rail.getAsInt()));
        }
        ResistorNetwork network = new ResistorNetwork(circuit, net, rails::of);
        Optional<Terminal> driver = variable(network).stream().findFirst();
        if (driver.isPresent() || network.isTooLarge()) {
            return unknown("goes to "
                    + driver.map(terminal -> terminal.component().show()).orElse("the rest of the board"));
        }
        Map<Integer, Double> siemens = network.conductances();
        if (siemens.isEmpty()) {
            return new Schematic.Wiring(Schematic.Kind.FLOATING, "is floating" + unfitted(network));
        }
        return held(
                siemens,
                "is pulled "
                        + siemens.keySet().stream()
                                .map(end -> "to " + rails.name(end) + " by " + Component.refs(network.resistorsTo(end)))
                                .collect(Collectors.joining(" and ")));
    }

    private Schematic.Wiring held(Map<Integer, Double> siemens, String how) {
        double total =
                siemens.values().stream().mapToDouble(Double::doubleValue).sum();
        double share = 0;
        double volts = 0;
        for (Map.Entry<Integer, Double> end : siemens.entrySet()) {
            // With one rail, the resistor's value does not matter.
            double weight = siemens.size() == 1 ? 1 : end.getValue() / total;
            share += end.getKey() == rails.supply() ? weight : 0;
            volts += end.getKey() == rails.supply() ? 0 : weight * rails.volts(end.getKey());
        }
        return Double.isNaN(share + volts)
                ? unknown(how + ", at a voltage that the schematic does not give")
                : new Schematic.Wiring(Schematic.Kind.HELD, share, volts, how);
    }

    /** A header of many pins only brings the net out. One of two or three may be a jumper. */
    private boolean isBreakout(Terminal pin) {
        return circuit.kind(pin.component()) == PartKind.CONNECTOR
                && circuit.terminals(pin.component()).size() > 3;
    }

    /** Whatever could change a pin's resistance or level. */
    private List<Terminal> variable(ResistorNetwork network) {
        return Stream.concat(others(network).stream(), network.met(PartKind.THERMISTOR).stream())
                .toList();
    }

    private List<Terminal> others(ResistorNetwork network) {
        return network.met().stream()
                .filter(terminal ->
                        circuit.kind(terminal.component()).isActive() && !terminal.isOf(charger.component()))
                .toList();
    }

    private String unfitted(ResistorNetwork network) {
        return network.met(PartKind.NOTHING).stream()
                .map(Terminal::component)
                .filter(part ->
                        !circuit.isFitted(part) || circuit.decision(part).isPresent())
                .findFirst()
                .map(part -> " (" + part.ref() + (Contacts.areIn(part) ? " is open)" : " is not fitted)"))
                .orElse("");
    }

    private static Schematic.Wiring unknown(String how) {
        return new Schematic.Wiring(Schematic.Kind.UNKNOWN, how);
    }
}
