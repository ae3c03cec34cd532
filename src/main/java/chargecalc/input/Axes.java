package chargecalc.input;

import chargecalc.design.Parameter;
import chargecalc.design.Setting;
import chargecalc.design.Settings;
import chargecalc.explore.Axis;
import chargecalc.explore.Grid;
import chargecalc.units.BadInput;
import chargecalc.units.Decimals;
import chargecalc.units.Quantities;
import chargecalc.units.Spreads;
import chargecalc.units.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads what a sweep varies: {@code KEY=a,b,c} or {@code KEY=from..to:step}. */
public final class Axes {
    private Axes() {}

    public static List<Axis> read(List<Setting> options) {
        List<Axis> axes = new ArrayList<>();
        Settings seen = Settings.NONE;
        for (Setting option : options) {
            Axis axis = option.read(text -> axis(text, option.place()));
            if (seen.has(axis.parameter())) {
                throw option.refusal(axis.parameter().key() + " is varied twice. Give all its values in one list.");
            }
            seen = seen.plus(axis.parameter(), option);
            axes.add(axis);
        }
        return List.copyOf(axes);
    }

    private static Axis axis(String text, String option) {
        String[] halves = text.split("=", 2);
        if (halves.length < 2 || halves[1].isBlank()) {
            throw new BadInput(BadInput.quote(text)
                    + " has no values. Write KEY=a,b,c or KEY=from..to:step, as in rprog=2k..10k:1k.");
        }
        Parameter parameter = Parameter.named(halves[0]);
        String values = halves[1].strip();
        boolean numeric = parameter.isNumeric() || parameter == Parameter.START;
        List<String> texts = numeric && values.contains(":") ? range(parameter, values) : list(values, numeric);
        return new Axis(
                parameter,
                texts.stream()
                        .map(value -> Setting.of(value, option + " " + parameter.key()))
                        .toList());
    }

    private static List<String> list(String text, boolean numeric) {
        if (text.contains(";")) {
            return Spreads.items(text);
        }
        List<String> items = new ArrayList<>();
        for (String item : numeric ? Spreads.items(text) : List.of(text.split(",", -1))) {
            // No number has two decimal commas, and no list both marks. But in 10,20,50mA the bare numbers are amps,
            // which nobody means.
            List<String> pieces = List.of(item.split(",", -1));
            boolean prefixed = Quantities.suffix(pieces.get(pieces.size() - 1)).matches("(?i)[kmunp].*");
            if ((pieces.size() == 2 && !text.matches(".*\\d\\.\\d.*")) || (pieces.size() > 1 && prefixed)) {
                throw new BadInput(
                        BadInput.quote(item)
                                + " has two readings. Give each value its unit, and write decimals with a point, as in 0mA,2.5mA; or separate the values with semicolons.");
            }
            items.addAll(pieces);
        }
        if (items.size() == 1 && numeric && text.contains("..")) {
            throw new BadInput(BadInput.quote(text) + " has no step. Write from..to:step.");
        }
        return items;
    }

    private static List<String> range(Parameter parameter, String text) {
        List<String> ends = Spreads.ends(text.substring(0, text.indexOf(':')));
        String stride = text.substring(text.indexOf(':') + 1).strip();
        if (ends.size() != 2) {
            throw new BadInput(BadInput.quote(text) + " is not a range. Write from..to:step.");
        }
        Unit unit = parameter.isNumeric()
                ? parameter.range().unit()
                : ends.get(1).endsWith("%") ? Unit.FRACTION : Unit.VOLT;
        // C-rates stay C-rates, since the capacity may be varied too.
        boolean rates = unit == Unit.AMP && Quantities.isRate(ends.get(1));
        OptionalDouble capacity = rates ? OptionalDouble.of(1) : OptionalDouble.empty();
        if (unit == Unit.AMP && Stream.of(ends.get(0), stride).anyMatch(other -> Quantities.isRate(other) != rates)) {
            throw new BadInput(
                    BadInput.quote(text) + " mixes C-rates and amps. Give both ends and the step in one of them.");
        }
        double from = Quantities.parse(ends.get(0), unit, capacity);
        double span = Quantities.parse(ends.get(1), unit, capacity) - from;
        double step = rates ? Quantities.parse(stride, unit, capacity) : Spreads.difference(stride, unit);
        if (step <= 0 || (span != 0 && step > Math.abs(span) * (1 + 1e-9))) {
            throw new BadInput("the step " + BadInput.quote(stride)
                    + " does not fit in the range. Give one above zero and within the range, with its unit.");
        }
        double count = Math.floor(Math.abs(span) / step + 1e-6) + 1;
        Grid.requireFew(count);
        return IntStream.range(0, (int) count)
                .mapToDouble(i -> from + i * Math.copySign(step, span))
                .map(value -> Math.abs(value) < step * 1e-6 ? 0 : value)
                .mapToObj(value -> rates ? Decimals.export(value) + "C" : unit.type(value, 12))
                .toList();
    }
}
