package dev.linelore.internal.queries.reasons;

import static java.util.stream.Collectors.joining;

import dev.linelore.api.Commit;
import dev.linelore.api.Trailer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Leaves of a message or a description what a person wrote for people. */
final class Prose {
  private static final Pattern COMMENT = Pattern.compile("(?s)<!--.*?(?:-->|\\z)");
  private static final Pattern HEADING =
      Pattern.compile("#{1,6} .*|\\*\\*[^*]+\\*\\*:?|(?i:checklist):?");
  private static final Pattern UNTICKED = Pattern.compile("\\s*[-*+] \\[ ?] .*");

  /** What git, forges and review tools add, which a squash leaves in the middle of a message. */
  private static final Pattern TOOLS_LINE =
      Pattern.compile(
          "(?i)\\s*(?:[a-z-]+-by|change-id|git-svn-id|pr-url|reviewed-on|fbshipit-source-id|differential revision): .*"
              + "|\\(cherry picked from commit \\p{XDigit}+\\)|see merge request \\S+|-{5,}|#? ?conflicts:|#\t.*");

  private Prose() {}

  /** Drops a template's comments, its unticked boxes, and the headings that then have no text. */
  static String ofDescription(String markdown) {
    var kept = new ArrayDeque<String>();
    for (String line : COMMENT.matcher(markdown).replaceAll("").lines().toList()) {
      if (HEADING.matcher(line.strip()).matches()) {
        dropEmptyHeadings(kept, level(line));
      }
      if (!UNTICKED.matcher(line).matches()) {
        kept.add(line.stripTrailing());
      }
    }
    dropEmptyHeadings(kept, 0);
    return String.join("\n", kept)
        .replaceAll("\n{3,}", "\n\n")
        .replaceFirst("^\n+", "")
        .stripTrailing();
  }

  /** Returns a commit's body without its trailers. */
  static String ofMessage(Commit commit) {
    String body = "\n\n" + commit.body().replace("\r\n", "\n").strip();
    int lastParagraph = body.lastIndexOf("\n\n");
    for (Trailer trailer : commit.trailers()) {
      body =
          body.substring(0, lastParagraph)
              + body.substring(lastParagraph)
                  .replaceFirst(
                      "(?m)^" + Pattern.quote(trailer.key()) + "\\s*:.*(?:\n[ \t].*)*", "");
    }
    return ofDescription(
        body.lines().filter(line -> !TOOLS_LINE.matcher(line).matches()).collect(joining("\n")));
  }

  /** Returns the paragraphs of a text whose words are in none of some others. */
  static String beyond(String text, List<String> said) {
    String known = said.stream().map(Prose::words).collect(joining("|"));
    return Stream.of(text.split("\n\n", -1))
        .filter(paragraph -> !known.contains(words(paragraph)))
        .collect(joining("\n\n"));
  }

  private static String words(String text) {
    return (" " + text.toLowerCase(Locale.ROOT) + " ").replaceAll("[^\\p{L}\\p{N}]+", " ");
  }

  private static void dropEmptyHeadings(Deque<String> lines, int leastLevel) {
    for (Iterator<String> back = lines.descendingIterator(); back.hasNext(); ) {
      String line = back.next();
      if (HEADING.matcher(line.strip()).matches() && level(line) >= leastLevel) {
        back.remove();
      } else if (!line.isEmpty()) {
        return;
      }
    }
  }

  private static int level(String heading) {
    return heading.startsWith("#") ? heading.indexOf(' ') : Integer.MAX_VALUE;
  }
}
