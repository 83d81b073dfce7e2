package dev.linelore.cli.internal.output.format;

import dev.linelore.api.Commit;
import dev.linelore.api.Trailer;
import dev.linelore.cli.internal.arguments.UsageErrors;
import dev.linelore.cli.internal.terminal.TerminalText;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code %(trailers:OPTIONS)}. */
final class TrailerFormat {
  private final Set<String> keys = new HashSet<>();
  private final boolean verbatim;
  private boolean unfold;
  private boolean keyOnly;
  private boolean valueOnly;
  private @Nullable String separator;
  private String between = ": ";

  /** Takes the options with their leading colon, or nothing. */
  TrailerFormat(String options) {
    verbatim = options.length() <= 1;
    if (!verbatim) {
      for (String option : options.substring(1).split(",", -1)) {
        int equals = option.indexOf('=');
        set(
            equals < 0 ? option : option.substring(0, equals),
            equals < 0 ? "true" : option.substring(equals + 1));
      }
    }
  }

  String apply(Commit commit) {
    if (verbatim && !commit.trailers().isEmpty()) {
      String message = TerminalText.block(commit.message()).stripTrailing();
      return message.substring(message.lastIndexOf("\n\n") + 1).stripLeading() + "\n";
    }
    Stream<String> lines =
        commit.trailers().stream()
            .filter(trailer -> keys.isEmpty() || keys.contains(folded(trailer.key())))
            .map(this::line);
    return separator == null
        ? lines.map(line -> line + "\n").collect(Collectors.joining())
        : lines.collect(Collectors.joining(separator));
  }

  private String line(Trailer trailer) {
    String value = TerminalText.block(trailer.value());
    return (valueOnly ? "" : TerminalText.line(trailer.key()))
        + (keyOnly || valueOnly ? "" : between)
        + (keyOnly ? "" : unfold ? value.replaceAll("\n\\s*", " ") : value);
  }

  private void set(String name, String value) {
    boolean on = !List.of("false", "no", "off", "0").contains(value);
    switch (name) {
      case "key" ->
          keys.add(folded(value.endsWith(":") ? value.substring(0, value.length() - 1) : value));
      case "only" -> {} // With any option, the block's other lines are left out.
      case "unfold" -> unfold = on;
      case "keyonly" -> keyOnly = on;
      case "valueonly" -> valueOnly = on;
      case "separator" -> separator = literal(value);
      case "key_value_separator" -> between = literal(value);
      default ->
          throw UsageErrors.mistake(
              "unknown option '" + name + "' in %(trailers)",
              "use key=KEY, only, unfold, keyonly, valueonly, separator=TEXT or key_value_separator=TEXT");
    }
  }

  private static String literal(String text) {
    return Pattern.compile("%n|%x(\\p{XDigit}{2})")
        .matcher(text)
        .replaceAll(
            escape ->
                escape.group(1) == null
                    ? "\n"
                    : Matcher.quoteReplacement(
                        Character.toString(HexFormat.fromHexDigits(escape.group(1)))));
  }

  private static String folded(String key) {
    return key.toLowerCase(Locale.ROOT);
  }
}
