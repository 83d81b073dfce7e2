package dev.linelore.cli.internal.output.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.linelore.cli.internal.terminal.TerminalText;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;

/** A JSON object under construction. Members keep their order; absent values are left out. */
public final class JsonObject {
  private final Map<String, Object> members = new LinkedHashMap<>();

  /**
   * Adds a member. An empty optional adds none, a collection is an array, an enum constant is its
   * name in lower case with hyphens, and what JSON has no type for is its {@code toString()}.
   */
  public JsonObject put(String name, Object value) {
    if (value instanceof Optional<?> optional) {
      return optional.isPresent() ? put(name, optional.get()) : this;
    }
    if (value instanceof OptionalInt optional) {
      return optional.isPresent() ? put(name, optional.getAsInt()) : this;
    }
    members.put(name, plain(value));
    return this;
  }

  /** Adds an array with one element for each item. */
  public <T> JsonObject putEach(String name, Collection<T> items, Function<T, Object> element) {
    var elements = new ArrayList<Object>();
    for (T item : items) {
      elements.add(element.apply(item));
    }
    return put(name, elements);
  }

  public JsonObject putAll(JsonObject other) {
    members.putAll(other.members);
    return this;
  }

  /** Returns it as maps, lists, strings, numbers and booleans, which any library can write. */
  public Map<String, Object> toMap() {
    return Collections.unmodifiableMap(members);
  }

  /** Returns it on one line. */
  public String compact() {
    return Serializer.text(members, false);
  }

  public String indented() {
    return Serializer.text(members, true);
  }

  /** JSON allows the controls above ASCII's in a string, but a terminal would act on them. */
  public static String escapeControls(String json) {
    var safe = new StringBuilder(json.length());
    for (int i = 0; i < json.length(); i++) {
      char c = json.charAt(i);
      if (c > '~' && TerminalText.isControl(c)) {
        safe.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        safe.append(c);
      }
    }
    return safe.toString();
  }

  private static Object plain(Object value) {
    if (value instanceof JsonObject object) {
      return object.toMap();
    }
    if (value instanceof Collection<?> items) {
      var elements = new ArrayList<Object>();
      for (Object item : items) {
        elements.add(plain(item));
      }
      return elements;
    }
    if (value instanceof Enum<?> constant) {
      return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
    return value instanceof Integer || value instanceof Long || value instanceof Boolean
        ? value
        : value.toString();
  }

  private static final class Serializer {
    private static final JsonFactory FACTORY = new JsonFactory();

    static String text(Map<String, Object> members, boolean indented) {
      var text = new StringWriter();
      try (JsonGenerator json = FACTORY.createGenerator(text)) {
        if (indented) {
          json.setPrettyPrinter(prettyPrinter());
        }
        write(members, json);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return escapeControls(text.toString());
    }

    private static DefaultPrettyPrinter prettyPrinter() {
      var indenter = new DefaultIndenter("  ", "\n");
      Separators separators =
          Separators.createDefaultInstance()
              .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
              .withArrayEmptySeparator("")
              .withObjectEmptySeparator("");
      return new DefaultPrettyPrinter(separators)
          .withObjectIndenter(indenter)
          .withArrayIndenter(indenter);
    }

    private static void write(Object value, JsonGenerator json) throws IOException {
      if (value instanceof Map<?, ?> object) {
        json.writeStartObject();
        for (Map.Entry<?, ?> member : object.entrySet()) {
          json.writeFieldName(member.getKey().toString());
          write(member.getValue(), json);
        }
        json.writeEndObject();
      } else if (value instanceof List<?> array) {
        json.writeStartArray();
        for (Object element : array) {
          write(element, json);
        }
        json.writeEndArray();
      } else {
        json.writeObject(value);
      }
    }
  }
}
