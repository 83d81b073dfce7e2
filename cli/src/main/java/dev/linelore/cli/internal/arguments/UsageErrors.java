package dev.linelore.cli.internal.arguments;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import java.util.List;

/** Mistakes in what was typed. They end in exit status 2. */
public final class UsageErrors {
  private UsageErrors() {}

  public static LineLoreException mistake(String message, String hint) {
    return new LineLoreException(ErrorCode.INVALID_OPTION, message, hint);
  }

  static LineLoreException notAmong(List<String> choices, String name, String value) {
    return mistake(
        "'" + value + "' is not a value for " + name, "use one of: " + String.join(", ", choices));
  }

  static int number(String name, String value, int least, int most) {
    String hint =
        "give a whole number from " + least + (most == Integer.MAX_VALUE ? " up" : " to " + most);
    try {
      int number = Integer.parseInt(value.strip());
      if (number >= least && number <= most) {
        return number;
      }
      throw mistake(value + " is out of range for " + name, hint);
    } catch (NumberFormatException e) {
      throw mistake("'" + value + "' is not a number for " + name, hint);
    }
  }
}
