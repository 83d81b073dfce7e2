package dev.linelore.ancestry.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.api.LineLore;
import dev.linelore.api.Options;
import dev.linelore.api.PullRequest;
import dev.linelore.testkit.TestRepository;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the walk to the definition, on random graphs whose clocks run in any direction. */
class GeneratedHistoryTest {
  private static final int COMMITS = 90;

  private final List<int[]> parents = new ArrayList<>();
  private final List<BitSet> reach = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void aCommitsAnswerIsItsInnermostMergeHoweverItIsAsked(int seed, @TempDir Path scratch) {
    var random = new Random(seed);
    TestRepository repo = TestRepository.create(scratch);
    repo.run(Map.of(), generate(random).getBytes(UTF_8), "fast-import", "--quiet", "--force");
    List<Integer> all = reach.get(COMMITS - 1).stream().boxed().toList();

    try (LineLore lore = repo.lineLore()) {
      for (int size : List.of(1, 5, COMMITS)) {
        for (int from = 0; from < all.size(); from += size) {
          List<Integer> batch = all.subList(from, Math.min(all.size(), from + size));
          assertThat(
                  lore.commitAll(
                      batch.stream().map(commit -> "refs/c/" + commit).toList(),
                      Options.builder().noCache(true).build()))
              .map(attempt -> attempt.get().pullRequest().map(PullRequest::number).orElse(0))
              .isEqualTo(batch.stream().map(this::expected).toList());
        }
      }
    }
  }

  private String generate(Random random) {
    var stream = new StringBuilder();
    for (int commit = 0; commit < COMMITS; commit++) {
      int first = Math.max(0, commit - 1 - random.nextInt(4));
      int second = Math.max(0, commit - 1 - random.nextInt(8));
      int[] own =
          commit == 0
              ? new int[0]
              : first != second && random.nextBoolean()
                  ? new int[] {first, second}
                  : new int[] {first};
      var below = new BitSet();
      below.set(commit);
      String message =
          own.length == 2 ? "Merge pull request #" + commit + " from acme/topic" : "Step " + commit;
      long time =
          1_700_000_000L + (random.nextInt(4) == 0 ? random.nextInt(COMMITS) : commit) * 60L;
      stream.append(
          "commit refs/c/%d\nmark :%d\ncommitter Dev <dev@example.com> %d +0000\ndata %d\n%s\n"
              .formatted(commit, commit + 1, time, message.length(), message));
      for (int i = 0; i < own.length; i++) {
        below.or(reach.get(own[i]));
        stream.append(i == 0 ? "from :" : "merge :").append(own[i] + 1).append('\n');
      }
      parents.add(own);
      reach.add(below);
    }
    return stream
        .append("reset refs/remotes/origin/main\nfrom :")
        .append(COMMITS)
        .append('\n')
        .toString();
  }

  private int expected(int commit) {
    int innermost = 0;
    for (int at = COMMITS - 1; at != commit; ) {
      boolean byFirstParent = reach.get(parents.get(at)[0]).get(commit);
      innermost = byFirstParent ? innermost : at;
      at = parents.get(at)[byFirstParent ? 0 : 1];
    }
    return parents.get(commit).length == 2 ? commit : innermost;
  }
}
