package dev.linelore.internal.queries.reasons;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.api.PullRequest;
import dev.linelore.api.Reasons;
import dev.linelore.api.ReviewThread;
import dev.linelore.internal.backend.GitRepository;
import dev.linelore.internal.backend.LineOrigin;
import dev.linelore.internal.forge.ForgeSession;
import dev.linelore.spi.Forge;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Collects a pull request's description, approvals and review threads. A failure is a warning;
 * being offline is none.
 */
final class ForgeReasons {
  private final ForgeSession session;
  private final GitRepository repository;

  ForgeReasons(ForgeSession session, GitRepository repository) {
    this.session = session;
    this.repository = repository;
  }

  /** Returns the reasons with every thread; nothing if the forge told nothing. */
  Optional<Reasons> ofCommit(PullRequest pullRequest) {
    return find(pullRequest, thread -> true);
  }

  /** Returns the reasons with the threads on these lines; nothing if the forge told nothing. */
  Optional<Reasons> ofLines(PullRequest pullRequest, List<LineOrigin.Place> places) {
    var placement = new ThreadPlacement(repository.lines(), pullRequest);
    return find(pullRequest, thread -> placement.touches(thread, places));
  }

  private Optional<Reasons> find(PullRequest pullRequest, Predicate<ReviewThread> wanted) {
    var failures = new ArrayList<LineLoreException>();
    Optional<Forge> forge = session.forge(failures::add);
    if (forge.isEmpty()) {
      return Optional.empty();
    }
    int number = pullRequest.number();
    Optional<PullRequest> described =
        pullRequest.description().isPresent()
            ? Optional.of(pullRequest)
            : forge.get().pullRequest(number);
    if (described.isEmpty() && failures.isEmpty()) {
      session.warn(
          new LineLoreException(
              ErrorCode.PR_NOT_FOUND,
              forge.get().project() + " shows no pull request " + number,
              "`linelore health` says whether the project can be seen"));
      return Optional.empty();
    }
    var found =
        new Found(
            described.flatMap(PullRequest::description).filter(text -> !text.isBlank()),
            forge.get().approvers(number),
            forge.get().reviewThreads(number).stream().filter(wanted).toList());
    failures.stream().findFirst().filter(problem -> session.online()).ifPresent(session::warn);
    return !failures.isEmpty() && found.isEmpty() ? Optional.empty() : Optional.of(found);
  }

  private record Found(
      Optional<String> description, List<String> approvers, List<ReviewThread> threads)
      implements Reasons {
    boolean isEmpty() {
      return description.isEmpty() && approvers.isEmpty() && threads.isEmpty();
    }
  }
}
