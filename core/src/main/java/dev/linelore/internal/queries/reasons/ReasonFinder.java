package dev.linelore.internal.queries.reasons;

import dev.linelore.api.Commit;
import dev.linelore.api.CommitId;
import dev.linelore.api.Node;
import dev.linelore.api.PullRequest;
import dev.linelore.api.Reasons;
import dev.linelore.api.Release;
import dev.linelore.api.ReviewThread;
import dev.linelore.internal.backend.LineOrigin;
import dev.linelore.internal.forge.ForgeSession;
import dev.linelore.internal.lookup.Resolution;
import dev.linelore.internal.session.Session;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers the reasons for some commits that the options ask for, from git and from the forge. */
public final class ReasonFinder {
  private static final Pattern REVIEW =
      Pattern.compile("(?im)^(?:reviewed|approved|acked)-by:[ \\t]*([^<\\n]*[^<\\s])");

  private final Session session;
  private final Map<Commit, Resolution> changes;
  private @Nullable Releases releases;
  private @Nullable References references;
  private @Nullable Map<Commit, List<Reasons.FollowUp>> followUps;

  private record Body(Commit commit, String body) implements Reasons.Message {}

  private record Gathered(
      Optional<String> description,
      List<String> approvers,
      List<ReviewThread> threads,
      List<Message> messages,
      List<String> reviewers,
      List<Reference> references,
      Optional<Release> release,
      List<FollowUp> followUps)
      implements Reasons {}

  /** Takes all the commits that will be asked about, so that one search serves them. */
  public ReasonFinder(
      Session session, Collection<Commit> commits, Map<CommitId, Resolution> answers) {
    this.session = session;
    this.changes = new HashMap<>();
    commits.forEach(
        commit -> changes.put(commit, Objects.requireNonNull(answers.get(commit.id()))));
  }

  public Optional<Release> releaseOf(CommitId commit) {
    return session.options().why() || session.options().releases()
        ? releases().of(commit)
        : Optional.empty();
  }

  /** Returns the reasons for a commit, with every review thread. */
  public Optional<Reasons> ofCommit(Commit commit) {
    return find(commit, ForgeReasons::ofCommit);
  }

  /** Returns the reasons for some lines of a commit, with the review threads on those. */
  public Optional<Reasons> ofLines(Commit commit, Supplier<List<LineOrigin.Place>> places) {
    return find(commit, (forge, pull) -> forge.ofLines(pull, places.get()));
  }

  private Optional<Reasons> find(
      Commit commit, BiFunction<ForgeReasons, PullRequest, Optional<Reasons>> ask) {
    boolean all = session.options().why();
    if (!all && !session.options().messages()) {
      return Optional.empty();
    }
    Resolution answer = Objects.requireNonNull(changes.get(commit));
    ForgeSession forge = answer.answer().map(session::forgeOf).orElseGet(session::forge);
    Optional<Reasons> fromForge =
        answer
            .pullRequest()
            .filter(pull -> all)
            .flatMap(pull -> ask.apply(new ForgeReasons(forge, session.repository()), pull));
    Optional<String> description =
        fromForge
            .flatMap(Reasons::description)
            .or(() -> answer.pullRequest().flatMap(PullRequest::description))
            .map(Prose::ofDescription)
            .filter(text -> !text.isEmpty());
    List<String> approvers = fromForge.map(Reasons::approvers).orElse(List.of());
    List<Commit> commits =
        Stream.concat(Stream.of(commit), answer.answer().flatMap(Node::commit).stream())
            .distinct()
            .toList();
    List<String> texts =
        Stream.concat(commits.stream().map(ReasonFinder::citingText), description.stream())
            .toList();
    return Optional.of(
        new Gathered(
            description,
            approvers,
            fromForge.map(Reasons::threads).orElse(List.of()),
            bodies(commits, answer, description),
            reviewers(commits, approvers),
            references()
                .in(
                    texts,
                    answer.pullRequest(),
                    answer.isInherited() ? Optional.empty() : forge.forge()),
            releaseOf(commit.id()),
            all ? followUps().getOrDefault(commit, List.of()) : List.of()));
  }

  private static List<Reasons.Message> bodies(
      List<Commit> commits, Resolution answer, Optional<String> description) {
    var said = new ArrayList<String>();
    commits.forEach(commit -> said.add(commit.subject()));
    answer.pullRequest().flatMap(PullRequest::title).ifPresent(said::add);
    description.ifPresent(said::add);
    var bodies = new ArrayList<Reasons.Message>();
    for (Commit commit : commits) {
      String body = Prose.beyond(Prose.ofMessage(commit), said);
      if (!body.isBlank()) {
        bodies.add(new Body(commit, body));
        said.add(body);
      }
    }
    return List.copyOf(bodies);
  }

  /** Trailers such as {@code Fixes:} cite too, but a bridge from Subversion does not. */
  private static String citingText(Commit commit) {
    return commit.message().replaceAll("(?s)<!--.*?-->", "").replaceAll("(?m)^git-svn-id: .*", "");
  }

  /** A squash leaves trailers in the middle of its message, where git does not look. */
  private static List<String> reviewers(List<Commit> commits, List<String> approvers) {
    return commits.stream()
        .flatMap(commit -> REVIEW.matcher(commit.message()).results())
        .map(match -> match.group(1))
        .filter(name -> approvers.stream().noneMatch(name::equalsIgnoreCase))
        .distinct()
        .toList();
  }

  private Releases releases() {
    if (releases == null) {
      releases = new Releases(session);
    }
    return releases;
  }

  private References references() {
    if (references == null) {
      references = new References(session.repository().configuration(), session.query()::warn);
    }
    return references;
  }

  private Map<Commit, List<Reasons.FollowUp>> followUps() {
    if (followUps == null) {
      followUps = new FollowUps(session, releases()).of(changes);
    }
    return followUps;
  }
}
