package dev.linelore.internal.forge.http;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.spi.Json;
import java.net.URI;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** JSON held as maps, lists, strings, longs and booleans. */
public final class JsonValue implements Json {
  public static final Json MISSING = new JsonValue(null);

  private final @Nullable Object value;

  private JsonValue(@Nullable Object value) {
    this.value = value;
  }

  /** Wraps a tree, which must not be changed afterwards. */
  public static Json of(@Nullable Object tree) {
    return tree instanceof Json json ? json : new JsonValue(tree);
  }

  static boolean isArray(Json json) {
    return json instanceof JsonValue held && held.value instanceof List<?>;
  }

  @Override
  public Json get(String... names) {
    Object found = value;
    for (String name : names) {
      found = found instanceof Map<?, ?> members ? members.get(name) : null;
    }
    return of(found);
  }

  @Override
  public boolean exists() {
    return value != null;
  }

  @Override
  public List<Json> items() {
    return value instanceof List<?> items ? items.stream().map(JsonValue::of).toList() : List.of();
  }

  @Override
  public Optional<String> text() {
    return value instanceof String text ? Optional.of(text) : Optional.empty();
  }

  @Override
  public boolean isTrue() {
    return value instanceof Boolean truth && truth;
  }

  @Override
  public Optional<Long> number() {
    return value instanceof Long number ? Optional.of(number) : Optional.empty();
  }

  @Override
  public int requireInt() {
    if (value instanceof Long number && number >= 0 && number <= Integer.MAX_VALUE) {
      return number.intValue();
    }
    throw new LineLoreException(
        ErrorCode.API_REQUEST_FAILED,
        "the forge's reply lacks a number that it should have",
        "check that linelore.HOST.platform and linelore.HOST.api fit that forge");
  }

  @Override
  public Optional<Instant> time() {
    try {
      return text().map(Instant::parse);
    } catch (DateTimeParseException notATime) {
      return Optional.empty();
    }
  }

  @Override
  public Optional<URI> url() {
    return text().flatMap(WebAddress::parse);
  }
}
