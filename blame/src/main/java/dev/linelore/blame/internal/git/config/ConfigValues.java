package dev.linelore.blame.internal.git.config;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.internal.backend.Environment;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;

/** Reads the text of a setting or variable as git does. */
public final class ConfigValues {
  /** Marks a path whose file need not exist. */
  public static final String OPTIONAL = ":(optional)";

  private ConfigValues() {}

  /** Returns whether a variable is set to something true. */
  public static boolean isSet(Environment environment, String variable) {
    return isTrue(variable, environment.get(variable).orElse(""));
  }

  static boolean isTrue(String key, String value) {
    return switch (value.strip().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off", "" -> false;
      default -> {
        try {
          yield Long.parseLong(value.strip()) != 0;
        } catch (NumberFormatException e) {
          throw new LineLoreException(
              ErrorCode.INVALID_OPTION,
              key + " is '" + value + "', not a boolean",
              "set it to true or false",
              e);
        }
      }
    };
  }

  static Path path(String key, String value, Environment environment) {
    try {
      return Path.of(
          expandHome(
              value.startsWith(OPTIONAL) ? value.substring(OPTIONAL.length()) : value,
              environment));
    } catch (InvalidPathException e) {
      throw new LineLoreException(
          ErrorCode.INVALID_OPTION,
          key + " is not a path: " + e.getReason(),
          "correct that setting",
          e);
    }
  }

  /** Expands {@code ~}, and {@code ~user} to a folder beside the user's own. */
  public static String expandHome(String path, Environment environment) {
    if (!path.startsWith("~")) {
      return path;
    }
    String home = environment.home().toString();
    return path.length() == 1 || path.charAt(1) == '/'
        ? home + path.substring(1)
        : environment.home().resolveSibling("") + "/" + path.substring(1);
  }
}
