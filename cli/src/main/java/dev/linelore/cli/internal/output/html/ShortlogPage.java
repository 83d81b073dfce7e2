package dev.linelore.cli.internal.output.html;

import dev.linelore.api.ShortlogReport;
import dev.linelore.cli.internal.output.json.JsonObject;
import dev.linelore.cli.internal.output.view.AttributionLabel;

/** Release notes as a page. */
public final class ShortlogPage {
  private ShortlogPage() {}

  /** Returns the page, under a heading that names the range. */
  public static String of(String range, ShortlogReport report) {
    var frame = new PageTemplate("shortlog", "shortlog.js");
    JsonObject summary =
        new JsonObject()
            .put("range", range)
            .putEach("groups", report.groups(), ShortlogPage::group)
            .put("warnings", report.warnings());
    return frame.head() + PageTemplate.data("summary", summary) + frame.tail();
  }

  private static JsonObject group(ShortlogReport.Group group) {
    return new JsonObject()
        .put("name", group.name())
        .putEach(
            "entries",
            group.entries(),
            entry ->
                PageTemplate.attribution(AttributionLabel.of(entry))
                    .put("title", (entry.reverted() ? "[reverted] " : "") + entry.title())
                    .put("commits", entry.commits().size()));
  }
}
