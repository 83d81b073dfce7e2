package dev.linelore.ancestry.internal.message;

import dev.linelore.ancestry.internal.message.Convention.Match;
import dev.linelore.ancestry.internal.message.Convention.Writer;
import dev.linelore.api.Commit;
import dev.linelore.api.CommitId;
import dev.linelore.api.PullRequest;
import dev.linelore.api.Trailer;
import dev.linelore.spi.Settings;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * Finds the pull requests that a message names, by the user's conventions and then the known ones.
 * For one thread.
 */
public final class MessageReader {
  /** No tool writes a longer line, and the bound keeps every pattern's time linear in a message. */
  private static final int LONGEST_LINE = 1000;

  /** Meta's exporter wrote the messages that have this. */
  private static final String EXPORTER_LINE = "Differential Revision: ";

  private final Project project;
  private final CustomPatterns custom;
  private final boolean linksAreMade;
  private final Map<CommitId, List<Match>> matchesOf = new HashMap<>();

  public MessageReader(Project project, Settings settings) {
    this.project = project;
    this.custom = new CustomPatterns(settings);
    this.linksAreMade = !project.platform().isEmpty() || settings.get("linelore.prUrl").isPresent();
  }

  /** Reads a commit's message; for a merge, as it speaks of one side, counted from 1. */
  public Mentions read(Commit commit, int side) {
    Optional<Integer> own = custom.numberIn(commit);
    if (own.isPresent()) {
      PullRequest pullRequest =
          PullRequest.numbered(own.get()).title(Titles.of(commit, own.get())).build();
      return new Mentions(
          Optional.of(new Mention(pullRequest, false, false, false)), Optional.empty());
    }
    List<Match> matches = matchesOf.computeIfAbsent(commit.id(), id -> matches(commit, project));
    if (matches.isEmpty()) {
      return Mentions.NONE;
    }
    // The forge adds its own number to a message that may hold any other's.
    Match best =
        matches.stream()
            .filter(
                match ->
                    match.convention().writer == Writer.FORGE_OR_PERSON
                        && isCommittedByForge(commit))
            .findFirst()
            .orElse(matches.get(0));
    Optional<Mention> landed =
        best.group("n")
            .flatMap(number -> ofSide(commit, number, side))
            .map(number -> mention(commit, best, number));
    Optional<Mention> original =
        best.group("original").map(number -> mention(commit, best, number));
    if (best.convention().equals(Conventions.BACKPORT) && matches.size() > 1) {
      original = matches.get(1).group("n").map(number -> mention(commit, matches.get(1), number));
    }
    return new Mentions(landed, original);
  }

  /** Returns whether the forge itself made the commit, as it does when it squashes. */
  public static boolean isCommittedByForge(Commit commit) {
    return commit.committer().email().startsWith("noreply@")
        || commit.committer().name().startsWith("GitHub");
  }

  /** Returns the line by which a message names another project's or forge's pull request. */
  public static Optional<String> foreignLine(Commit commit) {
    return matches(commit, new Project("", "", "")).stream().findFirst().map(Match::text);
  }

  private static boolean mayBeTyped(Commit commit, Convention convention) {
    return switch (convention.writer) {
      case TOOL -> false;
      case FORGE_OR_PERSON -> !isCommittedByForge(commit);
      case PERSON -> !commit.body().contains(EXPORTER_LINE);
    };
  }

  private static List<Match> matches(Commit commit, Project project) {
    String lowerCase = commit.message().toLowerCase(Locale.ROOT);

    String lowerSubject = commit.subject().toLowerCase(Locale.ROOT);
    List<String> subject =
        commit.subject().length() > LONGEST_LINE ? List.of() : List.of(commit.subject());
    List<String> body =
        (Conventions.mayMatchALine(lowerCase) ? commit.body() : "")
            .lines()
            .filter(line -> line.length() <= LONGEST_LINE)
            .map(String::stripTrailing)
            .toList();
    var trailers = new ArrayList<String>();
    for (Trailer trailer : body.isEmpty() ? List.<Trailer>of() : commit.trailers()) {
      if (trailer.key().length() + trailer.value().length() <= LONGEST_LINE) {
        trailers.add(trailer.key() + ": " + trailer.value().replace('\n', ' ').strip());
      }
    }
    var matches = new ArrayList<Match>();
    for (Convention convention : Conventions.ALL) {
      if (convention.forges.include(project.platform())
          && (convention.place == Convention.Place.LINE
              ? !body.isEmpty() && convention.mayMatch(lowerCase)
              : convention.mayMatch(lowerSubject))) {
        Optional<Match> match =
            switch (convention.place) {
              case SUBJECT -> lastIn(subject, convention, project);
              case MERGE_SUBJECT ->
                  commit.parents().size() > 1
                      ? lastIn(subject, convention, project)
                      : Optional.empty();
              case LINE ->
                  lastIn(trailers, convention, project).or(() -> lastIn(body, convention, project));
            };
        match.ifPresent(matches::add);
      }
    }
    return matches;
  }

  /** Tools append, so of several lines the last is this commit's, and the others are quoted. */
  private static Optional<Match> lastIn(
      List<String> lines, Convention convention, Project project) {
    for (int i = lines.size() - 1; i >= 0; i--) {
      Optional<Match> match = convention.match(lines.get(i));
      if (match.isPresent() && match.get().group("project").map(project::mayBe).orElse(true)) {
        return match;
      }
    }
    return Optional.empty();
  }

  /** An octopus lists a number for each side, as in {@code Merge #1 #2}. */
  private static Optional<String> ofSide(Commit commit, String first, int side) {
    if (!commit.subject().startsWith("Merge #" + first + " #")) {
      return Optional.of(first);
    }
    String[] numbers =
        commit.subject().substring("Merge ".length()).split(":", -1)[0].split(" ", -1);
    return numbers.length == commit.parents().size() - 1
        ? Optional.of(numbers[side - 1].substring(1)).filter(digits -> digits.length() < 10)
        : Optional.empty();
  }

  private Mention mention(Commit commit, Match match, String digits) {
    int number = Integer.parseInt(digits);
    PullRequest pullRequest =
        PullRequest.numbered(number)
            .title(match.group("title").orElseGet(() -> Titles.of(commit, number)))
            .url(match.group("url").flatMap(this::link).orElse(null))
            .build();
    return new Mention(
        pullRequest,
        mayBeTyped(commit, match.convention()),
        match.group("project").isPresent() && !project.path().isEmpty(),
        match.group("owner").filter(project::isOwnedByOtherThan).isPresent());
  }

  /** A message's own link is used only where there is no other, and only to the remote's host. */
  private Optional<URI> link(String url) {
    try {
      return linksAreMade
          ? Optional.empty()
          : Optional.of(new URI(url)).filter(uri -> project.host().equalsIgnoreCase(uri.getHost()));
    } catch (URISyntaxException malformed) {
      return Optional.empty();
    }
  }
}
