package dev.linelore.ancestry.internal.message;

import java.util.Locale;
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

  /** Who writes this shape. */
  enum Writer {
    TOOL,
    /** The forge, where it is the committer. People type the same for issues. */
    FORGE_OR_PERSON,
    PERSON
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

  final Writer writer;

  private final String marker;
  private final String regex;
  private volatile @Nullable Pattern pattern;

  /**
   * The marker is a text that every match holds, in some case; the pattern is compiled once it is
   * seen.
   */
  Convention(
      Place place, Forges forges, String marker, String regex, String example, Writer writer) {
    this.place = place;
    this.forges = forges;
    this.marker = marker.toLowerCase(Locale.ROOT);
    this.regex = regex;
    this.example = example;
    this.writer = writer;
  }

  /** Returns whether a message, in lower case, can hold a match. */
  boolean mayMatch(String lowerCase) {
    return lowerCase.contains(marker);
  }

  Optional<Match> match(String line) {
    if (!mayMatch(line.toLowerCase(Locale.ROOT))) {
      return Optional.empty();
    }
    Pattern compiled = pattern;
    if (compiled == null) {
      compiled = Pattern.compile(regex, Pattern.DOTALL);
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

    String text() {
      return matcher.group();
    }

    Optional<String> group(String name) {
      return regex.contains("(?<" + name + ">")
          ? Optional.ofNullable(matcher.group(name))
          : Optional.empty();
    }
  }
}
