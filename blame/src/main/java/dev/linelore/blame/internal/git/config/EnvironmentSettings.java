package dev.linelore.blame.internal.git.config;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.internal.backend.Environment;
import java.util.ArrayList;
import java.util.List;

/** The settings that come in variables: {@code GIT_CONFIG_COUNT}, and those of {@code git -c}. */
final class EnvironmentSettings {
  private static final String COUNT = "GIT_CONFIG_COUNT";
  private static final String PARAMETERS = "GIT_CONFIG_PARAMETERS";

  private final String text;
  private int at;

  private EnvironmentSettings(String text) {
    this.text = text;
  }

  static List<Setting> of(Environment environment) {
    List<Setting> settings = new ArrayList<>();
    int count = count(environment);
    for (int i = 0; i < count; i++) {
      settings.add(
          new Setting(
              required(environment, "GIT_CONFIG_KEY_" + i),
              required(environment, "GIT_CONFIG_VALUE_" + i)));
    }
    new EnvironmentSettings(environment.get(PARAMETERS).orElse("").strip()).addTo(settings);
    return settings;
  }

  private static int count(Environment environment) {
    try {
      return Integer.parseInt(environment.get(COUNT).orElse("0").strip());
    } catch (NumberFormatException e) {
      throw malformed(COUNT);
    }
  }

  private static String required(Environment environment, String name) {
    String value = environment.variables().get(name);
    if (value == null) {
      throw malformed(name);
    }
    return value;
  }

  /** Reads {@code 'key'='value'}, {@code 'key'=} and the older {@code 'key=value'}. */
  private void addTo(List<Setting> settings) {
    while (at < text.length()) {
      String key = quoted();
      if (text.startsWith("=", at)) {
        at++;
        settings.add(new Setting(key, text.startsWith("'", at) ? quoted() : "true"));
      } else {
        String[] parts = key.split("=", 2);
        settings.add(new Setting(parts[0], parts.length == 2 ? parts[1] : "true"));
      }
      while (text.startsWith(" ", at)) {
        at++;
      }
    }
  }

  private String quoted() {
    var word = new StringBuilder();
    while (true) {
      int close = text.indexOf('\'', at + 1);
      if (!text.startsWith("'", at) || close < 0) {
        throw malformed(PARAMETERS);
      }
      word.append(text, at + 1, close);
      at = close + 1;
      if (!text.startsWith("\\''", at) && !text.startsWith("\\!'", at)) {
        return word.toString();
      }
      word.append(text.charAt(at + 1));
      at += 2;
    }
  }

  private static LineLoreException malformed(String variable) {
    return new LineLoreException(
        ErrorCode.INVALID_OPTION,
        "the variable " + variable + " is missing or malformed",
        "correct or unset the GIT_CONFIG_ variables; git cannot read them either");
  }
}
