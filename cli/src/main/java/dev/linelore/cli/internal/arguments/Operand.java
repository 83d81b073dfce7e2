package dev.linelore.cli.internal.arguments;

import java.util.List;

/**
 * An argument that is no option. Only a command's last may be optional or repeated.
 *
 * @param choices the only values it takes; empty if it takes any
 */
public record Operand(
    String label, boolean required, boolean repeated, List<String> choices, String help) {
  public static Operand one(String label, String help) {
    return new Operand(label, true, false, List.of(), help);
  }

  public static Operand oneOf(String label, List<String> choices, String help) {
    return new Operand(label, true, false, choices, help);
  }

  /** Returns an operand that may be given any number of times, or not at all. */
  public static Operand any(String label, String help) {
    return new Operand(label, false, true, List.of(), help);
  }

  /** Returns its choices if it has any, else its label. */
  public String term() {
    return choices.isEmpty() ? label : String.join("|", choices);
  }

  /** Returns it as a usage line shows it. */
  public String synopsis() {
    String text = term() + (repeated ? "..." : "");
    return required ? text : "[" + text + "]";
  }
}
