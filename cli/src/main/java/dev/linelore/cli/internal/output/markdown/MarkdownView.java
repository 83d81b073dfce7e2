package dev.linelore.cli.internal.output.markdown;

import static java.util.stream.Collectors.joining;

import dev.linelore.api.Attribution;
import dev.linelore.api.Comment;
import dev.linelore.api.DiffReport;
import dev.linelore.api.HistoryReport;
import dev.linelore.api.Reasons;
import dev.linelore.api.ReviewThread;
import dev.linelore.api.ShortlogReport;
import dev.linelore.api.TraceReport;
import dev.linelore.cli.internal.output.view.AttributionLabel;
import dev.linelore.cli.internal.output.view.Fact;
import dev.linelore.cli.internal.output.view.Labels;
import dev.linelore.cli.internal.output.view.SpanGroup;
import dev.linelore.cli.internal.terminal.TerminalText;
import java.util.List;
import java.util.stream.Stream;

/** Reports as Markdown. Others' text in it cannot mention people, embed images or break a table. */
public final class MarkdownView {
  private static final int MOST_PLACES = 5;

  private final StringBuilder text = new StringBuilder();

  private MarkdownView() {}

  /** Without {@code why}, the reasons give only the reviewers. */
  public static String diff(DiffReport report, boolean why) {
    List<SpanGroup> groups = SpanGroup.of(report);
    var view = new MarkdownView();
    view.block(SpanGroup.summary(groups) + "\n");
    if (!groups.isEmpty()) {
      view.block(
          "| Pull request | Written by | Reviewed by | Date | Lines |\n|---|---|---|---|---|\n"
              + groups.stream().map(MarkdownView::row).collect(joining()));
    }
    for (SpanGroup group : why ? groups : List.<SpanGroup>of()) {
      group
          .reasons()
          .filter(
              reasons ->
                  !reasons.messages().isEmpty()
                      || reasons.description().isPresent()
                      || !Fact.of(reasons).isEmpty()
                      || !reasons.threads().isEmpty())
          .ifPresent(
              reasons -> {
                view.block("### " + headline(group) + "\n");
                view.reasons(reasons);
              });
    }
    return view.text.toString();
  }

  public static String shortlog(ShortlogReport report) {
    var view = new MarkdownView();
    for (ShortlogReport.Group group : report.groups()) {
      view.block("### " + MarkdownText.inert(group.name()) + "\n");
      view.block(group.entries().stream().map(MarkdownView::item).collect(joining()));
    }
    return view.text.toString();
  }

  public static String trace(TraceReport report) {
    var view = new MarkdownView();
    for (SpanGroup group : SpanGroup.of(report.path(), report.spans())) {
      view.block("## " + headline(group) + "\n");
      view.facts(
          group.place(report.path()),
          String.join(", ", group.authors()),
          AttributionLabel.of(group).day());
      view.block(MarkdownText.fenced(group.lines(report.path()).values()));
      group
          .explanation()
          .ifPresent(why -> view.block("No pull request: " + MarkdownText.inert(why) + ".\n"));
      group.reasons().ifPresent(view::reasons);
    }
    return view.text.toString();
  }

  public static String history(HistoryReport report) {
    var view = new MarkdownView();
    view.block(
        "# "
            + TerminalText.count(report.changes().size(), "change")
            + " to these lines of "
            + MarkdownText.inert(report.path())
            + "\n");
    for (HistoryReport.Change change : report.changes()) {
      view.block("## " + headline(change) + "\n");
      view.facts(
          Labels.word(change.kind()) + " in " + change.path(),
          change.commit().mappedAuthor().name(),
          AttributionLabel.of(change).day());
      view.block(MarkdownText.fenced(change.lines().values()));
    }
    return view.text.toString();
  }

  private void reasons(Reasons reasons) {
    reasons.description().ifPresent(description -> block(MarkdownText.quoted(description)));
    reasons.messages().forEach(message -> block(MarkdownText.quoted(message.body())));
    block(
        Fact.of(reasons).stream()
            .map(
                fact ->
                    ("- "
                                + fact.label()
                                + " "
                                + MarkdownText.named(fact.name(), fact.url())
                                + " "
                                + MarkdownText.inert(fact.detail()))
                            .strip()
                        + "\n")
            .collect(joining()));
    for (ReviewThread thread : reasons.threads()) {
      for (Comment comment : thread.comments()) {
        block(
            "Comment by "
                + MarkdownText.named(comment.author().orElse("a deleted account"), comment.url())
                + " on "
                + MarkdownText.inert(thread.path())
                + ", line "
                + thread.endLine()
                + "\n");
        block(MarkdownText.quoted(comment.body()));
      }
    }
  }

  private void facts(String... facts) {
    block(
        "*"
            + Stream.of(facts)
                .filter(fact -> !fact.isBlank())
                .map(fact -> MarkdownText.inert(fact.strip()))
                .collect(joining(" · "))
            + "*\n");
  }

  private void block(String lines) {
    text.append(text.isEmpty() || lines.isEmpty() ? "" : "\n").append(lines);
  }

  private static String headline(Attribution attribution) {
    AttributionLabel label = AttributionLabel.of(attribution);
    return MarkdownText.named(label.label(), label.url())
        + " "
        + MarkdownText.inert(label.markedTitle());
  }

  private static String row(SpanGroup group) {
    List<String> reviewers =
        group.reasons().stream()
            .flatMap(
                reasons ->
                    Stream.concat(reasons.approvers().stream(), reasons.reviewers().stream()))
            .toList();
    int unlisted = group.files().size() - MOST_PLACES;
    String places =
        group.files().keySet().stream()
            .limit(MOST_PLACES)
            .map(path -> MarkdownText.inert(group.place(path)))
            .collect(joining("<br>"));
    return String.join(
        " | ",
        "| " + headline(group),
        MarkdownText.inert(String.join(", ", group.authors())),
        MarkdownText.inert(String.join(", ", reviewers)),
        AttributionLabel.of(group).day(),
        places
            + (unlisted > 0 ? "<br>and " + TerminalText.count(unlisted, "more file") : "")
            + " |\n");
  }

  private static String item(ShortlogReport.Entry entry) {
    AttributionLabel label = AttributionLabel.of(entry);
    String title = MarkdownText.leading(entry.title().replace(" (" + label.label() + ")", ""));
    return "- "
        + (entry.reverted() ? "~~" + title + "~~ **reverted**" : title)
        + " ("
        + MarkdownText.named(label.label(), label.url())
        + ")\n";
  }
}
