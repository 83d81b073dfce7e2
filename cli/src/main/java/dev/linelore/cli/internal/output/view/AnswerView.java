package dev.linelore.cli.internal.output.view;

import dev.linelore.api.Attribution;
import dev.linelore.api.Commit;
import dev.linelore.api.CommitReport;
import dev.linelore.api.DiffReport;
import dev.linelore.api.Node;
import dev.linelore.api.Outcome;
import dev.linelore.api.Reasons;
import dev.linelore.api.Role;
import dev.linelore.api.TraceReport;
import dev.linelore.cli.internal.output.format.FormatInput;
import dev.linelore.cli.internal.terminal.OutputDevice;
import dev.linelore.cli.internal.terminal.Style;
import dev.linelore.cli.internal.terminal.TerminalText;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;

/** The answer first, the evidence second. */
public final class AnswerView {
  private static final int LINES_SHOWN = 4;
  private static final int NAME_WIDTH = 7;
  private static final int RULE_WIDTH = 72;

  private final OutputDevice screen;
  private final TwoColumnLayout page;
  private final boolean brief;
  private final Set<String> hints = new HashSet<>();

  /** A brief view, for one of several spans, counts the commits that were looked through. */
  private AnswerView(OutputDevice screen, boolean brief) {
    this.brief = brief;
    this.screen = screen;
    this.page = new TwoColumnLayout(screen);
  }

  public static String trace(TraceReport report, OutputDevice screen) {
    var view = new AnswerView(screen, report.spans().size() > 1);
    List<SpanGroup> groups = SpanGroup.of(report.path(), report.spans());
    for (int i = 0; i < groups.size(); i++) {
      if (i > 0) {
        view.rule();
      }
      view.code(groups.get(i), report.path());
      view.attribution(groups.get(i), groups.get(i).reasons());
    }
    return view.page.text();
  }

  /** Without {@code why}, the reasons give only the reviewers. */
  public static String diff(DiffReport report, boolean why, OutputDevice screen) {
    List<SpanGroup> groups = SpanGroup.of(report);
    var view = new AnswerView(screen, true);
    view.page.prose("", Style.BOLD, SpanGroup.summary(groups));
    for (SpanGroup group : groups) {
      view.rule();
      group.files().keySet().forEach(path -> view.code(group, path));
      view.verdict(group);
      if (group.answer().isPresent()) {
        List<String> reviewers =
            why ? List.of() : group.reasons().map(Reasons::reviewers).orElse(List.of());
        view.page.prose(
            " ".repeat(Labels.name(group.answer().get()).length() + 2),
            Style.DIM,
            "written by "
                + String.join(", ", group.authors())
                + (reviewers.isEmpty() ? "" : "; reviewed by " + String.join(", ", reviewers)));
      } else {
        group.nodes().stream()
            .filter(node -> node.type() == Node.Type.ORIGINAL_COMMIT)
            .forEach(view::evidence);
      }
      group.reasons().filter(reasons -> why).ifPresent(new ReasonsView(view.page, screen)::add);
    }
    return view.page.text();
  }

  private void rule() {
    page.line("");
    page.line(screen.paint(Style.DIM, "─".repeat(Math.min(screen.columns(), RULE_WIDTH))));
  }

  public static String commit(CommitReport report, OutputDevice screen) {
    var view = new AnswerView(screen, false);
    report.origin().ifPresent(commit -> view.heading(commit.id().abbreviated(), commit.subject()));
    view.attribution(report, report.reasons());
    return view.page.text();
  }

  /** Returns an answer and its evidence, to follow a heading. */
  static String answerAlone(Attribution attribution, OutputDevice screen) {
    var view = new AnswerView(screen, false);
    view.attribution(attribution, Optional.empty());
    return view.page.text();
  }

  private void heading(String name, String text) {
    page.row(
        screen.paint(Style.BOLD, name) + "  ",
        TerminalText.width(name) + 2,
        Style.PLAIN,
        text.strip(),
        "");
  }

  private void code(SpanGroup group, String path) {
    NavigableMap<Integer, String> lines = group.lines(path);
    heading(group.place(path), lines.size() == 1 ? lines.firstEntry().getValue() : "");
    if (lines.size() == 1) {
      return;
    }
    int shown = lines.size() > LINES_SHOWN ? LINES_SHOWN - 1 : lines.size();
    int gutter = Integer.toString(lines.lastKey()).length() + 2;
    for (Map.Entry<Integer, String> line : lines.entrySet().stream().limit(shown).toList()) {
      String number = line.getKey().toString();
      page.row(
          screen.paint(Style.DIM, TerminalText.padding(number, gutter) + number + " │") + " ",
          gutter + 3,
          Style.PLAIN,
          line.getValue().replace("\t", "    "),
          "");
    }
    if (shown < lines.size()) {
      page.line(
          screen.paint(
              Style.DIM, " ".repeat(gutter) + " ┆ " + (lines.size() - shown) + " more lines"));
    }
  }

