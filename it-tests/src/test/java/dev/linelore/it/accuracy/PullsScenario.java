package dev.linelore.it.accuracy;

import dev.linelore.it.accuracy.CommitGraph.Entry;
import dev.linelore.it.benchmark.Bench;
import dev.linelore.it.benchmark.Subject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Scores each kind of evidence against a truth that was derived from the other. */
final class PullsScenario {
  private static final int SAMPLE = 1000;
  private static final int MISSES_SHOWN = 8;
  private static final Pattern ANSWER =
      Pattern.compile(
          "\"type\":\"pull_request\".*?\"confidence\":\"(\\w+)\".*?\"prNumber\":(\\d+)");

  private final Bench bench;
  private final Subject subject;

  PullsScenario(Bench bench, Subject subject) {
    this.bench = bench;
    this.subject = subject;
  }

  void run() throws IOException {
    Path withRefs = subject.copyWithPullRefs();
    CommitGraph graph = new CommitGraph(bench, withRefs);
    if (graph.heads().isEmpty()) {
      throw new IOException("the mirror has no refs/pull/*/head; make it with git clone --mirror");
    }
    List<Entry> sample = graph.shuffled().stream().limit(SAMPLE).toList();
    Map<String, Integer> byRefs = new RefTruth(bench, withRefs, graph).of(sample);
    MessageTruth byMessages = new MessageTruth(graph, sample);
    Map<String, Integer> agreed = new HashMap<>(byRefs);
    byMessages
        .numbers()
        .forEach(
            (id, number) ->
                agreed.merge(id, number, (one, other) -> one.equals(other) ? one : null));

    score("plain clone, against the refs", subject.copy(), byRefs);
    score("refs and messages, against both (not independent)", withRefs, agreed);
    byMessages.hideIn(bench, withRefs);
    score("refs with the numbers hidden, against those numbers", withRefs, byMessages.numbers());
  }

  private void score(String title, Path repository, Map<String, Integer> truth) throws IOException {
    List<String> ids = truth.keySet().stream().sorted().toList();
    ProcessBuilder ask =
        bench.linelore(repository, bench.newFolder(), "commit", "--stdin", "--output", "jsonl");
    List<String> rows =
        ids.isEmpty() ? List.of() : List.of(bench.run(bench.withInput(ask, ids)).split("\n", -1));
    Map<String, Tally> byConfidence = new TreeMap<>();
    Tally all = new Tally();
    List<String> misses = new ArrayList<>();
    for (int i = 0; i < ids.size(); i++) {
      Matcher answer = ANSWER.matcher(rows.get(i));
      boolean answered = answer.find();
      int got = answered ? Integer.parseInt(answer.group(2)) : RefTruth.NONE;
      int want = truth.get(ids.get(i));
      all.add(got, want);
      if (answered) {
        byConfidence.computeIfAbsent(answer.group(1), key -> new Tally()).add(got, want);
      }
      if (answered && got != want) {
        misses.add(
            "%.10s is %s, not #%d (%s)"
                .formatted(
                    ids.get(i), want == RefTruth.NONE ? "none" : "#" + want, got, answer.group(1)));
      }
    }
    System.out.printf("%s%n  %-11s %s%n", title, "all", all);
    byConfidence.forEach(
        (confidence, tally) -> System.out.printf("  %-11s %s%n", confidence, tally));
    misses.stream().limit(MISSES_SHOWN).forEach(miss -> System.out.println("    " + miss));
  }

  private static final class Tally {
    private int right;
    private int wrong;
    private int unanswered;

    void add(int got, int want) {
      if (got == want) {
        right++;
      } else if (got == RefTruth.NONE) {
        unanswered++;
      } else {
        wrong++;
      }
    }

    @Override
    public String toString() {
      int count = right + wrong + unanswered;
      double hundredth = Math.max(1, count) / 100.0;
      return String.format(
          Locale.ROOT,
          "n=%-4d right=%.1f wrong=%.1f unanswered=%.1f",
          count,
          right / hundredth,
          wrong / hundredth,
          unanswered / hundredth);
    }
  }
}
