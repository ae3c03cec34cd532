package chargecalc.cli;

import chargecalc.report.render.Style;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Writes the shells' completion scripts. The one that picocli offers, for bash alone, completes no files. */
final class Completions {
    private Completions() {}

    static String bash(CommandSpec root) {
        StringBuilder cases = new StringBuilder();
        root.subcommands().forEach((name, line) -> {
            CommandSpec spec = line.getCommandSpec();
            cases.append("        " + name + ")\n            options="
                    + quote(String.join(
                            " ",
                            spec.options().stream().map(OptionSpec::longestName).toList()))
                    + "\n            case $option in\n");
            Map<String, String> alike = spec.options().stream()
                    .filter(option -> option.arity().max() > 0)
                    .collect(Collectors.groupingBy(
                            Completions::assignment,
                            LinkedHashMap::new,
                            Collectors.mapping(OptionSpec::longestName, Collectors.joining(" | "))));
            alike.forEach((offer, names) -> cases.append("                " + names + ") " + offer + " ;;\n"));
            List<PositionalParamSpec> operands = spec.positionalParameters();
            if (!operands.isEmpty()) {
                String first = assignment(operands.get(0));
                cases.append("                *) "
                        + (operands.size() == 1
                                ? first
                                : "if ((COMP_CWORD == 2)); then " + first + "; else " + assignment(operands.get(1))
                                        + "; fi")
                        + " ;;\n");
            }
            cases.append("            esac\n            ;;\n");
        });
        return """
      # Bash completion for chargecalc. Names match in any letter case; where none does, a file may.
      _chargecalc() {
          local typed=${COMP_WORDS[COMP_CWORD]} option=${COMP_WORDS[COMP_CWORD - 1]} options words= files= word
          local chips=CHIPS
          # Bash makes three words of --chip=CS.
          if [[ $typed == = ]]; then
              typed=
          elif [[ $option == = ]]; then
              option=${COMP_WORDS[COMP_CWORD - 2]}
          fi
          local command=${COMP_WORDS[1]}
          ((COMP_CWORD > 1)) || command=
          case $command in
              '') options='--help --version' words=COMMANDS ;;
      CASES    esac
          [[ $typed == -* ]] && words=$options files=
          COMPREPLY=($(
              shopt -s nocasematch
              for word in $words; do [[ $word == "$typed"* ]] && echo "$word"; done
          ))
          [[ $files ]] || compopt +o default 2>/dev/null
          return 0
      }
      complete -o default -F _chargecalc chargecalc
      """.replace("CHIPS", quote(String.join(" ", Choices.CHIPS)))
                .replace("COMMANDS", quote(String.join(" ", root.subcommands().keySet())))
                .replace("CASES", cases);
    }

    private static String assignment(ArgSpec arg) {
        return "words=" + (arg.completionCandidates() == Choices.CHIPS ? "$chips" : quote(words(arg)))
                + (takesFiles(arg) ? " files=1" : "");
    }

    static String zsh(CommandSpec root) {
        StringBuilder script =
                new StringBuilder("#compdef chargecalc\n\nif (( CURRENT == 2 )); then\n  local -a commands=(\n");
        root.subcommands().forEach((name, line) -> script.append("    " + quote(name + ":" + summary(line)) + "\n"));
        script.append(
                "  )\n  _describe command commands\n  [[ $PREFIX == -* ]] && compadd -- --help --version\n  return 0\nfi\n\nshift words\n(( CURRENT-- ))\ncase $words[1] in\n");
        root.subcommands().forEach((name, line) -> {
            List<String> specs = new ArrayList<>();
            for (OptionSpec option : line.getCommandSpec().options()) {
                boolean takesValue = option.arity().max() > 0;
                specs.add((option.isMultiValue() ? "*" : "") + option.longestName() + (takesValue ? "=" : "") + "["
                        + brief(option).replaceAll("[\\[\\]:]", "\\\\$0") + "]" + (takesValue ? action(option) : ""));
            }
            line.getCommandSpec()
                    .positionalParameters()
                    .forEach(operand -> specs.add((operand.isMultiValue() ? "*" : "") + action(operand)));
            script.append("  " + name + ")\n    _arguments \\\n      "
                    + specs.stream().map(Completions::quote).collect(Collectors.joining(" \\\n      ")) + "\n    ;;\n");
        });
        return script + "esac\n";
    }

    static String fish(CommandSpec root) {
        StringBuilder script = new StringBuilder("complete -c chargecalc -f\n");
        root.options()
                .forEach(option -> script.append("complete -c chargecalc -n __fish_use_subcommand -l "
                        + option.longestName().substring(2) + " -d " + quote(brief(option)) + "\n"));
        root.subcommands().forEach((name, line) -> {
            script.append("\ncomplete -c chargecalc -n __fish_use_subcommand -a " + name + " -d " + quote(summary(line))
                    + "\n");
            String inside = "complete -c chargecalc -n '__fish_seen_subcommand_from " + name;
            for (OptionSpec option : line.getCommandSpec().options()) {
                script.append(inside + "' -l " + option.longestName().substring(2)
                        + (option.arity().max() > 0 ? " -r" + offer(option) : "") + " -d " + quote(brief(option))
                        + "\n");
            }
            List<PositionalParamSpec> operands = line.getCommandSpec().positionalParameters();
            for (int i = 0; i < operands.size(); i++) {
                String place = operands.size() == 1
                        ? ""
                        : "; and test (count (commandline -opc)) " + (i == 0 ? "-eq 2" : "-gt 2");
                script.append(inside + place + "'" + offer(operands.get(i)) + "\n");
            }
        });
        return script.toString();
    }

    private static String action(ArgSpec arg) {
        String words = words(arg);
        String action = !takesFiles(arg)
                ? (words.isEmpty() ? " " : "(" + words + ")")
                : words.isEmpty() ? "_files" : "{compadd -M 'm:{a-z}={A-Z}' " + words + " || _files}";
        return ":" + arg.paramLabel().toLowerCase(Locale.ROOT) + ":" + action.replace(":", "\\:");
    }

    private static String offer(ArgSpec arg) {
        return (takesFiles(arg) ? " -F" : " -f") + (words(arg).isEmpty() ? "" : " -a " + quote(words(arg)));
    }

    private static boolean takesFiles(ArgSpec arg) {
        return arg.completionCandidates() instanceof Choices;
    }

    private static String words(ArgSpec arg) {
        return String.join(" ", arg.completionCandidates());
    }

    private static String summary(CommandLine command) {
        return Help.plain(command.getCommandSpec().usageMessage().header()[0]).replaceFirst("\\.$", "");
    }

    /** The help up to its first full stop or its examples. */
    private static String brief(OptionSpec option) {
        return new Style(false, false, Style.COLUMNS)
                .text(option.description()[0].split("[.:;]( |$)")[0]);
    }

    /** For zsh and for fish alike. */
    private static String quote(String text) {
        return "'" + text.replace("'", "'\\''") + "'";
    }
}
