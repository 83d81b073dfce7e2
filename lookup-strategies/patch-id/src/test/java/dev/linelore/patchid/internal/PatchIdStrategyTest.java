package dev.linelore.patchid.internal;

import static dev.linelore.testkit.TestRepository.code;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.api.Commit;
import dev.linelore.api.CommitId;
import dev.linelore.api.CommitReport;
import dev.linelore.api.LineLore;
import dev.linelore.api.Node;
import dev.linelore.api.Options;
import dev.linelore.api.PullRequest;
import dev.linelore.api.Role;
import dev.linelore.testkit.TestRepository;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PatchIdStrategyTest {
  private TestRepository repo;

  @BeforeEach
  void createRepository(@TempDir Path scratch) {
    repo = TestRepository.create(scratch);
    repo.git("branch", "release");
  }

  @Test
  void aCopyLeadsToThePullRequestOfItsOriginal() {
    CommitId original = repo.mergePr(12, "a.py", code("cart"));
    String patchId =
        repo.run(
                Map.of(),
                (repo.git("show", original.toString()) + "\n").getBytes(UTF_8),
                "patch-id",
                "--stable")
            .substring(0, 40);
    repo.checkout("release");

    CommitReport report = lookUp(repo.cherryPick(original), false);

    assertThat(report.nodes().get(1).commit()).map(Commit::id).contains(original);
    assertThat(report.nodes().get(1).patchId()).contains(patchId);
    assertThat(report.answer()).flatMap(Node::role).contains(Role.ORIGINAL);
    assertThat(report.pullRequest()).map(PullRequest::number).contains(12);
  }

  @Test
  void theAnswerIsTheSameWhenBothCopiesAreAskedTogether() {
    CommitId original = repo.mergePr(12, "a.py", code("cart"));
    CommitId pushed = repo.commit("Add tax", "b.py", code("tax"));
    repo.checkout("release");
    List<String> batch =
        Stream.of(original, repo.cherryPick(original), pushed, repo.cherryPick(pushed))
            .map(CommitId::toString)
            .toList();

    try (LineLore lore = repo.lineLore()) {
      assertThat(lore.commitAll(batch, Options.defaults()))
          .map(attempt -> attempt.get().pullRequest().map(PullRequest::number).orElse(0))
          .containsExactly(12, 12, 0, 0);
    }
  }

  @Test
  void aLaterBackportIsNotTheOriginal() {
    CommitId pushed = repo.commit("Add the cart", "a.py", code("cart"));
    repo.checkout("release");
    repo.mergePr(15, "a.py", code("cart"));

    assertThat(lookUp(pushed, false).pullRequest()).isEmpty();
  }

  @Test
  void aTrivialOrEmptyPatchProvesNothing() {
    repo.mergePr(12, "VERSION", "1.1\n");
    repo.squashPr(13);
    repo.checkout("release");

    assertThat(
            lookUp(
                    repo.commit(
                        Map.of("GIT_AUTHOR_NAME", "Bo", "GIT_AUTHOR_EMAIL", "bo@example.com"),
                        "Bump",
                        "VERSION",
                        "1.1\n"),
                    false)
                .pullRequest())
        .isEmpty();
    assertThat(lookUp(repo.commit("Nothing"), false).pullRequest()).isEmpty();
  }

  @Test
  void aDeepSearchLooksFurtherBack() {
    CommitId original = repo.mergePr(12, "a.py", code("cart"));
    repo.git("branch", "-D", "topic-12");
    var stream = new StringBuilder("reset refs/heads/main\nfrom " + repo.head() + "\n");
    for (int i = 0; i < 1100; i++) {
      stream
          .append("commit refs/heads/main\ncommitter Dev <dev@example.com> ")
          .append(1_800_000_000 + i)
          .append(" +0000\ndata 4\nStep\n");
    }
    repo.checkout("release");
    CommitId copy = repo.cherryPick(original);
    repo.run(Map.of(), stream.toString().getBytes(UTF_8), "fast-import", "--quiet");

    assertThat(lookUp(copy, false).pullRequest()).isEmpty();
    assertThat(lookUp(copy, true).pullRequest()).map(PullRequest::number).contains(12);
  }

  private CommitReport lookUp(CommitId commit, boolean deep) {
    try (LineLore lore = repo.lineLore()) {
      return lore.commit(commit.toString(), Options.builder().deep(deep).build());
    }
  }
}
