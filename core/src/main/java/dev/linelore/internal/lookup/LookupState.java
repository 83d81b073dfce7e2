package dev.linelore.internal.lookup;

import dev.linelore.api.Commit;
import dev.linelore.api.Node;
import dev.linelore.api.Outcome;
import dev.linelore.api.PullRequest;
import dev.linelore.api.Role;
import dev.linelore.api.TrackingMethod;
import dev.linelore.spi.Finding;
import dev.linelore.spi.Strategy;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Where the search for one commit's pull request stands, as the strategies have their say. */
final class LookupState {
  private final Commit commit;
  private @Nullable Finding leading;
  private boolean knownToHaveNone;
  private List<Node> evidence = List.of();
  private List<Node> source = List.of();
  private List<Node> carriers = List.of();
  private Optional<String> explanation = Optional.empty();

  LookupState(Commit commit) {
    this.commit = commit;
  }

  Commit commit() {
    return commit;
  }

  /** Returns the claim or answer that stands, with all that was found beside it. */
  Optional<Finding> leading() {
    return Optional.ofNullable(leading)
        .map(
            finding ->
                finding.toBuilder().evidence(evidence).source(source).carriers(carriers).build());
  }

  List<Node> evidence() {
    return List.copyOf(evidence);
  }

  boolean isOpen() {
    return leading == null;
  }

  boolean isAnswered() {
    return leading != null && leading.verdict() == Finding.Verdict.ANSWER;
  }

  void hear(Finding finding, Strategy from) {
    if (!namesPullRequest(source) && !finding.source().isEmpty()) {
      source = finding.source();
    }
    if (finding.pullRequest().isPresent()) {
      name(
          finding.toBuilder()
              .method(finding.method().orElse(TrackingMethod.of(from.id())))
              .build());
    } else if (!isAnswered()) {
      hearUnnamed(finding);
    }
  }

  private void name(Finding finding) {
    if (leading != null && numberOf(leading) == numberOf(finding)) {
      leading = agreed(leading, finding);
    } else if (leading == null || yieldsTo(leading, finding)) {
      withdraw();
      leading = finding;
    } else {
      return;
    }
    evidence = joined(evidence, finding.evidence());
    carriers = carriers.isEmpty() ? finding.carriers() : carriers;
  }

  private void hearUnnamed(Finding finding) {
    if (finding.verdict() != Finding.Verdict.UNDECIDED) {
      withdraw();
      knownToHaveNone |= finding.verdict() == Finding.Verdict.NONE;
    }
    if (leading == null) {
      evidence = joined(evidence, finding.evidence());
    }
    if (finding.verdict() == Finding.Verdict.NONE) {
      explanation =
          finding
              .explanation()
              .or(() -> Optional.of("the forge has no merged pull request for this commit"));
    } else if (!knownToHaveNone) {
      explanation = finding.explanation().or(() -> explanation);
    }
  }

  private void withdraw() {
    if (leading != null) {
      leading = null;
      evidence = List.of();
      carriers = List.of();
    }
  }

  Resolution conclude(boolean withCarriers, IntFunction<Optional<URI>> links) {
    var nodes = new ArrayList<Node>();
    if (leading != null) {
      nodes.addAll(evidence);
      nodes.add(landed(leading));
      nodes.addAll(without(source, numberOf(leading)));
      nodes.addAll(withCarriers ? without(carriers, numberOf(leading)) : List.of());
    } else {
      nodes.addAll(evidence);
      nodes.addAll(source);
    }
    nodes.replaceAll(node -> linked(node, links));
    if (namesPullRequest(nodes)) {
      return new Resolution(Outcome.FOUND, List.copyOf(nodes), Optional.empty(), Optional.empty());
    }
    Outcome outcome = knownToHaveNone ? Outcome.NONE : Outcome.NOT_FOUND;
    String reason = explanation.orElse("nothing here names a pull request for this commit");
    return new Resolution(outcome, List.copyOf(nodes), Optional.of(reason), Optional.empty());
  }

  private Node landed(Finding finding) {
    return Node.builder(Node.Type.PULL_REQUEST, finding.method().orElseThrow())
        .confidence(finding.confidence())
        .unconfirmed(finding.doubtful())
        .commit(finding.landedBy().orElse(commit))
        .pullRequest(finding.pullRequest().orElseThrow())
        .role(Role.LANDED)
        .build();
  }

  private static boolean yieldsTo(Finding earlier, Finding later) {
    return earlier.verdict() == Finding.Verdict.CLAIM
        && (later.verdict() == Finding.Verdict.ANSWER || (earlier.doubtful() && !later.doubtful()));
  }

  /** Joins two findings of one pull request: the stronger speaks, and the other fills its gaps. */
  private static Finding agreed(Finding earlier, Finding later) {
    boolean laterSpeaks = yieldsTo(earlier, later);
    Finding strong = laterSpeaks ? later : earlier;
    Finding weak = laterSpeaks ? earlier : later;
    PullRequest joined =
        filledIn(strong.pullRequest().orElseThrow(), weak.pullRequest().orElseThrow());
    Finding.Builder builder =
        (strong.verdict() == Finding.Verdict.ANSWER
                ? Finding.answer(joined)
                : Finding.claim(joined))
            .method(strong.method().orElseThrow())
            .confidence(strong.confidence())
            .doubtful(strong.doubtful());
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

  private static Node linked(Node node, IntFunction<Optional<URI>> links) {
    PullRequest pullRequest = node.pullRequest().orElse(null);
    if (pullRequest == null || pullRequest.url().isPresent()) {
      return node;
    }
    URI url = links.apply(pullRequest.number()).orElse(null);
    return node.toBuilder().pullRequest(pullRequest.toBuilder().url(url).build()).build();
  }

  private static List<Node> joined(List<Node> first, List<Node> second) {
    var all = new ArrayList<>(first);
    for (Node node : second) {
      if (first.stream().noneMatch(known -> known.commit().equals(node.commit()))) {
        all.add(node);
      }
    }
    return all;
  }

  /** Leaves out a second mention of the answer. */
  private static List<Node> without(List<Node> nodes, int number) {
    var others = new ArrayList<>(nodes);
    others.removeIf(
        node -> node.pullRequest().isPresent() && node.pullRequest().get().number() == number);
    return others;
  }

  private static boolean namesPullRequest(List<Node> nodes) {
    for (Node node : nodes) {
      if (node.pullRequest().isPresent()) {
        return true;
      }
    }
    return false;
  }

  private static int numberOf(Finding finding) {
    return finding.pullRequest().orElseThrow().number();
  }
}
