package dev.linelore.cli.internal.command;

import dev.linelore.api.Options;
import dev.linelore.cli.internal.arguments.Arguments;
import dev.linelore.cli.internal.arguments.Flag;
import dev.linelore.cli.internal.arguments.UsageErrors;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The options that several commands share, and their meaning to the facade. */
public final class Flags {
  static final int DEEPEST_GRAPH = 10;

  public static final Flag DIRECTORY = Flag.repeated("-C", "DIR", "Run as if started in DIR.");
  static final Flag VERBOSE =
      Flag.toggle("--verbose", "Show each step and its time on standard error.");

  static final Flag LINE =
      Flag.value("-L --line", "RANGE", "The lines: 42, 10,50, 10-50, 10,+5, /regex/ or :NAME.");
  static final Flag END_LINE =
      Flag.value("--end-line", "N", "The last line, when -L gives the first.");
  static final Flag REV = Flag.value("--rev", "REV", "Read the file as this revision has it.");
  static final Flag CONTENTS =
      Flag.value(
          "--contents", "FILE", "Use these unsaved contents for the file; - is standard input.");

  static final Flag MODE =
      Flag.choice(
          "--mode",
          "MODE",
          List.of("origin", "change"),
          "origin (the default) looks through moves, copies and cosmetic commits; change stops at the last commit that changed more than whitespace.");
  static final Flag NO_AST =
      Flag.toggle("--no-ast", "Stop at cosmetic commits; still follow moves and copies.");
  static final Flag IGNORE_REV =
      Flag.repeated("--ignore-rev", "REV", "Look through this commit. Repeatable.");
  static final Flag IGNORE_REVS_FILE =
      Flag.repeated(
          "--ignore-revs-file",
          "FILE",
          "Look through the commits listed in FILE; an empty name clears the list. Repeatable.");

  static final Flag DEEP =
      Flag.toggle(
          "--deep",
          "Search further, list the outer pull requests that carried the change, and open squashes.");
  static final Flag STRATEGIES =
      Flag.value(
          "--strategies",
          "IDS",
          "Run only these strategies, in this order, such as ancestry,pull-refs.");
  static final Flag NO_CACHE = Flag.toggle("--no-cache", "Neither read nor write the cache.");
  static final Flag CACHE_ONLY =
      Flag.toggle("--cache-only", "Take pull requests from the cache alone.");
  static final Flag OFFLINE = Flag.toggle("--offline", "Use no network.");
  static final Flag REMOTE =
      Flag.value("--remote", "NAME", "The remote whose forge holds the pull requests.");

  static final Flag WHY =
      Flag.toggle(
          "--why",
          "Add the reasons: messages, description, reviews, references, release and what came after.");
  static final Flag GRAPH_DEPTH =
      Flag.value("--graph-depth", "N", "Add linked issues, up to N links away.");

  static final Flag FORMAT =
      Flag.value(
          "--format",
          "FORMAT",
          "Print one line for each answer: git's placeholders, and %(pr), %(pr:title), %(pr:url), %(pr:merged), %(release), %(path) and %(lines).");
  static final Flag DATE =
      Flag.value(
          "--date",
          "STYLE",
          "How --format writes dates, as in git: short, iso, relative and so on.");

  /** For every command that reads a repository. */
  static final List<Flag> GENERAL = List.of(DIRECTORY, VERBOSE);

  /** For commands that follow lines. */
  static final List<Flag> TRACKING = List.of(MODE, NO_AST, IGNORE_REV, IGNORE_REVS_FILE);

  /** For commands that look up pull requests. */
  static final List<Flag> LOOKUP = List.of(DEEP, STRATEGIES, REMOTE, OFFLINE, NO_CACHE, CACHE_ONLY);

  private Flags() {}

  static Options.Builder options(Arguments arguments) {
    return Options.builder()
        .mode(
            arguments.get(MODE).equals(Optional.of("change"))
                ? Options.Mode.CHANGE
                : Options.Mode.ORIGIN)
        .noAst(arguments.has(NO_AST))
        .ignoreRevs(arguments.all(IGNORE_REV))
        .ignoreRevsFiles(paths(arguments.all(IGNORE_REVS_FILE)))
        .deep(arguments.has(DEEP))
        .strategies(strategies(arguments))
        .noCache(arguments.has(NO_CACHE))
        .cacheOnly(arguments.has(CACHE_ONLY))
        .offline(arguments.has(OFFLINE))
        .remote(arguments.get(REMOTE).orElse(null))
        .why(arguments.has(WHY))
        .releases(arguments.get(FORMAT).orElse("").contains("(release)"))
        .graphDepth(arguments.number(GRAPH_DEPTH, 0, DEEPEST_GRAPH).orElse(0));
  }

  private static List<Path> paths(List<String> names) {
    var paths = new ArrayList<Path>();
    for (String name : names) {
      paths.add(Path.of(name));
    }
    return paths;
  }

  private static List<String> strategies(Arguments arguments) {
    if (!arguments.has(STRATEGIES)) {
      return List.of();
    }
    List<String> ids =
        Stream.of(arguments.get(STRATEGIES).orElse("").split(",", -1))
            .map(String::strip)
            .filter(id -> !id.isEmpty())
            .toList();
    if (ids.isEmpty()) {
      throw UsageErrors.mistake(
          "--strategies names no strategy", "`linelore plugins` lists their ids");
    }
    return ids;
  }
}
