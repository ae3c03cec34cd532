package chargecalc.input;

import chargecalc.design.Schedule;
import chargecalc.design.Setting;
import chargecalc.design.Stimulus;
import chargecalc.parts.Chip;
import chargecalc.parts.Pin;
import chargecalc.units.AllowedRange;
import chargecalc.units.BadInput;
import chargecalc.units.Spelling;
import chargecalc.units.Spreads;
import chargecalc.units.Unit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Reads events such as {@code 30min:vin=0V}. One may set several things: {@code 1h:vin=0V,load=5mA}. */
final class Events {
    private static final String EXAMPLE = "Write TIME:key=value, as in 30min:vin=0V.";

    private record Event(double time, Stimulus stimulus, double value) {}

    private Events() {}

    /** Without a chip, an event is not checked against the chip's pins. */
    static List<Schedule.Track> tracks(List<Setting> settings, @Nullable Chip chip, OptionalDouble capacity) {
        List<Event> events = new ArrayList<>();
        for (Setting setting : settings) {
            events.addAll(setting.<List<Event>>read(text -> read(text, chip, capacity)));
        }
        events.sort(Comparator.comparingDouble(Event::time));
        List<Schedule.Track> tracks = new ArrayList<>();
        for (Stimulus stimulus : Stimulus.values()) {
            List<Event> own = events.stream()
                    .filter(event -> event.stimulus() == stimulus)
                    .toList();
            if (!own.isEmpty()) {
                double[] times = own.stream().mapToDouble(Event::time).toArray();
                tracks.add(new Schedule.Track(
                        stimulus, times, own.stream().mapToDouble(Event::value).toArray(), times.length));
            }
        }
        return tracks;
    }

    private static List<Event> read(String text, @Nullable Chip chip, OptionalDouble capacity) {
        List<Event> events = new ArrayList<>();
        double time = Double.NaN;
        try {
            for (String item : Spreads.items(text)) {
                int equals = item.indexOf('=');
                int colon = item.lastIndexOf(':', equals);
                if (equals < 0 || (colon < 0 && Double.isNaN(time))) {
                    throw new BadInput("it is not an event. " + EXAMPLE);
                }
                if (colon >= 0) {
                    time = AllowedRange.of(Unit.SECOND, 0, Schedule.LONGEST)
                            .parse(item.substring(0, colon), capacity)
                            .typ();
                }
                Stimulus stimulus = Spelling.choose(item.substring(colon + 1, equals), List.of(Stimulus.values()));
                events.add(new Event(
                        time,
                        stimulus,
                        value(stimulus, item.substring(equals + 1).strip(), chip, capacity)));
            }
        } catch (BadInput e) {
            throw e.at("in " + BadInput.quote(text));
        }
        return events;
    }

    private static double value(Stimulus stimulus, String text, @Nullable Chip chip, OptionalDouble capacity) {
        if (stimulus == Stimulus.SOURCE_LIMIT && text.equalsIgnoreCase("none")) {
            return Double.POSITIVE_INFINITY;
        }
        if (stimulus.parameter().isPresent()) {
            return stimulus.parameter().get().range().parse(text, capacity).typ();
        }
        if (stimulus == Stimulus.ENABLE && chip != null && !chip.has(Pin.CE)) {
            throw new BadInput("the " + chip.name() + " has no CE pin. Stop it with "
                    + (chip.isProgrammable() ? "prog=open." : "vin=0V."));
        }
        if (stimulus == Stimulus.PROG && chip != null && !chip.isProgrammable()) {
            throw new BadInput("the " + chip.name() + " has no PROG pin. Stop it with vin=0V.");
        }
        int position = stimulus.positions().indexOf(text.toLowerCase(Locale.ROOT));
        if (position < 0) {
            throw new BadInput(
                    BadInput.quote(text) + " is not one of " + String.join(", ", stimulus.positions()) + ".");
        }
        return position;
    }
}
