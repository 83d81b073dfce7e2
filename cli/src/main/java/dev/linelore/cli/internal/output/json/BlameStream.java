package dev.linelore.cli.internal.output.json;

import dev.linelore.api.BlameReport;

/** The text of {@link ViewJson#blame} in pieces, so that no file need be kept. */
public final class BlameStream {
  private final boolean indented;
  private boolean started;

  public BlameStream(boolean indented) {
    this.indented = indented;
  }

  public String file(BlameReport.File file) {
    String lead = started ? "," : (indented ? "{\n  \"files\": [" : "{\"files\":[");
    started = true;
    JsonObject json = ViewJson.file(file);
    return lead + (indented ? ("\n" + json.indented()).replace("\n", "\n    ") : json.compact());
  }

  /** Returns what follows the last file. There is always at least one. */
  public String end(BlameReport report) {
    JsonObject rest = ViewJson.afterFiles(report);
    return (indented ? "\n  ]," + rest.indented().substring(1) : "]," + rest.compact().substring(1))
        + "\n";
  }
}
