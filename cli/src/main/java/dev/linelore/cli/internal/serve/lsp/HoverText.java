package dev.linelore.cli.internal.serve.lsp;

import dev.linelore.api.Attribution;
import dev.linelore.api.Commit;
import dev.linelore.api.Node;
import dev.linelore.api.Outcome;
import dev.linelore.api.Person;
import dev.linelore.api.PullRequest;
import dev.linelore.api.Reasons;
import dev.linelore.api.Role;
import dev.linelore.api.Span;
import dev.linelore.cli.internal.output.view.AttributionLabel;
import dev.linelore.cli.internal.output.view.Fact;
import dev.linelore.cli.internal.output.view.Labels;
import dev.linelore.cli.internal.terminal.TerminalText;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.eclipse.lsp4j.MarkupContent;

/** What a hover says of a line. Each paragraph starts with words of ours. */
final class HoverText {
  private static final int WIDEST_TEXT = 200;
  private static final int LONGEST_REASON = 500;

  private final Markup markup;
  private final List<String> paragraphs = new ArrayList<>();

  private HoverText(Markup markup) {
    this.markup = markup;
  }

  /** Returns nothing for a line that is in no commit. */
  static Optional<MarkupContent> of(Span line, Markup markup) {
    return line.outcome() == Outcome.UNCOMMITTED
        ? Optional.empty()
        : Optional.of(new HoverText(markup).describe(line));
  }

  private MarkupContent describe(Span line) {
    line.answer()
        .ifPresentOrElse(
            answer -> addAnswer(answer, AttributionLabel.ofLine(line).title()),
            () -> addAbsence(line));
    line.nodes().stream()
        .filter(
            node ->
                node.role().equals(Optional.of(Role.ORIGINAL))
                    && !line.answer().equals(Optional.of(node)))
        .forEach(node -> paragraphs.add("Copied from " + headline(node, Labels.title(node))));
    line.origin().ifPresent(this::addCommit);
    line.reasons().ifPresent(this::addReasons);
    return markup.paragraphs(paragraphs);
  }

  private void addReasons(Reasons reasons) {
    reasons.messages().stream()
        .map(Reasons.Message::body)
        .findFirst()
        .or(reasons::description)
        .ifPresent(
            body ->
                paragraphs.add(
                    "Why: "
                        + markup.text(
                            TerminalText.fit(body.replaceAll("\\s+", " "), LONGEST_REASON))));
    var facts = new StringJoiner(" · ");
    for (Fact fact : Fact.of(reasons)) {
      facts.add(fact.label() + " " + markup.link(text(fact.name()), fact.url()));
    }
    if (facts.length() > 0) {
      paragraphs.add(facts.toString());
    }
  }

  private void addAnswer(Node answer, String title) {
    PullRequest pull = answer.pullRequest().orElseThrow();
    var facts = new StringJoiner(" · ").add(headline(answer, title));
    pull.author().ifPresent(author -> facts.add("by " + text(author)));
    pull.mergedAt()
        .map(time -> "merged " + LocalDate.ofInstant(time, ZoneOffset.UTC))
        .or(
            () ->
                answer.commit().map(commit -> "landed " + commit.committer().time().toLocalDate()))
        .ifPresent(facts::add);
    if (answer.unconfirmed()) {
      facts.add(Labels.UNCONFIRMED);
    }
    paragraphs.add(facts.toString());
  }

  private void addAbsence(Attribution line) {
    paragraphs.add(
        (line.outcome() == Outcome.NONE ? "No pull request" : "No pull request found")
            + line.explanation().map(why -> ": " + text(why)).orElse(""));
    line.hint().ifPresent(hint -> paragraphs.add("Hint: " + text(hint)));
  }

  private void addCommit(Commit commit) {
    Person author = commit.mappedAuthor();
    paragraphs.add(
        "Commit "
            + commit.id().abbreviated()
            + " "
            + text(commit.subject())
            + " · "
            + text(author.name())
            + " · "
            + author.time().toLocalDate());
  }

  private String headline(Node node, String title) {
    PullRequest pull = node.pullRequest().orElseThrow();
    return markup.link(markup.text(Labels.name(node)), pull.url())
        + (title.isEmpty() ? "" : " " + text(title));
  }

  private String text(String untrusted) {
    return markup.text(TerminalText.fit(untrusted, WIDEST_TEXT));
  }
}
