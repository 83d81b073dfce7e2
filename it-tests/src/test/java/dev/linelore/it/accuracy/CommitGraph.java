package dev.linelore.it.accuracy;

import dev.linelore.it.benchmark.Bench;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The commits of HEAD and of the pull request refs, as git lists them. */
final class CommitGraph {
  record Entry(
      String id,
      List<String> parents,
      String author,
      String committerEmail,
      long authored,
      long committed,
      String subject) {}

  private final Map<String, Entry> entries = new HashMap<>();
  private final NavigableMap<Integer, String> heads = new TreeMap<>();

  /** Each commit of HEAD, with the merge that brought it in; "" on HEAD's own line. */
  private final NavigableMap<String, String> broughtBy = new TreeMap<>();

  CommitGraph(Bench bench, Path repository) throws IOException {
    String log =
        bench.run(
            bench.git(
                repository,
                "log",
                "--format=%H%x00%P%x00%an%x00%ce%x00%at%x00%ct%x00%s.",
                "HEAD",
                "--glob=refs/pull/*/head"));
    for (String line : log.split("\n", -1)) {
      String[] fields = line.split("\0", -1);
      List<String> parents = fields[1].isEmpty() ? List.of() : List.of(fields[1].split(" ", -1));
      entries.put(
          fields[0],
          new Entry(
              fields[0],
              parents,
              fields[2],
              fields[3],
              Long.parseLong("0" + fields[4]),
              Long.parseLong("0" + fields[5]),
              fields[6].substring(0, fields[6].length() - 1)));
    }
    bench
        .run(
            bench.git(
                repository,
                "for-each-ref",
                "--format=%(objectname)/%(refname)",
                "refs/pull/*/head"))
        .lines()
        .map(line -> line.split("/", -1))
        .forEach(parts -> heads.put(Integer.valueOf(parts[3]), parts[0]));
    assignMerges(bench.run(bench.git(repository, "rev-parse", "HEAD")));
  }

  private void assignMerges(String tip) {
    Deque<List<String>> sides = new ArrayDeque<>(List.of(List.of(tip, "")));
    while (!sides.isEmpty()) {
      List<String> side = sides.pop();
      for (String id = side.get(0);
          id != null && broughtBy.putIfAbsent(id, side.get(1)) == null; ) {
        Entry commit = get(id);
        commit.parents().stream()
            .skip(1)
            .forEach(parent -> sides.push(List.of(parent, commit.id())));
        id = commit.parents().isEmpty() ? null : commit.parents().get(0);
      }
    }
  }

  Entry get(String id) {
    return entries.get(id);
  }

  NavigableMap<Integer, String> heads() {
    return heads;
  }

  boolean hasLanded(String id) {
    return broughtBy.containsKey(id);
  }

  /**
   * Returns the commits of HEAD that are no merges, in an order that is random but always the same.
   */
  List<Entry> shuffled() {
    return broughtBy.keySet().stream()
        .map(this::get)
        .filter(commit -> commit.parents().size() == 1)
        .toList();
  }

  /** Returns the merges that brought a commit in, innermost first. */
  List<Entry> mergesOf(Entry commit) {
    return Stream.iterate(broughtBy.get(commit.id()), id -> !id.isEmpty(), broughtBy::get)
        .map(this::get)
        .toList();
  }

  /** Returns a commit and its ancestors, going on only from those that pass a test. */
  Set<String> reach(String tip, Predicate<String> passes) {
    Set<String> seen = new LinkedHashSet<>();
    Deque<String> waiting = new ArrayDeque<>(List.of(tip));
    while (!waiting.isEmpty()) {
      String id = waiting.pop();
      if (seen.add(id) && passes.test(id)) {
        waiting.addAll(get(id).parents());
      }
    }
    return seen;
  }
}
