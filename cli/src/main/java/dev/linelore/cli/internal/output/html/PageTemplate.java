package dev.linelore.cli.internal.output.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.linelore.cli.internal.output.json.JsonObject;
import dev.linelore.cli.internal.output.view.AttributionLabel;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.OffsetDateTime;
import java.util.Objects;

/** What surrounds a page's data: its template, with the shared and its own style and script. */
final class PageTemplate {
  private static final String DATA = "@data@";

  private final String text;

  /** Reads the resources {@code NAME.html}, {@code NAME.css} and the scripts. */
  PageTemplate(String name, String... scripts) {
    var script = new StringBuilder(resource("page.js"));
    for (String file : scripts) {
      script.append(resource(file));
    }
    this.text =
        resource("page.html")
            .replace("@body@", resource(name + ".html"))
            .replace("@style@", resource("page.css") + resource(name + ".css"))
            .replace("@script@", script);
  }

  String head() {
    return text.substring(0, text.indexOf(DATA));
  }

  String tail() {
    return text.substring(text.indexOf(DATA) + DATA.length());
  }

  /** Returns a block of data. With no {@code <} in it, nothing can end it or start markup. */
  static String data(String kind, JsonObject json) {
    return "<script type=\"application/json\" class=\""
        + kind
        + "\">"
        + json.compact().replace("<", "\\u003c")
        + "</script>\n";
  }

  static JsonObject attribution(AttributionLabel attribution) {
    return new JsonObject()
        .put("pull", attribution.isPullRequest())
        .put("unconfirmed", attribution.unconfirmed())
        .put("label", attribution.label())
        .put("title", attribution.markedTitle())
        .put("url", attribution.url())
        .put("day", attribution.day())
        .put("time", attribution.time().map(OffsetDateTime::toEpochSecond));
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(PageTemplate.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
