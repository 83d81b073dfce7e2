package dev.linelore.cli.internal.arguments;

import java.util.ArrayList;
import java.util.List;

/**
 * All that a command takes. Its parser, help, manual and completion are made from this.
 *
 * @param summary one line, for the list of commands
 * @param examples command lines, without the program's name
 */
public record CommandSyntax(
    String name, String summary, List<Operand> operands, List<Flag> flags, List<String> examples) {
  public static final Flag HELP = Flag.toggle("-h --help", "Show this help.");

  public static Builder of(String name, String summary) {
    return new Builder(name, summary);
  }

  /** Returns the usage line, without the program's name. */
  public String synopsis() {
    var line = new StringBuilder(name).append(" [OPTION...]");
    for (Operand operand : operands) {
      line.append(' ').append(operand.synopsis());
    }
    return line.toString();
  }

  /** Collects the parts in the order in which help shows them. */
  public static final class Builder {
    private final String name;
    private final String summary;
    private final List<Operand> operands = new ArrayList<>();
    private final List<Flag> flags = new ArrayList<>();
    private final List<String> examples = new ArrayList<>();

    private Builder(String name, String summary) {
      this.name = name;
      this.summary = summary;
    }

    public Builder operand(Operand operand) {
      operands.add(operand);
      return this;
    }

    public Builder flags(Flag... more) {
      return flags(List.of(more));
    }

    public Builder flags(List<Flag> more) {
      flags.addAll(more);
      return this;
    }

    public Builder examples(String... more) {
      examples.addAll(List.of(more));
      return this;
    }

    public CommandSyntax build() {
      var all = new ArrayList<>(flags);
      all.add(HELP);
      return new CommandSyntax(
          name, summary, List.copyOf(operands), List.copyOf(all), List.copyOf(examples));
    }
  }
}
