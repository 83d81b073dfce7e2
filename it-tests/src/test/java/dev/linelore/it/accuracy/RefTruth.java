package dev.linelore.it.accuracy;

import static java.util.stream.Collectors.toSet;

import dev.linelore.it.accuracy.CommitGraph.Entry;
import dev.linelore.it.benchmark.Bench;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Derives commits' pull requests from the refs alone. No message is read. */
final class RefTruth {
  static final int NONE = 0;

  private static final int FIRST_REFS = 5;
  private static final int HIGHEST_FIRST_REF = 150;
  private static final long LONGEST_WAIT_SECONDS = 30L * 24 * 60 * 60;
  private static final int MOST_COMMITS = 50;

  private final Bench bench;
  private final Path repository;
  private final CommitGraph graph;

  RefTruth(Bench bench, Path repository, CommitGraph graph) {
    this.bench = bench;
    this.repository = repository;
    this.graph = graph;
  }

  /** Leaves out a commit that fits several pull requests, or that nothing tells about. */
  Map<String, Integer> of(List<Entry> commits) throws IOException {
    Map<String, Set<Integer>> byHead = new HashMap<>();
    graph
        .heads()
        .forEach(
            (number, head) -> byHead.computeIfAbsent(head, key -> new HashSet<>()).add(number));
    Set<String> older = olderThanEveryPullRequest();
    Map<String, Set<Integer>> byPatch = byPatch(commits);
    Map<String, Integer> truth = new HashMap<>();
    for (Entry commit : commits) {
      List<Entry> merges = graph.mergesOf(commit);
      Set<Integer> numbers = new HashSet<>(byPatch.getOrDefault(commit.id(), Set.of()));
      merges.stream()
          .map(merge -> byHead.get(merge.parents().get(1)))
          .filter(Objects::nonNull)
          .findFirst()
          .ifPresent(numbers::addAll);
      if (numbers.size() == 1) {
        truth.put(commit.id(), numbers.iterator().next());
      } else if (numbers.isEmpty() && older.contains(commit.id())) {
        truth.put(commit.id(), NONE);
      }
    }
    return truth;
  }

  /**
   * What the first pull requests were all built on came by none of this project's, as in a fork.
   */
  private Set<String> olderThanEveryPullRequest() {
    return graph.heads().headMap(HIGHEST_FIRST_REF).values().stream()
        .limit(FIRST_REFS)
        .map(
            head -> {
              Set<String> below = graph.reach(head, id -> true);
              below.remove(head);
              return below;
            })
        .reduce(
            (one, other) -> {
              one.retainAll(other);
              return one;
            })
        .orElse(Set.of());
  }

  /**
   * Finds the pull requests that proposed a commit's patch shortly before, as a commit or in all.
   */
  private Map<String, Set<Integer>> byPatch(List<Entry> commits) throws IOException {
    Map<String, List<Entry>> byAuthor =
        commits.stream().collect(Collectors.groupingBy(Entry::author));
    Map<String, Set<Integer>> single = new HashMap<>();
    Map<String, Set<Integer>> whole = new HashMap<>();
    graph
        .heads()
        .forEach(
            (number, head) -> {
              Map<Boolean, List<Entry>> reached =
                  graph.reach(head, id -> !graph.hasLanded(id)).stream()
                      .map(graph::get)
                      .collect(Collectors.partitioningBy(commit -> graph.hasLanded(commit.id())));
              List<Entry> own = reached.get(false);
              if (own.size() <= MOST_COMMITS
                  && own.stream()
                      .flatMap(commit -> byAuthor.getOrDefault(commit.author(), List.of()).stream())
                      .anyMatch(commit -> camePromptly(commit, number))) {
                own.forEach(
                    commit ->
                        single.computeIfAbsent(commit.id(), key -> new HashSet<>()).add(number));
                reached.get(true).stream()
                    .max(Comparator.comparingLong(Entry::committed))
                    .ifPresent(
                        base ->
                            whole
                                .computeIfAbsent(head + " " + base.id(), key -> new HashSet<>())
                                .add(number));
              }
            });
    Map<String, Set<Integer>> proposed = new HashMap<>();
    for (Map<String, Set<Integer>> changes : List.of(single, whole)) {
      Map<String, String> ids = patchIds(changes.keySet());
      changes.forEach(
          (change, numbers) ->
              proposed
                  .computeIfAbsent(
                      ids.getOrDefault(change.split(" ", -1)[0], ""), key -> new HashSet<>())
                  .addAll(numbers));
    }
    Map<String, Set<Integer>> found = new HashMap<>();
    patchIds(commits.stream().map(Entry::id).toList())
        .forEach(
            (id, patch) ->
                found.put(
                    id,
                    proposed.getOrDefault(patch, Set.of()).stream()
                        .filter(number -> camePromptly(graph.get(id), number))
                        .collect(toSet())));
    return found;
  }

  private boolean camePromptly(Entry commit, int number) {
    long wait = commit.committed() - graph.get(graph.heads().get(number)).committed();
    return wait >= 0 && wait <= LONGEST_WAIT_SECONDS;
  }

  /** A change is a commit, or a commit and its base. One whose blobs a mirror lacks gets no id. */
  private Map<String, String> patchIds(Collection<String> changes) throws IOException {
    ProcessBuilder pipeline =
        bench.command(
            repository,
            List.of(
                "sh",
                "-c",
                "tr '\\n' '\\0' | xargs -0 -n 40 sh -c 'printf \"%s\\n\" \"$@\" | git diff-tree --stdin -p | git patch-id --stable' -"));
    Map<String, String> ids = new HashMap<>();
    bench
        .run(bench.withInput(pipeline, List.copyOf(changes)))
        .lines()
        .map(line -> line.split(" ", -1))
        .forEach(words -> ids.put(words[1], words[0]));
    return ids;
  }
}
