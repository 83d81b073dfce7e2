package dev.linelore.cli.internal.manual;

import dev.linelore.cli.internal.arguments.CommandSyntax;
import dev.linelore.cli.internal.arguments.Flag;
import dev.linelore.cli.internal.arguments.Operand;
import dev.linelore.cli.internal.arguments.Program;
import java.util.List;

/** The command reference in Markdown, which is docs/commands.md. */
public final class Reference {
  private static final String HEAD =
      """
      # Commands

      <!-- Generated. After a build: cp cli/target/linelore/share/doc/linelore/commands.md docs/ -->

      `linelore COMMAND --help` shows the same. [Output](output.md) describes what the commands print.
      """;

  private Reference() {}

  public static String of(Program program) {
    var glossary = new OptionGroups(program);
    var page = new StringBuilder(HEAD);
    for (CommandSyntax command : program.commands()) {
      page.append("\n## ").append(command.name()).append("\n\n").append(command.summary());
      page.append("\n\n    linelore ").append(command.synopsis()).append('\n');
      command
          .examples()
          .forEach(example -> page.append("    linelore ").append(example).append('\n'));
      page.append(table(command.operands(), glossary.ownOf(command)));
      page.append("\nShared options: `")
          .append(String.join("`, `", glossary.sharedNamesOf(command)))
          .append("`.\n");
    }
    page.append("\n## Shared options\n").append(table(List.of(), glossary.shared()));
    return page.append("\n## Without a command\n")
        .append(table(List.of(), glossary.ownOf(program.root())))
        .toString();
  }

  private static String table(List<Operand> operands, List<Flag> flags) {
    var rows = new StringBuilder();
    operands.forEach(operand -> rows.append(row(operand.term(), operand.help())));
    flags.forEach(flag -> rows.append(row(flag.synopsis(), flag.help())));
    return rows.isEmpty() ? "" : "\n| Argument | Meaning |\n|---|---|\n" + rows;
  }

  private static String row(String term, String meaning) {
    return "| `" + term.replace("|", "\\|") + "` | " + meaning.replace("|", "\\|") + " |\n";
  }
}
