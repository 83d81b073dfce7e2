package dev.linelore.internal.lookup;

import dev.linelore.api.Commit;
import dev.linelore.api.Node;
import dev.linelore.api.Outcome;
import dev.linelore.api.PullRequest;
import dev.linelore.api.Role;
import dev.linelore.api.TrackingMethod;
import dev.linelore.spi.Basis;
import dev.linelore.spi.Finding;
import dev.linelore.spi.Strategy;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Where the search for one commit's pull request stands, given the findings so far. */
final class LookupState {
  static final String ADD_REMOTE =
      "to get its link, add the project that it came from: `git remote add -f upstream URL`; if that name is taken, use another, and choose it with --remote";

  private final Commit commit;
  private @Nullable Finding leading;
  private Optional<Finding> referral = Optional.empty();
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

  List<Node> source() {
    return source;
  }

  Optional<String> referredTo() {
    return leading == null ? referral.flatMap(Finding::referredTo) : Optional.empty();
  }

  void add(Finding finding, Strategy from) {
    if (!namesPullRequest(source) && !finding.source().isEmpty()) {
      source = finding.source();
    }
    if (finding.pullRequest().isPresent()) {
      addPullRequest(
          finding.toBuilder()
              .method(finding.method().orElse(TrackingMethod.of(from.id())))
              .build());
    } else if (leading == null || (!isAnswered() && leading.basis() != Basis.RECORD)) {
      addAbsence(finding);
    }
  }

  private void addPullRequest(Finding finding) {
    if (leading != null && numberOf(leading) == numberOf(finding)) {
      leading = FindingOrder.joined(leading, finding);
    } else if (leading == null || FindingOrder.replaces(finding, leading, commit, evidence)) {
      List<Node> outer = leading == null ? List.of() : asCarriers(leading, finding);
      withdraw();
      leading = finding;
      carriers = outer;
    } else {
      return;
    }
    evidence = joined(evidence, finding.evidence());
    carriers = carriers.isEmpty() ? finding.carriers() : carriers;
  }

  /** Returns the nodes of a replaced pull request, if it carried what the new one landed. */
  private List<Node> asCarriers(Finding replaced, Finding inner) {
    if (!FindingOrder.isInside(inner, replaced, commit, evidence)) {
      return List.of();
    }
    var nodes = new ArrayList<>(evidence);
    nodes.removeIf(
        step -> inner.evidence().stream().anyMatch(own -> own.commit().equals(step.commit())));
    nodes.add(node(replaced, Role.CARRIED));
    nodes.addAll(carriers);
    return nodes;
  }

  private void addAbsence(Finding finding) {
    if (finding.verdict() != Finding.Verdict.UNDECIDED) {
      withdraw();
      knownToHaveNone |= finding.verdict() == Finding.Verdict.NONE;
    }
    if (leading == null) {
      evidence = joined(evidence, finding.evidence());
    }
    if (finding.referredTo().isPresent()) {
      referral = Optional.of(finding);
    } else if (finding.verdict() == Finding.Verdict.NONE) {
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

  Resolution toResolution(boolean withCarriers, IntFunction<Optional<URI>> links) {
    var nodes = new ArrayList<Node>();
    if (leading != null) {
      nodes.addAll(evidence);
      nodes.add(node(leading, Role.LANDED));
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
    if (referral.isPresent()) {
      return new Resolution(
          Outcome.NOT_FOUND,
          List.copyOf(nodes),
          referral.get().explanation(),
          Optional.of(ADD_REMOTE));
    }
    Outcome outcome = knownToHaveNone ? Outcome.NONE : Outcome.NOT_FOUND;
    String reason = explanation.orElse("nothing here names a pull request for this commit");
    return new Resolution(outcome, List.copyOf(nodes), Optional.of(reason), Optional.empty());
  }

  private Node node(Finding finding, Role role) {
    return Node.builder(Node.Type.PULL_REQUEST, finding.method().orElseThrow())
        .confidence(finding.confidence())
        .unconfirmed(finding.doubtful())
        .commit(finding.landedBy().orElse(commit))
        .pullRequest(finding.pullRequest().orElseThrow())
        .role(role)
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
