package chargecalc.input.tables;

import chargecalc.design.Schedule;
import chargecalc.design.Stimulus;
import chargecalc.input.text.TextFile;
import chargecalc.units.AllowedRange;
import chargecalc.units.BadInput;
import chargecalc.units.Spelling;
import chargecalc.units.Symbols;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads a table of conditions over time. Each value holds until the next row; an empty cell changes nothing. */
public final class ProfileFile {

    private static final String HEADER =
            "Head the columns with their units, as in time_s,vin_v,source_limit_ma,load_ma,ambient_c,cell_temp_c.";

    /** One of the profile's columns, as it is being read. */
    private record Channel(
            Stimulus stimulus, AllowedRange range, Table.Column column, Symbols.Scale scale, DoubleList values) {}

    private ProfileFile() {}

    public static List<Schedule.Track> tracks(TextFile file) {
        return Table.read(file, Table.MOST_ROWS, ProfileFile::tracks);
    }

    private static List<Schedule.Track> tracks(Table table) {
        Table.Column time =
                TimeColumn.find(table).orElseThrow(() -> table.refusal("there is no time column. " + HEADER));
        List<Channel> channels = channels(table, time);
        TimeColumn clock = new TimeColumn(table, time, "Put the unit in the heading, as in time_s.");
        DoubleList times = new DoubleList();
        table.forEachRow(row -> {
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
                        channel.stimulus(), times.backing(), channel.values().backing(), times.size()))
                .toList();
    }

    private static double value(TableRow row, Channel channel) {
        String text = row.text(channel.column());
        if (text.isEmpty()) {
            return Double.NaN;
        }
        double value = row.number(channel.column(), channel.range().unit(), channel.scale());
        if (!channel.range().allows(value)) {
            throw row.refusal(channel.column(), channel.range().refusal(text, value));
        }
        return value;
    }

    /** A logger's other columns are left alone, but one that looks like a misspelling of ours is refused. */
    private static List<Channel> channels(Table table, Table.Column time) {
        Map<String, Stimulus> stimuli = new LinkedHashMap<>();
        for (Stimulus stimulus : Stimulus.values()) {
            stimulus.parameter().ifPresent(parameter -> stimuli.put(parameter.key(), stimulus));
        }
        Map<Stimulus, Channel> channels = new EnumMap<>(Stimulus.class);
        for (Table.Column column : table.columns()) {
            String name =
                    column.name().replaceFirst("(?<=load)current$|(?<=ambient)temp(erature)?$|(?<=temp)erature$", "");
            Optional<Stimulus> stimulus = stimuli.values().stream()
                    .filter(known -> Spelling.fold(known.name()).equals(name))
                    .findFirst();
            String hint = stimulus.isPresent() || column.equals(time) ? "" : Spelling.hint(name, stimuli.keySet());
            if (!hint.isEmpty()) {
                throw table.refusal(
                        "the column " + BadInput.quote(column.heading()) + " is not one that a profile sets." + hint);
            }
            if (stimulus.isPresent()) {
                AllowedRange range = stimulus.get().parameter().orElseThrow().range();
                Symbols.Scale scale = table.scale(column, range.unit()).orElse(Symbols.Scale.BASE);
                if (channels.put(stimulus.get(), new Channel(stimulus.get(), range, column, scale, new DoubleList()))
                        != null) {
                    throw table.refusal("two columns set " + Spelling.key(stimulus.get()) + ". Keep one.");
                }
            }
        }
        if (channels.isEmpty()) {
            throw table.refusal("no column is one of " + String.join(", ", stimuli.keySet()) + ". " + HEADER);
        }
        return List.copyOf(channels.values());
    }
}
