package dev.linelore.cli.internal.manual;

import dev.linelore.cli.internal.arguments.CommandSyntax;
import dev.linelore.cli.internal.arguments.Flag;
import dev.linelore.cli.internal.arguments.Program;
import dev.linelore.cli.internal.arguments.ProgramVersion;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The manual page, in roff. */
public final class ManPage {
  private ManPage() {}

  public static String of(Program program) {
    var glossary = new OptionGroups(program);
    var commands = new StringBuilder();
    for (CommandSyntax command : program.commands()) {
      commands
          .append(".SS ")
          .append(escape(command.synopsis()))
          .append('\n')
          .append(escape(command.summary()))
          .append('\n');
      command.operands().forEach(operand -> commands.append(entry(operand.term(), operand.help())));
      commands.append(entries(glossary.ownOf(command)));
      commands
          .append(".PP\nShared options: ")
          .append(escape(String.join(", ", glossary.sharedNamesOf(command))))
          .append(".\n");
      command
          .examples()
          .forEach(
              example ->
                  commands.append(".IP\n").append(escape("linelore " + example)).append('\n'));
    }
    return Template.fill(
        "linelore.1",
        Map.of(
            "version",
            ProgramVersion.number(),
            "root",
            entries(glossary.ownOf(program.root())),
            "commands",
            commands.toString(),
            "shared",
            entries(glossary.shared())));
  }

  private static String entries(List<Flag> flags) {
    return flags.stream()
        .map(flag -> entry(flag.synopsis(), flag.help()))
        .collect(Collectors.joining());
  }

  private static String entry(String term, String meaning) {
    return ".TP\n\\fB" + escape(term) + "\\fR\n\\&" + escape(meaning) + "\n";
  }

  private static String escape(String text) {
    return text.replace("\\", "\\e")
        .replace("-", "\\-")
        .replace("~", "\\(ti")
        .replace("'", "\\(aq");
  }
}
