package dev.linelore.cli.internal.manual;

import dev.linelore.cli.internal.arguments.CommandSyntax;
import dev.linelore.cli.internal.arguments.Program;
import dev.linelore.cli.internal.terminal.OutputDevice;
import dev.linelore.cli.internal.terminal.Style;
import dev.linelore.cli.internal.terminal.TerminalText;
import java.util.List;

/** The text of {@code --help}. */
public final class Help {
  private static final int TERM_WIDTH = 26;
  private static final int WIDEST = 100;

  private final OutputDevice screen;
  private final StringBuilder text = new StringBuilder();

  private Help(OutputDevice screen, String summary, String usage) {
    this.screen = screen;
    text.append(summary)
        .append("\n\n")
        .append(screen.paint(Style.BOLD, "Usage:"))
        .append(" linelore ")
        .append(usage)
        .append('\n');
  }

  public static String of(Program program, OutputDevice screen) {
    var help = new Help(screen, program.root().summary(), "COMMAND [OPTION...]");
    help.heading("Commands:");
    program.commands().forEach(command -> help.entry(command.name(), command.summary(), 12));
    return help.finish(program.root());
  }

  public static String of(CommandSyntax command, OutputDevice screen) {
    var help = new Help(screen, command.summary(), command.synopsis());
    if (!command.operands().isEmpty()) {
      help.heading("Arguments:");
      command.operands().forEach(operand -> help.entry(operand.term(), operand.help(), TERM_WIDTH));
    }
    return help.finish(command);
  }

  private String finish(CommandSyntax syntax) {
    heading("Options:");
    syntax.flags().forEach(flag -> entry(flag.synopsis(), flag.help(), TERM_WIDTH));
    if (!syntax.examples().isEmpty()) {
      heading("Examples:");
      syntax.examples().forEach(example -> text.append("  linelore ").append(example).append('\n'));
    }
    return text.toString();
  }

  private void heading(String title) {
    text.append('\n').append(screen.paint(Style.BOLD, title)).append('\n');
  }

  private void entry(String term, String meaning, int termWidth) {
    int indent = 2 + termWidth;
    List<String> lines = TerminalText.wrap(meaning, Math.min(screen.columns(), WIDEST) - indent);
    text.append("  ")
        .append(screen.paint(Style.LINK, term))
        .append(TerminalText.padding(term, termWidth - 1))
        .append(' ');
    text.append(String.join("\n" + " ".repeat(indent), lines)).append('\n');
  }
}
