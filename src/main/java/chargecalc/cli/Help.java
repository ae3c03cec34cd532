package chargecalc.cli;

import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_COMMAND_LIST;
import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_COMMAND_LIST_HEADING;
import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_DESCRIPTION;
import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_DESCRIPTION_HEADING;
import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_EXIT_CODE_LIST;
import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_EXIT_CODE_LIST_HEADING;
import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_HEADER;
import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_OPTION_LIST;
import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_OPTION_LIST_HEADING;
import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_PARAMETER_LIST;
import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_SYNOPSIS;
import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_SYNOPSIS_HEADING;

import chargecalc.report.render.Style;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Help, which opens with examples. In the picocli model the header is the summary, and the footer is the examples. */
final class Help {
    private static final String EXAMPLES = "examples";
    private static final int WIDTH = 100;

    private static final String GAP = "gap";

    /** Not a lambda: one of a picocli interface keeps every class that implements it out of the class-data cache. */
    private record Fixed(String text) implements CommandLine.IHelpSectionRenderer {
        @Override
        public String render(CommandLine.Help help) {
            return text;
        }
    }

    private Help() {}

    static void describe(CommandSpec spec, String summary, List<String> examples, String description) {
        String[] lines = new String[examples.size()];
        for (int i = 0; i < lines.length; i++) {
            lines[i] = literal(App.NAME + " " + examples.get(i));
        }
        spec.usageMessage()
                .header(literal(summary))
                .description(literal(description))
                .footer(lines);
    }

    /** picocli formats a command's header and description. */
    private static String literal(String text) {
        return text.replace("%", "%%");
    }

    static String plain(String description) {
        return description.replace("%%", "%");
    }

    static String synopsis(CommandSpec spec) {
        if (!spec.subcommands().isEmpty()) {
            return App.NAME + " COMMAND [OPTIONS]";
        }
        StringBuilder line = new StringBuilder(App.NAME + " " + spec.name());
        for (PositionalParamSpec operand : spec.positionalParameters()) {
            String word = operand.paramLabel() + (operand.isMultiValue() ? "..." : "");
            line.append(operand.arity().min() == 0 ? " [" + word + "]" : " " + word);
        }
        return line + " [OPTIONS]";
    }

    static String text(CommandSpec spec, Style style) {
        Map<String, String> codes = new LinkedHashMap<>();
        for (Exit exit : Exit.values()) {
            codes.put(Integer.toString(exit.code()), exit.meaning());
        }
        spec.parser().separator(" ");
        spec.usageMessage()
                .width(WIDTH)
                .longOptionsMaxWidth(28)
                .sortOptions(false)
                .customSynopsis(synopsis(spec))
                .synopsisHeading("%nUsage: ")
                .descriptionHeading("%n")
                .optionListHeading(spec.subcommands().isEmpty() ? "" : "%n")
                .commandListHeading("Commands:%n")
                .exitCodeListHeading("%nExit codes:%n")
                .exitCodeList(codes)
                .sectionKeys(List.of(
                        SECTION_KEY_HEADER,
                        EXAMPLES,
                        SECTION_KEY_SYNOPSIS_HEADING,
                        SECTION_KEY_SYNOPSIS,
                        SECTION_KEY_DESCRIPTION_HEADING,
                        SECTION_KEY_DESCRIPTION,
                        GAP,
                        SECTION_KEY_COMMAND_LIST_HEADING,
                        SECTION_KEY_COMMAND_LIST,
                        SECTION_KEY_PARAMETER_LIST,
                        SECTION_KEY_OPTION_LIST_HEADING,
                        SECTION_KEY_OPTION_LIST,
                        SECTION_KEY_EXIT_CODE_LIST_HEADING,
                        SECTION_KEY_EXIT_CODE_LIST));
        spec.usageMessage().sectionMap().put(GAP, new Fixed("\n"));
        spec.usageMessage()
                .sectionMap()
                .put(
                        EXAMPLES,
                        new Fixed("\nExamples:\n  "
                                + plain(String.join("\n  ", spec.usageMessage().footer())) + "\n"));
        CommandLine line = spec.commandLine() != null ? spec.commandLine() : new CommandLine(spec);
        return line.getUsageMessage(CommandLine.Help.Ansi.OFF)
                .lines()
                .map(text -> style.text(text).stripTrailing() + "\n")
                .collect(Collectors.joining());
    }
}
