package dev.linelore.it.accuracy;

import dev.linelore.it.accuracy.CommitGraph.Entry;
import dev.linelore.it.benchmark.Bench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Derives commits' pull requests from the numbers that GitHub itself wrote, and can hide those. */
final class MessageTruth {
  private static final Pattern SQUASH = Pattern.compile(".* \\(#(\\d{1,9})\\)");
  private static final Pattern MERGE = Pattern.compile("Merge pull request #(\\d{1,9}) from .*");

  private final CommitGraph graph;
  private final Map<String, Integer> truth = new HashMap<>();
  private final Set<String> witnesses = new HashSet<>();

  MessageTruth(CommitGraph graph, List<Entry> commits) {
    this.graph = graph;
    for (Entry commit : commits) {
      boolean squashed = commit.authored() == commit.committed() && read(commit, commit, SQUASH);
      if (!squashed && !commit.subject().contains("#")) {
        graph.mergesOf(commit).stream().findFirst().ifPresent(merge -> read(commit, merge, MERGE));
      }
    }
  }

  /** A number counts only if its pull request is older, which an inherited one's is not. */
  private boolean read(Entry commit, Entry witness, Pattern subject) {
    Matcher matcher = subject.matcher(witness.subject());
    String head = matcher.matches() ? graph.heads().get(Integer.valueOf(matcher.group(1))) : null;
    if (head == null
        || !witness.committerEmail().equals("noreply@github.com")
        || graph.get(head).committed() > witness.committed()) {
      return false;
    }
    truth.put(commit.id(), Integer.valueOf(matcher.group(1)));
    witnesses.add(witness.id());
    return true;
  }

  Map<String, Integer> numbers() {
    return truth;
  }

  /** Replaces each commit that gave a number by one whose message has none. */
  void hideIn(Bench bench, Path repository) throws IOException {
    List<String> ids = List.copyOf(witnesses);
    List<String> files = new ArrayList<>();
    for (String id : ids) {
      String[] parts = bench.run(bench.git(repository, "cat-file", "commit", id)).split("\n\n", 2);
      files.add(
          Files.writeString(
                  bench.newFile(),
                  parts[0]
                      + "\n\n"
                      + parts[1].replaceAll(" ?\\(#\\d+\\)|(#|/pull/)\\d+", "")
                      + "\n")
              .toString());
    }
    List<String> copies =
        bench
            .run(
                bench.withInput(
                    bench.git(
                        repository,
                        "hash-object",
                        "-t",
                        "commit",
                        "-w",
                        "--literally",
                        "--stdin-paths"),
                    files))
            .lines()
            .toList();
    List<String> updates =
        IntStream.range(0, ids.size())
            .mapToObj(i -> "create refs/replace/" + ids.get(i) + " " + copies.get(i))
            .toList();
    bench.run(bench.withInput(bench.git(repository, "update-ref", "--stdin"), updates));
  }
}
