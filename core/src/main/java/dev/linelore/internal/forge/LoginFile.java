package dev.linelore.internal.forge;

import dev.linelore.internal.backend.text.SavedText;
import dev.linelore.internal.forge.http.JsonValue;
import dev.linelore.spi.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads as much YAML as gh and glab write for their logins: block mappings of plain values. */
final class LoginFile {
  /** A key, which may hold a port, then an optional tag such as {@code !!null}, then the value. */
  private static final Pattern ENTRY =
      Pattern.compile("( *)([^\\s#-]\\S*):(?:\\s+!!\\w+)?(\\s.*)?");

  private LoginFile() {}

  static Json read(Path file) {
    try {
      return parse(SavedText.decode(Files.readAllBytes(file)));
    } catch (IOException unreadable) {
      return JsonValue.MISSING;
    }
  }

  private static Json parse(String text) {
    var root = new Level(-1, new HashMap<>());
    var open = new ArrayDeque<>(List.of(root));
    for (String line : text.lines().toList()) {
      Matcher entry = ENTRY.matcher(line);
      if (entry.matches()) {
        int indent = entry.group(1).length();
        while (open.element().indent() >= indent) {
          open.pop();
        }
        Map<String, Object> parent = open.element().members();
        String value = plain(Objects.requireNonNullElse(entry.group(3), ""));
        if (value.isEmpty()) {
          open.push(new Level(indent, new HashMap<>()));
        }
        parent.put(plain(entry.group(2)), value.isEmpty() ? open.element().members() : value);
      }
    }
    return JsonValue.of(root.members());
  }

  private static String plain(String scalar) {
    String bare = scalar.replaceFirst("\\s#.*", "").strip();
    return bare.equals("null") || bare.equals("~")
        ? ""
        : bare.replaceFirst("^([\"'])(.*)\\1$", "$2");
  }

  private record Level(int indent, Map<String, Object> members) {}
}
