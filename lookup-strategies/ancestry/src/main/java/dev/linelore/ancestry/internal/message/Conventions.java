package dev.linelore.ancestry.internal.message;

import static dev.linelore.ancestry.internal.message.Convention.Forges.NEITHER;
import static dev.linelore.ancestry.internal.message.Convention.Forges.NOT_GITHUB;
import static dev.linelore.ancestry.internal.message.Convention.Forges.NOT_GITLAB;

import dev.linelore.ancestry.internal.message.Convention.Forges;
import dev.linelore.ancestry.internal.message.Convention.Place;
import dev.linelore.ancestry.internal.message.Convention.Writer;
import java.util.List;

/**
 * The known conventions; of those that match, the earliest wins. Each pattern must match a whole
 * line, and each example names pull request 5 of acme/shop, as a copy of 4 where it names two.
 */
final class Conventions {
  private static final String N = "(?<n>[1-9]\\d{0,8})";
  private static final String ORIGINAL = "(?<original>[1-9]\\d{0,8})";
  private static final String TITLE = "(?<title>.+?)";
  private static final String PROJECT = "(?<project>[\\w.~/-]+?)";
  private static final String PULL =
      "<?(?<url>https?://[^/\\s]+/" + PROJECT + "/pull/" + N + ")(?:[/#]\\S*)?>?\\.?";
  private static final String MERGE_REQUEST =
      "<?(?<url>https?://[^/\\s]+/" + PROJECT + "(?:/-)?/merge_requests/" + N + ")/?>?\\.?";

  /** What a project's rules for subjects put before the forge's words: tags, a type, an emoji. */
  private static final String DECORATION =
      "(?!(?i:revert|reapply|fixup|squash))(?:(?:\\[[^]]*+]|\\([^)]*+\\)|[\\w()!/.-]++:|:\\w++:|[^\\p{ASCII}\\p{L}]++) *+){0,3}";

  /** Meta's exporter puts the first line of a description behind this. */
  private static final String SUMMARY = "(?:Summary: )?";

  private static final List<String> LINE_MARKS = List.of("#", "!", "://", "differential");

  private static final String PULL_KEYS =
      "(?i:PR(?:[-_ ]URL)?|Pull[ -]Request(?:[ -]resolved)?|Part-of|Reviewed-on)";
  private static final String SHOP = "https://github.com/acme/shop/pull/5";

  /** Beside this one, the next convention that matches names the original. */
  static final Convention BACKPORT =
      line(NOT_GITLAB, "Backport-PR-URL", "Backport-PR-URL: *" + PULL, "Backport-PR-URL: " + SHOP);

  /** People write this too, of a pull request that a commit made needless. */
  static final Convention CLOSES_LINK =
      new Convention(
          Place.LINE,
          NOT_GITLAB,
          "/pull/",
          SUMMARY + "(?i:Closes) " + PULL,
          "Closes " + SHOP,
          Writer.PERSON);

