package dev.linelore.cli.internal.arguments;

import java.util.List;

/**
 * An option.
 *
 * @param names its spellings, the longest last
 * @param label what its value is called in help; empty for a switch
 * @param choices the only values it takes; empty if it takes any
 */
public record Flag(List<String> names, Kind kind, String label, List<String> choices, String help) {
  /** How an option takes values. */
  public enum Kind {
    SWITCH,
    /** The last value counts. */
    VALUE,
    /** Every value counts. */
    REPEATED
  }

  /** Returns a switch. Here and below, spaces separate the names. */
  public static Flag toggle(String names, String help) {
    return new Flag(split(names), Kind.SWITCH, "", List.of(), help);
  }

  public static Flag value(String names, String label, String help) {
    return new Flag(split(names), Kind.VALUE, label, List.of(), help);
  }

  public static Flag repeated(String names, String label, String help) {
    return new Flag(split(names), Kind.REPEATED, label, List.of(), help);
  }

  public static Flag choice(String names, String label, List<String> choices, String help) {
    return new Flag(split(names), Kind.VALUE, label, choices, help);
  }

  public String name() {
    return names.get(names.size() - 1);
  }

  public boolean takesValue() {
    return kind != Kind.SWITCH;
  }

  /** Returns it as help shows it, such as {@code -L, --line RANGE}. */
  public String synopsis() {
    return String.join(", ", names) + (takesValue() ? " " + label : "");
  }

  private static List<String> split(String names) {
    return List.of(names.split(" ", -1));
  }
}
