package dev.linelore.cli.internal.serve.mcp;

import dev.linelore.api.Monitor;
import dev.linelore.api.Options;
import dev.linelore.cli.internal.arguments.UsageErrors;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The arguments of a call, which fit its tool's schema. */
record ToolArguments(Map<String, Object> values) {
  Optional<String> text(Parameter parameter) {
    return get(parameter, String.class);
  }

  Optional<Integer> number(Parameter parameter) {
    return get(parameter, Number.class).map(Number::intValue);
  }

  List<String> texts(Parameter parameter) {
    return values.get(parameter.key()) instanceof List<?> items
        ? items.stream().map(String::valueOf).toList()
        : List.of();
  }

  /** Returns a text's words. */
  List<String> words(Parameter parameter) {
    return text(parameter).map(text -> List.of(text.strip().split("\\s+", -1))).orElse(List.of());
  }

  boolean isSet(Parameter parameter) {
    return get(parameter, Boolean.class).orElse(false);
  }

  /** Returns the start of a day, in UTC. */
  Optional<Instant> day(Parameter parameter) {
    try {
      return text(parameter)
          .map(day -> LocalDate.parse(day).atStartOfDay().toInstant(ZoneOffset.UTC));
    } catch (DateTimeParseException e) {
      throw UsageErrors.mistake(
          parameter.key() + " is not a day: " + e.getParsedString(), "write it as 2024-03-01");
    }
  }

  /** Returns {@code line} and {@code endLine}, or {@code name}, as the facade takes a range. */
  Optional<String> range() {
    Optional<Integer> last = number(Parameter.END_LINE);
    Optional<String> range = number(Parameter.LINE).map(first -> first + "," + last.orElse(first));
    if (range.isEmpty() && last.isPresent()) {
      throw UsageErrors.mistake("endLine needs line", "give the first line as line");
    }
    return range.or(() -> text(Parameter.NAME).map(name -> ":" + name));
  }

  /** Returns the server's options with what the arguments add. */
  Options options(Options defaults, Monitor monitor) {
    return defaults.toBuilder()
        .mode(
            text(Parameter.MODE)
                .map(mode -> Options.Mode.valueOf(mode.toUpperCase(Locale.ROOT)))
                .orElse(defaults.mode()))
        .noAst(get(Parameter.NO_AST, Boolean.class).orElse(defaults.noAst()))
        .deep(isSet(Parameter.DEEP))
        .why(isSet(Parameter.WHY))
        .graphDepth(number(Parameter.GRAPH_DEPTH).orElse(0))
        .noCache(isSet(Parameter.NO_CACHE))
        .cacheOnly(isSet(Parameter.CACHE_ONLY))
        .monitor(monitor)
        .build();
  }

  private <T> Optional<T> get(Parameter parameter, Class<T> type) {
    return Optional.ofNullable(values.get(parameter.key())).map(type::cast);
  }
}
