package dev.linelore.cli.internal.output.view;

import dev.linelore.api.CacheReport;
import dev.linelore.api.FetchReport;
import dev.linelore.api.HealthReport;
import dev.linelore.api.OperatingLevel;
import dev.linelore.api.PluginReport;
import dev.linelore.api.PluginReport.Plugin;
import dev.linelore.cli.internal.terminal.OutputDevice;
import dev.linelore.cli.internal.terminal.Style;
import dev.linelore.cli.internal.terminal.TerminalText;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The reports on linelore itself: health, plugins, the cache and fetched refs. */
public final class StatusView {
  private static final int NAME_WIDTH = 15;
  private static final long KILOBYTE = 1000;

  private StatusView() {}

  public static String health(HealthReport health, OutputDevice screen) {
    var page = new TwoColumnLayout(screen);
    page.line(
        screen.paint(
                health.operatingLevel() == OperatingLevel.ONLINE ? Style.ANSWER : Style.WARNING,
                "Level " + health.operatingLevel().number())
            + "  "
            + meaning(health.operatingLevel()));
    page.line("");
    page.line(check(screen, "repository", health.repository().map(Path::toString), "none here"));
    if (health.repository().isPresent()) {
      repository(health, screen).forEach(page::line);
    }
    page.line(check(screen, "git", health.gitVersion(), "not found; only fetching needs it"));
    if (!health.hints().isEmpty()) {
      page.line("");
      health
          .hints()
          .forEach(hint -> page.prose("", Style.LINK, "hint: " + TerminalText.line(hint)));
    }
    return page.text();
  }

  public static String plugins(PluginReport report, OutputDevice screen) {
    int idWidth =
        report.plugins().stream()
                .mapToInt(plugin -> TerminalText.width(plugin.id()))
                .max()
                .orElse(0)
            + 2;
    var page = new TwoColumnLayout(screen);
    page.line(
        screen.paint(Style.DIM, cell("KIND", 10) + cell("ID", idWidth) + cell("COST", 6) + "JAR"));
    for (Plugin plugin : report.plugins()) {
      String cost = plugin.cost().isPresent() ? Integer.toString(plugin.cost().getAsInt()) : "";
      String replaced = plugin.replaces().map(jar -> "  replaces " + jar.getFileName()).orElse("");
      page.line(
          cell(Labels.word(plugin.kind()), 10)
              + screen.paint(Style.BOLD, cell(plugin.id(), idWidth))
              + cell(cost, 6)
              + TerminalText.line(
                  plugin.jar().map(Path::getFileName).map(Path::toString).orElse(""))
              + screen.paint(Style.COMMIT, replaced));
    }
    return page.text();
  }

  public static String cache(CacheReport cache, OutputDevice screen) {
    var page = new TwoColumnLayout(screen);
    page.line(
        screen.paint(Style.BOLD, cache.folder().toString())
            + "  "
            + (cache.files().isEmpty() ? "empty" : amount(cache)));
    new TreeMap<>(cache.entries())
        .forEach(
            (section, count) ->
                page.line(
                    TerminalText.padding(count.toString(), 9)
                        + count
                        + "  "
                        + TerminalText.line(section)));
    return page.text();
  }

  public static String cleared(CacheReport cache, boolean dryRun) {
    if (cache.files().isEmpty()) {
      return "The cache is already empty.\n";
    }
    if (!dryRun) {
      return "Deleted "
          + amount(cache)
          + " from "
          + TerminalText.line(cache.folder().toString())
          + ".\n";
    }
    return cache.files().stream()
        .map(file -> "  " + TerminalText.line(file.toString()) + "\n")
        .collect(Collectors.joining("", "Would delete " + amount(cache) + ":\n", ""));
  }

  public static String fetched(FetchReport report) {
    int added = Math.max(0, report.refsAfter() - report.refsBefore());
    return "Fetched "
        + TerminalText.count(report.refsAfter(), "pull request ref")
        + " from "
        + TerminalText.line(report.remote())
        + " ("
        + added
        + " new).\n";
  }

  public static String removed(FetchReport report) {
    return "Removed "
        + TerminalText.count(report.refsBefore() - report.refsAfter(), "pull request ref")
        + " of "
        + TerminalText.line(report.remote())
        + ".\n";
  }

  private static List<String> repository(HealthReport health, OutputDevice screen) {
    String left =
        health.requestsLeft().isPresent()
            ? ", " + TerminalText.count(health.requestsLeft().getAsInt(), "request") + " left"
            : "";
    String filters =
        health.bloomFilter() ? "with changed-path filters" : "without changed-path filters";
    return List.of(
        check(
            screen,
            "history",
            when(!health.shallow() && !health.partial(), "complete"),
            health.shallow() ? "a shallow clone" : "a partial clone"),
        check(
            screen,
            "remote",
            health
                .remote()
                .map(
                    name ->
                        name + health.project().map(project -> " (" + project + ")").orElse("")),
            "none"),
        check(screen, "forge", health.platform().map(id -> id + left), "not recognised"),
        check(screen, "token", health.tokenSource().map(source -> "from " + source), "none in use"),
        check(
            screen,
            "pull refs",
            when(health.pullRefs() > 0, Integer.toString(health.pullRefs())),
            "none fetched"),
        check(screen, "commit-graph", when(health.commitGraph(), filters), "none"));
  }

  private static String meaning(OperatingLevel level) {
    return switch (level) {
      case LOCAL -> "no forge is recognised; answers come from git alone, without links";
      case RECOGNISED -> "answers come from git, with links; the forge is not being asked";
      case ONLINE -> "the forge confirms and completes what git shows";
    };
  }

  private static String check(
      OutputDevice screen, String name, Optional<String> value, String absence) {
    return "  "
        + (value.isPresent() ? screen.paint(Style.GOOD, "✓") : screen.paint(Style.DIM, "·"))
        + " "
        + cell(name, NAME_WIDTH)
        + value.map(TerminalText::line).orElse(screen.paint(Style.DIM, absence));
  }

  private static Optional<String> when(boolean holds, String value) {
    return holds ? Optional.of(value) : Optional.empty();
  }

  private static String cell(String text, int width) {
    return text + TerminalText.padding(text, width - 1) + " ";
  }

  private static String amount(CacheReport cache) {
    long kilobytes = (cache.bytes() + KILOBYTE - 1) / KILOBYTE;
    return (kilobytes < 10 * KILOBYTE ? kilobytes + " kB" : kilobytes / KILOBYTE + " MB")
        + " in "
        + TerminalText.count(cache.files().size(), "file");
  }
}
