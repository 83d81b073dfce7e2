package dev.linelore.cli.internal.output.view;

import dev.linelore.api.Attribution;
import dev.linelore.api.Commit;
import dev.linelore.api.Node;
import dev.linelore.api.Outcome;
import dev.linelore.api.PullRequest;
import dev.linelore.cli.internal.output.format.FormatInput;
import dev.linelore.cli.internal.terminal.Browser;
import java.net.URI;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.Optional;

/**
 * What a view credits some lines or a change to: their pull request, else their commit.
 *
 * @param label such as {@code #12} or a short commit id
 * @param title for a pull request whose own is not known, the best words that its commits have
 * @param time when it was merged, else committed
 * @param unconfirmed whether the pull request deserves doubt
 */
public record AttributionLabel(
    boolean isPullRequest,
    String label,
    String title,
    Optional<URI> url,
    Optional<OffsetDateTime> time,
    boolean unconfirmed) {

  public static AttributionLabel of(Attribution attribution) {
    Optional<Commit> origin = attribution.origin();
    if (attribution.pullRequest().isPresent()) {
      PullRequest pull = attribution.pullRequest().get();
      return new AttributionLabel(
          true,
          Labels.name(attribution.answer().orElseThrow()),
          pull.title()
              .or(
                  () ->
                      attribution
                          .answer()
                          .flatMap(Node::commit)
                          .map(landing -> wordsOf(landing, origin)))
              .orElse(""),
          pull.url().filter(Browser::isWebPage),
          FormatInput.of(attribution).merged(),
          attribution.answer().orElseThrow().unconfirmed());
    }
    if (origin.isPresent()) {
      return new AttributionLabel(
          false,
          origin.get().id().abbreviated(),
          origin.get().subject(),
          Optional.empty(),
          Optional.of(origin.get().committer().time()),
          false);
    }
    boolean cut = attribution.outcome() == Outcome.HISTORY_CUT;
    return new AttributionLabel(
        false,
        cut ? "shallow" : "local",
        cut ? "Older than this shallow clone" : "Not committed yet",
        Optional.empty(),
        Optional.empty(),
        false);
  }

  /** A merge's subject only names a branch, so a pull request of one commit takes that one's. */
  private static String wordsOf(Commit landing, Optional<Commit> origin) {
    return origin
        .filter(
            only ->
                landing.parents().contains(only.id())
                    && !Collections.disjoint(landing.parents(), only.parents()))
        .orElse(landing)
        .subject()
        .replaceFirst("^Merge pull request #\\d+ ", "");
  }

  /**
   * As {@link #of}, for one line. Where a merge names only a branch, the subject of the commit that
   * wrote the line says more.
   */
  public static AttributionLabel ofLine(Attribution line) {
    AttributionLabel label = of(line);
    String subject = line.origin().map(Commit::subject).orElse("");
    return line.pullRequest().flatMap(PullRequest::title).isPresent()
            || label.title.contains(subject)
        ? label
        : new AttributionLabel(
            label.isPullRequest,
            label.label,
            subject + " (" + label.title + ")",
            label.url,
            label.time,
            label.unconfirmed);
  }

  /** Returns the title, after a word of doubt if the pull request deserves one. */
  public String markedTitle() {
    return unconfirmed ? "(" + Labels.UNCONFIRMED + ") " + title : title;
  }

  /** Returns the day as {@code 2024-03-01}, or nothing. */
  public String day() {
    return time.map(moment -> moment.toLocalDate().toString()).orElse("");
  }
}
