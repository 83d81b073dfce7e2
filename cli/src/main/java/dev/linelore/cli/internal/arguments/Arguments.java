package dev.linelore.cli.internal.arguments;

import dev.linelore.api.LineLoreException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** What was typed after a command's name. A flag that the command lacks reads as absent. */
public final class Arguments {
  private final CommandSyntax syntax;
  private final List<String> words;
  private final ParseResult parsed;

  private Arguments(CommandSyntax syntax, List<String> words, ParseResult parsed) {
    this.syntax = syntax;
    this.words = words;
    this.parsed = parsed;
  }

  /** Reads what it can, so that a mistake is reported in the output that was asked for. */
  public static Arguments parse(CommandSyntax syntax, List<String> words) {
    return new Arguments(
        syntax,
        words,
        new CommandLine(PicocliSpecs.of(syntax)).parseArgs(words.toArray(new String[0])));
  }

  /** Throws the first mistake, if there is one. */
  public void check() {
    if (!parsed.errors().isEmpty()) {
      throw explain(parsed.errors().get(0));
    }
    for (Flag flag : syntax.flags()) {
      for (String value : all(flag)) {
        checkChoice(flag.choices(), flag.name(), value);
      }
    }
    checkOperands();
  }

  public CommandSyntax syntax() {
    return syntax;
  }

  public boolean has(Flag flag) {
    return parsed.hasMatchedOption(flag.name());
  }

  public Optional<String> get(Flag flag) {
    List<String> values = all(flag);
    return values.isEmpty() ? Optional.empty() : Optional.of(values.get(values.size() - 1));
  }

  public List<String> all(Flag flag) {
    OptionSpec option = flag.takesValue() ? parsed.matchedOption(flag.name()) : null;
    return option == null ? List.of() : option.originalStringValues();
  }

  /** Returns a flag's value, which must be a number within these bounds. */
  public OptionalInt number(Flag flag, int least, int most) {
    Optional<String> value = get(flag);
    return value.isEmpty()
        ? OptionalInt.empty()
        : OptionalInt.of(UsageErrors.number(flag.name(), value.get(), least, most));
  }

  public List<String> operands() {
    return parsed.hasMatchedPositional(0)
        ? parsed.matchedPositional(0).originalStringValues()
        : List.of();
  }

  /** Returns an operand that is a pull request's or an issue's number, with its sign or without. */
  public int citedNumber(int index) {
    String text = operands().get(index);
    String digits = text.startsWith("#") || text.startsWith("!") ? text.substring(1) : text;
    return UsageErrors.number(syntax.operands().get(index).label(), digits, 1, Integer.MAX_VALUE);
  }

  /** Returns how many of the operands came after {@code --}. */
  public int operandsAfterDashes() {
    int dashes = words.indexOf("--");
    return dashes < 0 ? 0 : words.size() - dashes - 1;
  }

  /** Returns a mistake whose hint points to the command's help. */
  public LineLoreException mistake(String message) {
    return UsageErrors.mistake(
        message,
        "usage: linelore " + syntax.synopsis() + "; see `linelore " + syntax.name() + " --help`");
  }

  /** Throws if both flags were given. */
  public void forbidTogether(Flag one, Flag other) {
    if (has(one) && has(other)) {
      throw UsageErrors.mistake(
          one.name() + " cannot be used with " + other.name(), "leave one of them out");
    }
  }

  private void checkOperands() {
    List<String> given = operands();
    List<Operand> expected = syntax.operands();
    for (int i = 0; i < expected.size(); i++) {
      Operand operand = expected.get(i);
      if (i < given.size()) {
        checkChoice(operand.choices(), syntax.name(), given.get(i));
      } else if (operand.required()) {
        throw mistake(syntax.name() + " needs " + operand.synopsis());
      }
    }
    boolean open = !expected.isEmpty() && expected.get(expected.size() - 1).repeated();
    if (!open && given.size() > expected.size()) {
      throw mistake("unexpected argument '" + given.get(expected.size()) + "'");
    }
  }

  private static void checkChoice(List<String> choices, String name, String value) {
    if (!choices.isEmpty() && !choices.contains(value)) {
      throw UsageErrors.notAmong(choices, name, value);
    }
  }

  private LineLoreException explain(Exception error) {
    if (error instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().get(0);
      List<String> known = syntax.flags().stream().map(Flag::name).toList();
      String hint =
          SpellingSuggestions.nearest(word, known)
              .map(name -> "did you mean " + name + "?")
              .orElse(
                  "see `linelore "
                      + syntax.name()
                      + " --help`; a name that starts with - goes after --");
      return UsageErrors.mistake("unknown option '" + word + "'", hint);
    }
    String message = String.valueOf(error.getMessage());
    return mistake(Character.toLowerCase(message.charAt(0)) + message.substring(1));
  }
}
