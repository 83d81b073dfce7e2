package dev.linelore.cli.internal.manual;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;

/** A resource beside this class, with places marked {@code @name@}. */
final class Template {
  private Template() {}

  static String fill(String resource, Map<String, String> values) {
    try (InputStream in = Objects.requireNonNull(Template.class.getResourceAsStream(resource))) {
      String text = new String(in.readAllBytes(), UTF_8);
      for (Map.Entry<String, String> value : values.entrySet()) {
        text = text.replace("@" + value.getKey() + "@", value.getValue().stripTrailing());
      }
      return text;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
