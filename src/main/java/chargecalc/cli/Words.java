package chargecalc.cli;

import chargecalc.design.Setting;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A command line, sorted into options and operands.
 *
 * @param options the values of each that was given; a flag has none
 */
record Words(Map<String, List<String>> options, List<String> operands) {
    static final String HELP = "--help";

    static Words of(Usage usage, List<String> args) {
        Optional<Words> plain = plain(usage, args);
        return plain.isPresent() ? plain.get() : Specs.parse(usage, args);
    }

    /**
     * Reads the usual line, of known options that each stand once. Loading picocli takes a fifth of a one-liner's time, so it
     * gets only the other lines: those that ask for help, have a mistake, or need its finer points.
     */
    static Optional<Words> plain(Usage usage, List<String> args) {
        Map<String, List<String>> options = new HashMap<>();
        List<String> operands = new ArrayList<>();
        for (Iterator<String> words = args.iterator(); words.hasNext(); ) {
            String word = words.next();
            if (!word.startsWith("-")) {
                operands.add(word);
                continue;
            }
            Optional<Usage.Option> option = usage.option(word);
            boolean valued = option.isPresent() && !option.get().label().isEmpty();
            String value = valued && words.hasNext() ? words.next() : "";
            if (option.isEmpty()
                    || options.containsKey(word)
                    || (valued && (value.isEmpty() || value.startsWith("-")))) {
                return Optional.empty();
            }
            options.put(word, valued ? List.of(value) : List.of());
        }
        return usage.takes(operands.size()) ? Optional.of(new Words(options, operands)) : Optional.empty();
    }

    boolean has(String option) {
        return options.containsKey(option);
    }

    List<Setting> all(String option) {
        List<Setting> all = new ArrayList<>();
        for (String text : options.getOrDefault(option, List.of())) {
            all.add(Setting.of(text, option));
        }
        return all;
    }
}
