package dev.linelore.internal.lookup;

import dev.linelore.api.Commit;
import dev.linelore.api.Node;
import dev.linelore.api.PullRequest;
import dev.linelore.spi.Finding;
import java.util.ArrayList;
import java.util.List;

/** Decides between two findings for one commit, by the ranking of {@link Basis}. */
final class FindingOrder {
  private FindingOrder() {}

  /** Returns whether a later finding takes the place of the one that stands. */
  static boolean replaces(Finding later, Finding standing, Commit commit, List<Node> merges) {
    return standing.verdict() == Finding.Verdict.CLAIM
        && (later.basis().outranks(standing.basis()) || isInside(later, standing, commit, merges));
  }

  /**
   * Returns whether one pull request landed the commit before another's merge carried it further.
   *
   * @param merges the steps from the commit to the outer one, nearest first
   */
  static boolean isInside(Finding inner, Finding outer, Commit commit, List<Node> merges) {
    var route = new ArrayList<>(List.of(commit));
    merges.forEach(node -> node.commit().ifPresent(route::add));
    int innerStep = inner.landedBy().map(route::indexOf).orElse(-1);
    return !inner.doubtful()
        && innerStep >= 0
        && innerStep < outer.landedBy().map(route::indexOf).orElse(-1);
  }

  /** Joins two findings of one pull request: the stronger decides, and the other fills its gaps. */
  static Finding joined(Finding standing, Finding later) {
    boolean laterDecides =
        standing.verdict() == Finding.Verdict.CLAIM && later.basis().outranks(standing.basis());
    Finding strong = laterDecides ? later : standing;
    Finding weak = laterDecides ? standing : later;
    PullRequest pull =
        filledIn(strong.pullRequest().orElseThrow(), weak.pullRequest().orElseThrow());
    boolean answered =
        standing.verdict() == Finding.Verdict.ANSWER || later.verdict() == Finding.Verdict.ANSWER;
    Finding.Builder builder =
        (answered ? Finding.answer(pull) : Finding.claim(pull))
            .method(strong.method().orElseThrow())
            .basis(strong.basis())
            .confidence(strong.confidence())
            .doubtful(strong.doubtful())
            .release(standing.release() || later.release());
    strong.landedBy().or(weak::landedBy).ifPresent(builder::landedBy);
    return builder.build();
  }

  private static PullRequest filledIn(PullRequest known, PullRequest other) {
    return known.toBuilder()
        .title(known.title().or(other::title).orElse(null))
        .url(known.url().or(other::url).orElse(null))
        .head(known.head().or(other::head).orElse(null))
        .build();
  }
}
