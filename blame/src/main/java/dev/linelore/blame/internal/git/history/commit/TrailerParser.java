package dev.linelore.blame.internal.git.history.commit;

import static dev.linelore.blame.internal.git.history.commit.MessageText.isBlankLine;
import static dev.linelore.blame.internal.git.history.commit.MessageText.isSpace;
import static dev.linelore.blame.internal.git.history.commit.MessageText.nextLine;
import static dev.linelore.blame.internal.git.history.commit.MessageText.trimmed;

import dev.linelore.api.Trailer;
import dev.linelore.internal.backend.Configuration;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the trailers that git's {@code %(trailers:only)} shows, in time linear in the message.
 *
 * <p>They are in the last paragraph, if that is not the first. Either it holds nothing else, or it
 * is a quarter trailers, of which one is of a kind that git writes or the configuration names.
 */
public final class TrailerParser {
  private static final String SECTION = "trailer.";
  private static final String SCISSORS = " ------------------------ >8 ------------------------\n";

  private final String separators;
  private final String comment;
  private final List<String> configuredKeys = new ArrayList<>();

  public TrailerParser(Configuration configuration) {
    separators = configuration.get("trailer.separators").orElse(":");
    String configured =
        configuration
            .get("core.commentString")
            .orElse(configuration.get("core.commentChar").orElse(""));
    comment = configured.isEmpty() || configured.equalsIgnoreCase("auto") ? "#" : configured;
    for (String key : configuration.startingWith(SECTION).keySet()) {
      if (key.lastIndexOf('.') > SECTION.length()) {
        configuredKeys.add(key.substring(SECTION.length(), key.lastIndexOf('.')));
        if (key.endsWith(".key")) {
          configuredKeys.addAll(configuration.all(key));
        }
      }
    }
  }

  List<Trailer> parse(String message) {
    String text = withoutTail(message.substring(MessageText.skipBlankLines(message, 0)));
    int start = lastParagraph(text);
    if (!isTrailerBlock(text, start)) {
      return List.of();
    }
    List<Trailer> trailers = new ArrayList<>();
    for (int at = start; at < text.length(); ) {
      int separator = separator(text, at);
      int end = nextLine(text, at);
      if (separator > at && !text.startsWith(comment, at)) {
        while (end < text.length() && isSpace(text.charAt(end))) {
          end = nextLine(text, end);
        }
        trailers.add(Trailer.of(trimmed(text, at, separator), trimmed(text, separator + 1, end)));
      }
      at = end;
    }
    return List.copyOf(trailers);
  }

  /** Drops what an editor's template leaves at the end: comments, conflicts, a cut-off diff. */
  private String withoutTail(String text) {
    int end = 0;
    boolean inConflicts = false;
    String scissors = comment + SCISSORS;
    for (int at = 0;
        at < text.length() && !text.startsWith(scissors, at);
        at = nextLine(text, at)) {
      if (at > 0 && text.startsWith("Conflicts:\n", at)) {
        inConflicts = true;
      } else if (!text.startsWith(comment, at)
          && text.charAt(at) != '\n'
          && !(inConflicts && text.charAt(at) == '\t')) {
        inConflicts = false;
        end = nextLine(text, at);
      }
    }
    return text.substring(0, end);
  }

  /** Returns where the last paragraph starts, or the text's end if it is the only one. */
  private int lastParagraph(String text) {
    int start = text.length();
    int afterBlank = -1;
    for (int at = 0; at < text.length(); at = nextLine(text, at)) {
      if (isBlankLine(text, at)) {
        afterBlank = nextLine(text, at);
      } else if (afterBlank >= 0 && !text.startsWith(comment, at)) {
        start = afterBlank;
      }
    }
    return start;
  }

  private boolean isTrailerBlock(String text, int start) {
    long trailers = 0;
    long others = 0;
    boolean recognised = false;
    boolean inTrailer = false;
    for (int at = start; !isBlankLine(text, at); at = nextLine(text, at)) {
      boolean generated =
          text.startsWith("Signed-off-by: ", at)
              || text.startsWith("(cherry picked from commit ", at);
      int separator = separator(text, at);
      if (text.startsWith(comment, at)) {
        inTrailer = false;
      } else if (generated || separator > at) {
        trailers++;
        inTrailer = true;
        recognised = recognised || generated || isConfigured(text, at, separator - at);
      } else if (!inTrailer || !isSpace(text.charAt(at))) {
        others++;
        inTrailer = false;
      }
    }
    return recognised ? trailers * 3 >= others : trailers > 0 && others == 0;
  }

  /** As in git, a key may be the start of a configured one. */
  private boolean isConfigured(String text, int start, int length) {
    for (String key : configuredKeys) {
      if (key.regionMatches(true, 0, text, start, length)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the position of the separator after a line's key, or -1. */
  private int separator(String text, int start) {
    boolean keyEnded = false;
    for (int at = start; at < text.length(); at++) {
      char c = text.charAt(at);
      if (separators.indexOf(c) >= 0) {
        // As in recent versions of git, a line that is a URL is no trailer.
        return !keyEnded && text.startsWith("://", at) ? -1 : at;
      } else if (at > start && (c == ' ' || c == '\t')) {
        keyEnded = true;
      } else if (keyEnded || !(c == '-' || (c < 128 && Character.isLetterOrDigit(c)))) {
        break;
      }
    }
    return -1;
  }
}
