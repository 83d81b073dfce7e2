package dev.linelore.cli.internal.serve.mcp;

import dev.linelore.cli.internal.output.json.JsonObject;
import java.util.List;

/** An argument of a tool. Where the npm tool's library has the same, so is the name. */
record Parameter(String key, JsonObject schema) {
  private static final int DEEPEST_GRAPH = 10;

  static final Parameter FILE = text("file", "The file's path: absolute, or from cwd.");
  static final Parameter PLACE =
      text(
          "file",
          "The file's path: absolute, or from cwd. Or a forge's permalink to lines of this repository.");
  static final Parameter PATHSPEC =
      text("file", "A file, a folder, or a git pathspec such as *.py, from cwd.");
  static final Parameter PATHSPECS =
      new Parameter(
          "pathspecs",
          typed("array", "git pathspecs from cwd, such as src or :!vendor, to choose files by.")
              .put("items", new JsonObject().put("type", "string").put("minLength", 1)));
  static final Parameter LINE =
      number("line", 1, Integer.MAX_VALUE, "The line, or the first of a range, counting from 1.");
  static final Parameter END_LINE =
      number("endLine", 1, Integer.MAX_VALUE, "The last line of the range.");
  static final Parameter REV =
      text("rev", "Read the file as this revision has it, not as the work tree does.");
  static final Parameter OLD_REV =
      text("rev", "With line: a revision that still has the lines, and numbers them.");
  static final Parameter COMMIT = text("rev", "One commit as git names it: an id, a tag, HEAD~3.");
  static final Parameter RANGE =
      text(
          "range",
          "Revisions as git log takes them, such as v1.0..v1.1. Default: all of HEAD's history.");
  static final Parameter SIDES =
      text(
          "range",
          "The sides as git diff takes them: HEAD for all uncommitted work, main...HEAD for a branch, FIX^! for a commit. Default: the unstaged changes.");
  static final Parameter CACHED = toggle("cached", "Take the index as the new side.");
  static final Parameter NAME =
      text("name", "In place of line: a function or class, such as Cart.total.");
  static final Parameter NO_REVERTED =
      toggle("noReverted", "Leave out what was reverted within the range, and its revert.");
  static final Parameter AUTHOR =
      text("author", "Only commits whose author matches this regular expression.");
  static final Parameter SINCE =
      text("since", "Only commits from this day on, as 2024-03-01, in UTC.");
  static final Parameter NO_MERGES = toggle("noMerges", "Leave merge commits out.");
  static final Parameter TYPE = choice("type", List.of("pr", "issue"), "What to start from.");
  static final Parameter NUMBER =
      number("number", 1, Integer.MAX_VALUE, "The pull request's or issue's number.");
  static final Parameter DEPTH =
      number("depth", 0, DEEPEST_GRAPH, "How many links to follow. Default: 1.");
  static final Parameter WHY =
      toggle(
          "why",
          "Add `reasons`: commit messages, reviewers, references, the first release, later reverts and fixes, and from the forge the description and review comments.");
  static final Parameter GRAPH_DEPTH =
      number("graphDepth", 0, DEEPEST_GRAPH, "Add linked issues, up to this many links away.");
  static final Parameter MODE =
      choice(
          "mode",
          List.of("origin", "change"),
          "origin (the default) finds who wrote the line; change, who last changed more than its whitespace.");
  static final Parameter DEEP =
      toggle(
          "deep",
          "Search further, list outer pull requests and open squashes. Slower; try it after not-found.");
  static final Parameter NO_AST =
      toggle("noAst", "Stop at reformatting commits instead of looking through them.");
  static final Parameter NO_CACHE = toggle("noCache", "Neither read nor write the cache.");
  static final Parameter CACHE_ONLY =
      toggle("cacheOnly", "Take pull requests from the cache alone.");
  static final Parameter CWD =
      text("cwd", "A folder of the repository to ask, where paths start. Default: the server's.");
  static final Parameter OFFSET =
      number(
          "offset",
          0,
          Integer.MAX_VALUE,
          "To go on with a result that was cut: its `truncated.nextOffset`.");

  private static Parameter text(String key, String description) {
    return new Parameter(key, typed("string", description).put("minLength", 1));
  }

  private static Parameter choice(String key, List<String> values, String description) {
    return new Parameter(key, typed("string", description).put("enum", values));
  }

  private static Parameter number(String key, int least, int most, String description) {
    return new Parameter(
        key, typed("integer", description).put("minimum", least).put("maximum", most));
  }

  private static Parameter toggle(String key, String description) {
    return new Parameter(key, typed("boolean", description));
  }

  private static JsonObject typed(String type, String description) {
    return new JsonObject().put("type", type).put("description", description);
  }
}