  static final List<Convention> ALL =
      List.of(
          // GitHub and prow
          subject(
              NOT_GITLAB,
              "Merge p",
              DECORATION
                  + "(?i:Merge (?:pull request|PR)) #"
                  + N
                  + " (?i:from) (?:(?<owner>[^/:\\s]+)[/:])?\\S.*",
              "Merge pull request #5 from dev/topic"),
          // homu and bors
          subject(
              NOT_GITLAB,
              "erge of #",
              "(?i:Auto|Rollup) merge of #" + N + "(?: ?[-:] .*)?",
              "Auto merge of #5 - dev:topic, r=lead"),
          mergeSubject(
              NOT_GITLAB, "Merge #", "Merge #" + N + "(?: #\\d+)*+(?:: (?<title>.+))?", "Merge #5"),
          // Merged by hand or by a project's script
          mergeSubject(
              NOT_GITLAB,
              "#",
              DECORATION
                  + "(?i:Merged?) (?i:PR |pull request )?"
                  + PROJECT
                  + "?#"
                  + N
                  + "(?:(?::| -) (?<title>.+)| into \\S+)?",
              "Merge acme/shop#5: Add the cart"),
          mergeSubject(
              NOT_GITLAB,
              "pr/",
              "Merge (?:remote-tracking )?branch '(?:origin/|upstream/)?pr/"
                  + N
                  + "'(?: into \\S+)?",
              "Merge branch 'pr/5'"),
          // GitLab
          line(
              NOT_GITHUB,
              "See merge request ",
              "See merge request " + PROJECT + "?!" + N + "\\.?",
              "See merge request acme/shop!5"),
          line(
              NOT_GITHUB,
              "/merge_requests/",
              "(?:See merge request:? |(?i:Part-of|Merge-Request|MR): )" + MERGE_REQUEST,
              "Part-of: <https://gitlab.com/acme/shop/-/merge_requests/5>"),
          mergeSubject(
              NOT_GITHUB,
              "!",
              "(?!Revert |Reapply ).* \\(?" + PROJECT + "?!" + N + "\\)?",
              "Merge branch 'topic' !5"),
          // Gitea and Forgejo
          subject(
              NEITHER,
              "Merge pull request '",
              "Merge pull request '" + TITLE + "' \\([#!]" + N + "\\) from .+ into .+",
              "Merge pull request 'Add the cart' (#5) from topic into main"),
          line(
              NEITHER,
              "/pulls/",
              "Reviewed-on: (?<url>https?://[^/\\s]+/" + PROJECT + "/pulls/" + N + ")",
              "Reviewed-on: https://codeberg.org/acme/shop/pulls/5"),
          // Bitbucket Cloud and Data Center
          subject(
              NEITHER,
              "Merged in ",
              DECORATION + "Merged in .+ \\(pull request #" + N + "\\)",
              "Merged in topic (pull request #5)"),
          subject(
              NEITHER,
              "Pull request #",
              "Pull request #" + N + ": " + TITLE,
              "Pull request #5: Add the cart"),
          subject(
              NEITHER,
              "Merge pull request #",
              DECORATION + "Merge pull request #" + N + " in \\S+ from .+ to .+",
              "Merge pull request #5 in ACME/shop from topic to main"),
          // Azure DevOps
          subject(
              NEITHER,
              "Merged PR ",
              DECORATION + "(?i:Merged PR) " + N + ": " + TITLE,
              "Merged PR 5: Add the cart"),
          subject(
              NEITHER,
              "Merge pull request ",
              "Merge pull request " + N + " from .+ into .+",
              "Merge pull request 5 from topic into main"),
          // Node.js, ghstack and others that land by script
          BACKPORT,
          line(NOT_GITLAB, "/pull/", SUMMARY + PULL_KEYS + ": *" + PULL, "PR-URL: " + SHOP),
          line(NOT_GITLAB, "PR-URL", "PR-URL: *" + PROJECT + "?#" + N, "PR-URL: #5"),
          // Angular
          line(NOT_GITLAB, "PR Close", "PR Closes? #" + N, "PR Close #5"),
          // Spark and Arrow
          line(
              NOT_GITLAB,
              "Closes #",
              "Closes #" + N + " from [\\w.-]+/\\S+(?: and squashes the following commits:)?",
              "Closes #5 from dev/topic."),
          // Copybara and Go
          line(
              NOT_GITLAB,
              "COPYBARA_INTEGRATE_REVIEW",
              "COPYBARA_INTEGRATE_REVIEW ?[=:] ?" + PULL + "(?: from .*)?",
              "COPYBARA_INTEGRATE_REVIEW=" + SHOP + " from dev:topic 1a2b3c4"),
          subject(
              NOT_GITLAB,
              "GitHub PR",
              "GitHub PR ?#" + N + ":? " + TITLE,
              "GitHub PR#5 Add the cart"),
          line(
              NOT_GITLAB,
              "GitHub-Pull-Request",
              "GitHub-Pull-Request: " + PROJECT + "#" + N,
              "GitHub-Pull-Request: acme/shop#5"),
          // Gerrit and Phabricator
          line(
              NEITHER,
              "/+/",
              "Reviewed-on: (?<url>https?://\\S+?/c/" + PROJECT + "/\\+/" + N + ")/?",
              "Reviewed-on: https://review.example.com/c/acme/shop/+/5"),
          line(
              NEITHER,
              "Reviewed-on: ",
              "Reviewed-on: (?<url>https?://[^/\\s]+/(?:(?:r|gerrit|review)/)?(?:(?:#/)?c/)?"
                  + N
                  + ")/?",
              "Reviewed-on: https://review.example.com/5"),
          line(
              NEITHER,
              "Differential Revision",
              "Differential Revision: (?:https?://\\S+/)?D" + N,
              "Differential Revision: https://phab.example.com/D5"),
          // Backports by Mergify, and CPython's
          suffix(
              NOT_GITLAB,
              "(backport #",
              TITLE + " \\(backport #" + ORIGINAL + "\\)(?: \\(#" + N + "\\))?",
              "Add the cart (backport #4) (#5)"),
          suffix(
              NOT_GITLAB,
              "(GH-",
              "(?<title>\\[\\d[\\d.x]*] .+?) \\(GH-"
                  + ORIGINAL
                  + "\\)\\.?(?: \\((?:#|GH-)"
                  + N
                  + "\\))?",
              "[3.12] Add the cart (GH-4) (GH-5)"),
          // A squash
          suffix(
              NOT_GITLAB,
              "(",
              TITLE + " ?\\((?:#|GH-|gh-)" + N + "\\)(?: \\[(?:skip ci|ci skip)])?",
              "Add the cart (#5)"),
          suffix(NOT_GITHUB, "(!", TITLE + " \\(!" + N + "\\)", "Add the cart (!5)"),
          CLOSES_LINK);

  private Conventions() {}

  /**
   * Rules out most messages, in lower case, since every line that counts has one of a few marks.
   */
  static boolean mayMatchALine(String message) {
    return LINE_MARKS.stream().anyMatch(message::contains);
  }

  private static Convention subject(Forges forges, String marker, String regex, String example) {
    return new Convention(Place.SUBJECT, forges, marker, regex, example, Writer.TOOL);
  }

  private static Convention suffix(Forges forges, String marker, String regex, String example) {
    return new Convention(Place.SUBJECT, forges, marker, regex, example, Writer.FORGE_OR_PERSON);
  }

  private static Convention mergeSubject(
      Forges forges, String marker, String regex, String example) {
    return new Convention(Place.MERGE_SUBJECT, forges, marker, regex, example, Writer.TOOL);
  }

  private static Convention line(Forges forges, String marker, String regex, String example) {
    return new Convention(Place.LINE, forges, marker, regex, example, Writer.TOOL);
  }
}
