package chargecalc.input;

import chargecalc.design.Input;
import chargecalc.design.Quantity;
import chargecalc.design.Schedule;
import chargecalc.units.BadInput;
import chargecalc.units.Spelling;
import chargecalc.units.Symbols;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads a table of conditions over time. Each value holds until the next row; an empty cell changes nothing. */
final class Profile {

    private static final String HEADER =
            "Head the columns with their units, as in time_s,vin_v,source_limit_ma,load_ma,ambient_c,cell_temp_c.";

    /** One of the profile's columns, as it is being read. */
    private record Channel(Input input, Quantity quantity, Sheet.Column column, Symbols.Scale scale, Doubles values) {}

    private Profile() {}

    static List<Schedule.Track> tracks(TextFile file) {
        return Sheet.read(file, Sheet.MOST_ROWS, Profile::tracks);
    }

    private static List<Schedule.Track> tracks(Sheet sheet) {
        Sheet.Column time = Clock.find(sheet).orElseThrow(() -> sheet.refusal("there is no time column. " + HEADER));
        List<Channel> channels = channels(sheet, time);
        Clock clock = new Clock(sheet, time, "Put the unit in the heading, as in time_s.");
        Doubles times = new Doubles();
        sheet.forEachRow(row -> {
            double seconds = clock.seconds(row);
            if (seconds < times.last(0)) {
                throw row.refusal("the time " + BadInput.quote(row.text(time)) + " is earlier than "
                        + (times.size() == 0
                                ? "the start. Count from zero."
                                : "the row before it. Sort the rows by time."));
            }
            if (seconds > Schedule.LONGEST) {
                throw row.refusal("the time " + BadInput.quote(row.text(time))
                        + " is past the limit of ten years. Check its unit.");
            }
            times.add(seconds);
            for (Channel channel : channels) {
                channel.values().add(value(row, channel));
            }
        });
        return channels.stream()
                .map(channel -> new Schedule.Track(
                        channel.input(), times.backing(), channel.values().backing(), times.size()))
                .toList();
    }

    private static double value(Row row, Channel channel) {
        String text = row.text(channel.column());
        if (text.isEmpty()) {
            return Double.NaN;
        }
        double value = row.number(channel.column(), channel.quantity().unit(), channel.scale());
        if (!channel.quantity().allows(value)) {
            throw row.refusal(channel.column(), channel.quantity().refusal(text, value));
        }
        return value;
    }

    /** A logger's other columns are left alone, but one that looks like a misspelling of ours is refused. */
    private static List<Channel> channels(Sheet sheet, Sheet.Column time) {
        Map<String, Input> inputs = new LinkedHashMap<>();
        for (Input input : Input.values()) {
            input.parameter().ifPresent(parameter -> inputs.put(parameter.key(), input));
        }
        Map<Input, Channel> channels = new EnumMap<>(Input.class);
        for (Sheet.Column column : sheet.columns()) {
            String name =
                    column.name().replaceFirst("(?<=load)current$|(?<=ambient)temp(erature)?$|(?<=temp)erature$", "");
            Optional<Input> input = inputs.values().stream()
                    .filter(known -> Spelling.fold(known.name()).equals(name))
                    .findFirst();
            String hint = input.isPresent() || column.equals(time) ? "" : Spelling.hint(name, inputs.keySet());
            if (!hint.isEmpty()) {
                throw sheet.refusal(
                        "the column " + BadInput.quote(column.heading()) + " is not one that a profile sets." + hint);
            }
            if (input.isPresent()) {
                Quantity quantity = input.get().parameter().orElseThrow().quantity();
                Symbols.Scale scale = sheet.scale(column, quantity.unit()).orElse(Symbols.Scale.BASE);
                if (channels.put(input.get(), new Channel(input.get(), quantity, column, scale, new Doubles()))
                        != null) {
                    throw sheet.refusal("two columns set " + Spelling.key(input.get()) + ". Keep one.");
                }
            }
        }
        if (channels.isEmpty()) {
            throw sheet.refusal("no column is one of " + String.join(", ", inputs.keySet()) + ". " + HEADER);
        }
        return List.copyOf(channels.values());
    }
}