  private void verdict(Attribution attribution) {
    page.line("");
    attribution
        .answer()
        .ifPresentOrElse(node -> answer(attribution, node), () -> absence(attribution));
  }

  private void attribution(Attribution attribution, Optional<Reasons> reasons) {
    verdict(attribution);
    Optional<Node> answer = attribution.answer();
    var evidence = new ArrayList<>(attribution.nodes());
    evidence.removeIf(
        node -> node.type() == Node.Type.PULL_REQUEST && answer.equals(Optional.of(node)));
    if (!evidence.isEmpty()) {
      page.line("");
      foldCosmetic(evidence);
      evidence.forEach(this::evidence);
    }
    reasons.ifPresent(said -> new ReasonsView(page, screen).add(said));
  }

  private void foldCosmetic(List<Node> evidence) {
    List<Node> cosmetic =
        evidence.stream().filter(node -> node.type() == Node.Type.COSMETIC_COMMIT).toList();
    if (brief && cosmetic.size() > 1) {
      evidence.removeIf(node -> node.type() == Node.Type.COSMETIC_COMMIT);
      page.line(screen.paint(Style.DIM, "  ○ " + cosmetic.size() + " commits looked through"));
    }
  }

  private void answer(Attribution attribution, Node node) {
    String name = Labels.name(node);
    Optional<URI> url = Labels.url(node);
    String merged =
        node.unconfirmed()
            ? Labels.UNCONFIRMED
            : FormatInput.of(attribution)
                .merged()
                .map(time -> "merged " + time.toLocalDate())
                .orElse("");
    String margin = " ".repeat(name.length() + 2);
    page.row(
        screen.link(Style.ANSWER, name, url) + "  ",
        margin.length(),
        Style.BOLD,
        AttributionLabel.of(attribution).title(),
        merged);
    url.ifPresent(address -> page.line(margin + screen.link(Style.LINK, address.toString(), url)));
    node.note()
        .or(() -> node.role().filter(role -> role == Role.ORIGINAL).map(AnswerView::part))
        .ifPresent(note -> page.prose(margin, Style.DIM, note));
  }

  private void absence(Attribution attribution) {
    String verdict =
        switch (attribution.outcome()) {
          case NONE -> "No pull request";
          case UNCOMMITTED -> "Not committed yet";
          case HISTORY_CUT -> "History is cut short";
          case NOT_FOUND, FOUND -> "No pull request found";
        };
    String written =
        attribution
            .origin()
            .map(Commit::author)
            .map(author -> author.name() + ", " + author.time().toLocalDate())
            .orElse("");
    page.row(
        "", 0, Style.WARNING, verdict, attribution.outcome() == Outcome.HISTORY_CUT ? "" : written);
    attribution.explanation().ifPresent(why -> page.prose("  ", Style.PLAIN, why));
    attribution
        .hint()
        .filter(hints::add)
        .ifPresent(step -> page.prose("  ", Style.LINK, "hint: " + step));
  }

  private void evidence(Node node) {
    String mark =
        switch (node.type()) {
          case COSMETIC_COMMIT -> screen.paint(Style.DIM, "○");
          case ORIGINAL_COMMIT, BRANCH_COMMIT -> screen.paint(Style.GOOD, "●");
          case REBASED_COMMIT -> screen.paint(Style.LINK, "◎");
          case MERGE_COMMIT -> screen.paint(Style.MERGE, "◆");
          case PULL_REQUEST -> screen.paint(Style.GOOD, "▸");
          case ISSUE -> screen.paint(Style.LINK, "◇");
        };
    String name = Labels.name(node);
    String lead =
        "  "
            + mark
            + " "
            + screen.link(Style.COMMIT, name, Labels.url(node))
            + TerminalText.padding(name, NAME_WIDTH)
            + "  ";
    Style style = node.type() == Node.Type.COSMETIC_COMMIT ? Style.DIM : Style.PLAIN;
    page.row(
        lead,
        Math.max(NAME_WIDTH, name.length()) + 6,
        style,
        Labels.title(node),
        node.note().orElseGet(() -> usualNote(node))
            + (node.unconfirmed() ? ", " + Labels.UNCONFIRMED : ""));
  }

  private static String usualNote(Node node) {
    return switch (node.type()) {
      case COSMETIC_COMMIT -> "looked through";
      case ORIGINAL_COMMIT -> "";
      case BRANCH_COMMIT -> "inside the pull request";
      case REBASED_COMMIT -> "a copy of the change";
      case MERGE_COMMIT -> "merged it";
      case PULL_REQUEST, ISSUE ->
          node.role().map(AnswerView::part).orElseGet(() -> Labels.description(node));
    };
  }

  private static String part(Role role) {
    return switch (role) {
      case LANDED -> "landed it";
      case ORIGINAL -> "landed the original";
      case CARRIED -> "carried it further";
    };
  }
}
