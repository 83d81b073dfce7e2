package dev.linelore.ancestry.internal;

import static dev.linelore.testkit.TestRepository.code;
import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.api.CommitId;
import dev.linelore.api.CommitReport;
import dev.linelore.api.LineLore;
import dev.linelore.api.Node;
import dev.linelore.api.Options;
import dev.linelore.api.Role;
import dev.linelore.testkit.TestRepository;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumberOwnersTest {
  private static final String UPSTREAM = "https://github.com/elder/shop.git";

  private TestRepository repo;

  @BeforeEach
  void createRepository(@TempDir Path scratch) {
    repo = TestRepository.create(scratch);
  }

  @Test
  void aForksInheritedNumberIsQuotedUntilItsUpstreamIsAdded() {
    CommitId inherited = squash(9001, 9010).get(4);
    repo.git("branch", "fork-point");
    CommitId own = squash(2, 12).get(4);
    publish("origin", "main");

    assertThat(name(own)).contains("#6");
    assertThat(name(inherited)).isEmpty();
    assertThat(lookUp(inherited).explanation().orElseThrow())
        .contains("#9005 is another project's");
    assertThat(lookUp(inherited).hint().orElseThrow()).contains("git remote add");

    repo.git("remote", "add", "upstream", UPSTREAM);
    assertThat(List.of(name(inherited), name(own)))
        .as("before a fetch")
        .containsExactly(Optional.of("#9005"), Optional.of("acme/shop#6"));
    publish("upstream", "fork-point");
    assertThat(List.of(name(inherited), name(own)))
        .containsExactly(Optional.of("#9005"), Optional.of("acme/shop#6"));
  }

  @Test
  void aCommitOlderThanTheFirstRefsCameByNoneOfThem() {
    CommitId inherited = squash(20, 23).get(1);
    for (int number = 1; number <= 4; number++) {
      repo.propose(number, () -> repo.commit("Propose", "a.py", code("cart")));
    }

    assertThat(name(inherited)).isEmpty();
  }

  @Test
  void aForksEarliestNumbersAreNotOursAgain() {
    repo.git("checkout", "-q", "--orphan", "old");
    Map<String, String> longAgo =
        Map.of("GIT_COMMITTER_DATE", "2015-01-01T00:00:00Z", "GIT_COMMITTER_NAME", "GitHub");
    List<CommitId> earliest =
        IntStream.range(40, 50)
            .mapToObj(number -> repo.commit(longAgo, "Begin (#" + number + ")"))
            .toList();
    repo.git("branch", "-M", "main");
    squash(9001, 9040);
    squash(52, 62);

    assertThat(name(earliest.get(4))).isEmpty();
  }

  @Test
  void replayedCommitsKeepAnotherProjectsNumbers() {
    squash(96, 105);
    CommitId replayed = squash(36400, 36405).get(3);
    CommitId own = squash(107, 116).get(0);

    assertThat(name(replayed)).isEmpty();
    assertThat(name(own)).contains("#107");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 6})
  void aMergeFromAProjectThatVendorsOursBringsItsNumbers(int mergedSince) {
    squash(200, 209);
    repo.git("checkout", "-qb", "sync");
    CommitId theirs = repo.mergePr(1400, "b.py", code("tax"));
    repo.checkout("main");
    repo.merge("sync", "Merge pull request #210 from dev/sync");
    squash(211, 210 + mergedSince);

    assertThat(name(theirs)).contains("#210");
  }

  @Test
  void aReleaseMayHoldNumbersFarAboveItsOwn() {
    repo.git("branch", "dev");
    var landed = new ArrayList<CommitId>();
    for (int release : List.of(2, 4, 6, 8, 90, 170, 250)) {
      repo.checkout("dev");
      landed.add(squash(release + 79, release + 79).get(0));
      repo.checkout("main");
      repo.merge("dev", "Merge pull request #" + release + " from acme/dev");
    }

    assertThat(List.of(name(landed.get(3)), name(landed.get(6))))
        .containsExactly(Optional.of("#87"), Optional.of("#329"));
  }

  @Test
  void anOldPullRequestThatIsMergedLateIsOurs() {
    squash(900, 909);
    CommitId late = squash(12, 12).get(0);
    CommitId next = squash(910, 919).get(0);

    assertThat(List.of(name(late), name(next)))
        .containsExactly(Optional.of("#12"), Optional.of("#910"));
  }

  @Test
  void aPickThatKeepsItsSubjectNamesOnlyItsOriginal() {
    repo.git("branch", "release");
    CommitId original = squash(5, 6).get(1);
    repo.checkout("release");

    assertThat(lookUp(repo.cherryPick(original)).answer().flatMap(Node::role))
        .contains(Role.ORIGINAL);
  }

  private List<CommitId> squash(int first, int last) {
    return IntStream.rangeClosed(first, last)
        .mapToObj(number -> repo.squashPr(number, number + ".py", code("part" + number)))
        .toList();
  }

  private void publish(String remote, String branch) {
    repo.git("update-ref", "refs/remotes/" + remote + "/main", branch);
    repo.git(
        "symbolic-ref", "refs/remotes/" + remote + "/HEAD", "refs/remotes/" + remote + "/main");
  }

  private Optional<String> name(CommitId commit) {
    return lookUp(commit)
        .answer()
        .map(
            node ->
                node.otherProject().orElse("") + "#" + node.pullRequest().orElseThrow().number());
  }

  private CommitReport lookUp(CommitId commit) {
    try (LineLore lore = repo.lineLore()) {
      return lore.commit(commit.toString(), Options.defaults());
    }
  }
}
