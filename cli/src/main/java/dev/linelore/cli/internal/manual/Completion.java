package dev.linelore.cli.internal.manual;

import dev.linelore.cli.internal.arguments.CommandSyntax;
import dev.linelore.cli.internal.arguments.Flag;
import dev.linelore.cli.internal.arguments.Operand;
import dev.linelore.cli.internal.arguments.Program;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Completion scripts. They hold all that they offer, so no key press waits for Java. */
public final class Completion {
  private Completion() {}

  public static String bash(Program program) {
    var cases = new StringBuilder(bashCase("''", program.root(), program.commandNames()));
    for (CommandSyntax command : program.commands()) {
      List<String> first =
          command.operands().isEmpty() ? List.of() : command.operands().get(0).choices();
      cases.append(bashCase(command.name(), command, first));
    }
    return Template.fill(
        "completion.bash",
        Map.of("names", String.join(" | ", program.commandNames()), "cases", cases.toString()));
  }

  public static String zsh(Program program) {
    var names = new StringBuilder();
    var cases = new StringBuilder();
    for (CommandSyntax command : program.commands()) {
      names.append("    ").append(quote(command.name() + ":" + command.summary())).append('\n');
      Stream<String> operands = command.operands().stream().map(Completion::zshOperand);
      cases.append("    ").append(command.name()).append(")\n      _arguments -s -S");
      Stream.concat(zshFlags(command), operands)
          .forEach(spec -> cases.append(" \\\n        ").append(quote(spec)));
      cases.append("\n      ;;\n");
    }
    String root =
        zshFlags(program.root()).map(Completion::quote).collect(Collectors.joining(" \\\n    "));
    return Template.fill(
        "completion.zsh",
        Map.of("names", names.toString(), "root", root, "cases", cases.toString()));
  }

  private static String bashCase(String pattern, CommandSyntax syntax, List<String> operands) {
    var text = new StringBuilder("    " + pattern + ")\n");
    String flags =
        syntax.flags().stream()
            .flatMap(flag -> flag.names().stream())
            .collect(Collectors.joining(" "));
    text.append("      options=").append(quote(flags)).append('\n');
    text.append("      words=").append(quote(String.join(" ", operands))).append('\n');
    text.append("      case $previous in\n");
    for (Flag flag : syntax.flags()) {
      if (flag.takesValue()) {
        text.append("        ")
            .append(String.join(" | ", flag.names()))
            .append(") words=")
            .append(quote(String.join(" ", flag.choices())))
            .append(" ;;\n");
      }
    }
    return text.append("      esac\n      ;;\n").toString();
  }

  private static Stream<String> zshFlags(CommandSyntax syntax) {
    return syntax.flags().stream()
        .flatMap(flag -> flag.names().stream().map(name -> zshFlag(name, flag)));
  }

  private static String zshFlag(String name, Flag flag) {
    String help = "[" + flag.help().replace("[", "\\[").replace("]", "\\]") + "]";
    if (!flag.takesValue()) {
      return name + help;
    }
    return (flag.kind() == Flag.Kind.REPEATED ? "*" : "")
        + name
        + (name.startsWith("--") ? "=" : "+")
        + help
        + zshValue(flag.label(), flag.choices());
  }

  private static String zshOperand(Operand operand) {
    return (operand.repeated() ? "*" : "") + zshValue(operand.label(), operand.choices());
  }

  private static String zshValue(String label, List<String> choices) {
    String action =
        switch (label) {
          case "DIR" -> "_files -/";
          case "FILE", "PATH", "PATHSPEC" -> "_files";
          default -> choices.isEmpty() ? " " : "(" + String.join(" ", choices) + ")";
        };
    return ":" + label.replace(":", "\\:") + ":" + action;
  }

  private static String quote(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }
}
