package dev.linelore.ancestry.internal.message;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One way in which a tool writes a pull request's number into a message.
 *
 * <p>Its pattern has the group {@code n} for the number of the pull request that landed the commit,
 * {@code original} for that of the change it copies, or both. It may have {@code title}, {@code
 * url}, {@code project} for a path that must be ours, and {@code owner} for whose branch was
 * merged.
 */
final class Convention {
  /** Where the pattern is looked for. */
  enum Place {
    SUBJECT,
    /** The subject of a commit with several parents. */
    MERGE_SUBJECT,
    /** A trailer, as {@code Key: value}, or else any one line of the body. */
    LINE
  }

  /** Whose numbers these are. A mirror or a move keeps messages whose numbers belong elsewhere. */
  enum Forges {
    NOT_GITLAB,
    NOT_GITHUB,
    NEITHER;

    boolean include(String platform) {
      return switch (platform) {
        case "github" -> this == NOT_GITLAB;
        case "gitlab" -> this == NOT_GITHUB;
        default -> true;
      };
    }
  }

  final Place place;
  final Forges forges;
  final String example;

  /** Whether people type this shape too, for issues. */
  final boolean alsoTyped;

  private final String marker;
  private final String regex;
  private volatile @Nullable Pattern pattern;

  /** The marker is a text that every match holds; the pattern is compiled once it is seen. */
  Convention(
      Place place, Forges forges, String marker, String regex, String example, boolean alsoTyped) {
    this.place = place;
    this.forges = forges;
    this.marker = marker;
    this.regex = regex;
    this.example = example;
    this.alsoTyped = alsoTyped;
  }

  Optional<Match> match(String line) {
    if (!line.contains(marker)) {
      return Optional.empty();
    }
    Pattern compiled = pattern;
    if (compiled == null) {
      compiled = Pattern.compile(regex);
      pattern = compiled;
    }
    Matcher matcher = compiled.matcher(line);
    return matcher.matches() ? Optional.of(new Match(matcher)) : Optional.empty();
  }

  /** A line of this convention. */
  final class Match {
    private final Matcher matcher;

    private Match(Matcher matcher) {
      this.matcher = matcher;
    }

    Convention convention() {
      return Convention.this;
    }

    Optional<String> group(String name) {
      return regex.contains("(?<" + name + ">")
          ? Optional.ofNullable(matcher.group(name))
          : Optional.empty();
    }
  }
}
