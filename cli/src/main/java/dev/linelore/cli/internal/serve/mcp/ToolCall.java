package dev.linelore.cli.internal.serve.mcp;

import dev.linelore.api.BlameReport;
import dev.linelore.api.BlameRequest;
import dev.linelore.api.DiffRequest;
import dev.linelore.api.GraphRequest;
import dev.linelore.api.LineLore;
import dev.linelore.api.Location;
import dev.linelore.api.Options;
import dev.linelore.api.ShortlogRequest;
import dev.linelore.cli.internal.arguments.UsageErrors;
import dev.linelore.cli.internal.output.json.JsonObject;
import dev.linelore.cli.internal.output.json.ReportJson;
import dev.linelore.cli.internal.output.json.ViewJson;
import java.util.ArrayList;
import java.util.List;

/** One call's arguments, put to the facade. Every path goes through the guard. */
record ToolCall(ToolArguments inputs, RootGuard guard, LineLore lineLore, Options options) {
  JsonObject trace() {
    return ReportJson.trace(lineLore.trace(location(), options));
  }

  JsonObject commit() {
    return ReportJson.commit(lineLore.commit(inputs.text(Parameter.COMMIT).orElseThrow(), options));
  }

  JsonObject blame() {
    var pathspecs = new ArrayList<>(List.of(file()));
    pathspecs.addAll(inputs.texts(Parameter.PATHSPECS));
    BlameRequest request = BlameRequest.of(guard.pathspecs(pathspecs));
    request = inputs.text(Parameter.REV).map(request::at).orElse(request);
    request = inputs.range().map(request::withRange).orElse(request);
    var files = new ArrayList<JsonObject>();
    BlameReport report =
        lineLore.blame(
            request,
            options,
            file -> {
              if (guard.admits(file.path())) {
                files.add(ViewJson.file(file));
              }
            });
    return ViewJson.blame(files, report);
  }

  JsonObject diff() {
    List<String> sides = inputs.words(Parameter.SIDES);
    DiffRequest request =
        inputs.isSet(Parameter.CACHED) ? DiffRequest.staged(sides) : DiffRequest.of(sides);
    List<String> pathspecs = guard.filters(inputs.texts(Parameter.PATHSPECS));
    return ViewJson.diff(lineLore.diff(request.withPathspecs(pathspecs), options));
  }

  JsonObject history() {
    return ViewJson.history(lineLore.history(location(), options));
  }

  JsonObject removed() {
    if (inputs.range().isPresent() != inputs.text(Parameter.OLD_REV).isPresent()) {
      throw UsageErrors.mistake(
          "line and rev go together",
          "give both for lines of an old revision, or neither for a whole file");
    }
    return ViewJson.removed(
        inputs.range().isPresent()
            ? lineLore.removed(location(), options)
            : lineLore.removed(guard.file(file()), options));
  }

  JsonObject shortlog() {
    ShortlogRequest request =
        ShortlogRequest.builder()
            .revisions(inputs.words(Parameter.RANGE))
            .pathspecs(guard.filters(inputs.texts(Parameter.PATHSPECS)))
            .authors(inputs.text(Parameter.AUTHOR).stream().toList())
            .since(inputs.day(Parameter.SINCE).orElse(null))
            .noMerges(inputs.isSet(Parameter.NO_MERGES))
            .noReverted(inputs.isSet(Parameter.NO_REVERTED))
            .build();
    return ViewJson.shortlog(lineLore.shortlog(request, options));
  }

  JsonObject graph() {
    int number = inputs.number(Parameter.NUMBER).orElseThrow();
    GraphRequest start =
        inputs.text(Parameter.TYPE).orElseThrow().equals("pr")
            ? GraphRequest.pullRequest(number)
            : GraphRequest.issue(number);
    return ReportJson.graph(
        lineLore.graph(start.withDepth(inputs.number(Parameter.DEPTH).orElse(1)), options));
  }

  JsonObject health() {
    return ReportJson.health(lineLore.health(options));
  }

  private String file() {
    return inputs.text(Parameter.FILE).orElseThrow();
  }

  private Location location() {
    Location location = file().matches("(?i)https?://.*") ? link() : lines();
    return inputs.text(Parameter.REV).map(location::at).orElse(location);
  }

  private Location lines() {
    return Location.of(
        guard.file(file()),
        inputs
            .range()
            .orElseThrow(
                () ->
                    UsageErrors.mistake(
                        "no line is given", "add line or name; for a whole file, use blame")));
  }

  private Location link() {
    String link = guard.link(file());
    return Location.parse(
        inputs
            .range()
            .filter(range -> !range.startsWith(":"))
            .map(range -> link.replaceFirst("#.*", "") + "#L" + range.replace(",", "-L"))
            .orElse(link));
  }
}
