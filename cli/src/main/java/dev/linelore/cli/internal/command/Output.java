package dev.linelore.cli.internal.command;

import dev.linelore.cli.internal.arguments.Arguments;
import dev.linelore.cli.internal.arguments.Flag;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The forms that an answer can take. Each command offers some. */
public enum Output {
  HUMAN,
  JSON,
  JSONL,
  LLM,
  HTML,
  MARKDOWN,
  MERMAID,
  DOT;

  private static final String FLAG = "--output";
  private static final Flag ANY = Flag.value(FLAG, "FORM", "");
  private static final Flag AS_JSON = Flag.toggle("--json", "The same as --output json.");
  static final Flag NO_COLOR =
      Flag.toggle("--no-color", "Use no colour or links, as when NO_COLOR is set.");

  /** Returns the flags that choose among the forms that every command has, and these. */
  public static List<Flag> flags(Output... more) {
    var names = new ArrayList<>(List.of("human", "json", "jsonl", "llm"));
    for (Output output : more) {
      names.add(output.id());
    }
    return List.of(
        Flag.choice(FLAG, "FORM", names, "One of " + String.join(", ", names) + "."),
        AS_JSON,
        NO_COLOR);
  }

  static Output of(Arguments arguments) {
    String chosen = arguments.get(ANY).orElse("human");
    for (Output output : values()) {
      if (output != HUMAN && output.id().equals(chosen)) {
        return output;
      }
    }
    return arguments.has(AS_JSON) ? JSON : HUMAN;
  }

  public boolean isJson() {
    return this == JSON || this == JSONL || this == LLM;
  }

  private String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
