package dev.linelore.internal.queries.reasons;

import static java.util.stream.Collectors.toSet;

import dev.linelore.api.Attribution;
import dev.linelore.api.Commit;
import dev.linelore.api.CommitId;
import dev.linelore.api.Node;
import dev.linelore.api.PullRequest;
import dev.linelore.api.Reasons.FollowUp.Relation;
import dev.linelore.api.Role;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The names by which a later message can mean a change: its commits' ids, and its pull request. */
public final class ChangeNames {
  private static final int SHORTEST_ID = 7;
  private static final int WORDS_BEFORE = 100;

  /** Below this, a bare number is as likely to count something as to cite it. */
  private static final int LEAST_DISTINCTIVE_NUMBER = 100;

  private static final Pattern REVERT = Pattern.compile("(?i)\\brevert(?:s|ed|ing)?\\b");
  private static final Pattern REAPPLY =
      Pattern.compile("(?i)\\b(?:re-?appl|re-?land|revert\\W+revert)");
  private static final Pattern BACKPORT =
      Pattern.compile("(?i)\\b(?:cherry.?pick|back.?port|upstream commit)");
  private static final Pattern FIX =
      Pattern.compile("(?i)\\b(?:fix(?:e[sd])?|regress\\w*|broke|broken|caused by)\\b");
  private static final Pattern CITING =
      Pattern.compile("(?i)(?:\\(|\\b(?:pr|request|see|in|from|of|to|by|after|since|refs?):? )$");

  private final Set<CommitId> commits;
  private final Optional<PullRequest> pull;
  private final Pattern mention;

  /** A doubtful number, or another project's, is no name here. */
  public ChangeNames(Commit commit, Attribution answer) {
    Optional<Node> landed =
        answer
            .answer()
            .filter(node -> node.role().equals(Optional.of(Role.LANDED)) && !node.unconfirmed());
    commits =
        Stream.concat(Stream.of(commit), landed.flatMap(Node::commit).stream())
            .map(Commit::id)
            .collect(toSet());
    pull = landed.filter(node -> node.otherProject().isEmpty()).flatMap(Node::pullRequest);
    var forms = new StringJoiner("|");
    commits.forEach(id -> forms.add("\\b" + id.abbreviated() + "\\p{XDigit}*\\b"));
    pull.ifPresent(
        known ->
            forms.add(
                "(?<![\\w/&>\\[-])(?:[\\w.-]+/[\\w./-]+)?" + known.citation() + "\\b(?! +0x)"));
    pull.flatMap(PullRequest::url)
        .ifPresent(url -> forms.add(Pattern.quote(url.toString()) + "\\b"));
    mention = Pattern.compile(forms.toString());
  }

  /**
   * Returns the words of a message that could be such names. It is quick, and errs towards more.
   */
  public static List<String> keysIn(String message) {
    var keys = new ArrayList<String>(2);
    for (int start = 0, end = 0; start < message.length(); start = ++end) {
      while (end < message.length() && HexFormat.isHexDigit(message.charAt(end))) {
        end++;
      }
      if (end - start >= SHORTEST_ID) {
        keys.add(message.substring(start, start + SHORTEST_ID));
      } else if (end > start && start > 0 && "#!/".indexOf(message.charAt(start - 1)) >= 0) {
        keys.add(message.substring(start, end));
      }
    }
    return keys;
  }

  /** Returns what {@link #keysIn} gives for a message that names this change. */
  public List<String> keys() {
    return Stream.concat(
            commits.stream().map(CommitId::abbreviated),
            pull.stream().map(known -> Integer.toString(known.number())))
        .sorted()
        .toList();
  }

  /** Returns what another commit says that it does to the change, if it names it. */
  public Optional<Relation> relationOf(Commit later) {
    if (commits.contains(later.id())) {
      return Optional.empty();
    }
    String message = later.message();
    return mention
        .matcher(message)
        .results()
        .filter(match -> isOurs(match.group()))
        .flatMap(
            match ->
                relation(wordsBefore(message, match.start()), match.group(), later.subject())
                    .stream())
        .min(Comparator.naturalOrder());
  }

  private boolean isOurs(String name) {
    int sign = Math.max(name.lastIndexOf('#'), name.lastIndexOf('!'));
    if (sign > 0) {
      return pull.flatMap(PullRequest::url)
          .filter(url -> url.toString().contains("/" + name.substring(0, sign) + "/"))
          .isPresent();
    }
    return sign == 0
        || name.contains("/")
        || commits.stream().anyMatch(id -> id.toString().startsWith(name));
  }

  private Optional<Relation> relation(String before, String name, String subject) {
    if (REVERT.matcher(before).find() && !REAPPLY.matcher(before).find()) {
      return Optional.of(Relation.REVERTS);
    }
    if (BACKPORT.matcher(before).find()) {
      return Optional.of(Relation.BACKPORTS);
    }
    // A copied subject, such as "Fix the cart (#12)", says what the change itself did.
    boolean afterTitle = before.endsWith("(") && name.startsWith("#");
    if (!afterTitle
        && (FIX.matcher(before).find()
            || (before.contains("introduced") && FIX.matcher(subject).find()))) {
      return Optional.of(Relation.FIXES);
    }
    boolean counts =
        name.startsWith("#")
            && pull.orElseThrow().number() < LEAST_DISTINCTIVE_NUMBER
            && !CITING.matcher(before).find();
    return counts ? Optional.empty() : Optional.of(Relation.MENTIONS);
  }

  /** Returns the start of the sentence or list item that a position is in. */
  private static String wordsBefore(String message, int position) {
    String text = message.substring(Math.max(0, position - WORDS_BEFORE), position);
    return text.replaceFirst("(?s)^.*(?:[.!?]\\s|\\n\\s*[-*\\n]\\s*)", "");
  }
}
