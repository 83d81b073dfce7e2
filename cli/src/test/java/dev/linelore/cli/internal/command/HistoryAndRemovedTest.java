package dev.linelore.cli.internal.command;

import static dev.linelore.testkit.TestRepository.code;
import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.api.LineLore;
import dev.linelore.api.Location;
import dev.linelore.api.Options;
import dev.linelore.api.PullRequest;
import dev.linelore.api.RemovalReport;
import dev.linelore.testkit.TestRepository;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HistoryAndRemovedTest {
  private static final String SEND = "send('mail', retries=3, timeout=seconds_to_wait)\n";

  private static TestRepository repository;
  private static Shell shell;

  @BeforeAll
  static void buildShop(@TempDir Path scratch) {
    repository = TestRepository.create(scratch);
    shell = new Shell(repository);
    String edited = SEND.replace('3', '5');
    repository.mergePr(
        1,
        "a.py",
        code("cart") + SEND + code("tax"),
        "old/ship.py",
        code("ship"),
        "gone.py",
        code("gone"));
    repository.git("tag", "v1");
    repository.squashPr(2, "a.py", code("cart") + edited);
    repository.mergePr(
        3,
        "a.py",
        null,
        "b.py",
        code("cart") + edited,
        "old/ship.py",
        null,
        "ship.py",
        code("ship"));
    repository.squashPr(4, "b.py", code("cart") + edited.replace('\'', '"'), "ship.py", null);
    repository.branch("topic");
    repository.commit("Add a note", "NOTES", "A note\n");
    repository.checkout("main");
    repository.git("merge", "--no-ff", "--no-commit", "topic");
    repository.commit("Merge pull request #5 from dev/topic\n\nNotes", "gone.py", null);
  }

  @Test
  void followsALineThroughEditsRenamesAndReformatting() {
    assertThat(shell.run("history", "b.py:5", "--format", "%(pr) %(path):%(lines)").out())
        .isEqualTo("4 b.py:5\n3 b.py:5\n2 a.py:5\n1 a.py:5\n");
    assertThat(shell.run("history", "b.py:5").out())
        .containsSubsequence(
            "4 changes",
            "#4",
            "cosmetic",
            "\"mail\"",
            "#3",
            "moved",
            "#2",
            "edited",
            "in a.py",
            "retries=5",
            "#1",
            "added",
            "retries=3");
  }

  @Test
  void neverCreditsAShallowBoundary() {
    String json =
        new Shell(repository.cloneAs("shallow", "--depth=2"))
            .run("history", "b.py:5", "--json")
            .out();

    assertThat(json).contains("history-cut").doesNotContain("prNumber");
  }

  @Test
  void saysThatNewLinesHaveNoHistory() {
    assertThat(shell.pipe("import datetime\n", "history", "b.py:1", "--contents", "-").out())
        .contains("in no commit yet");
  }

  @Test
  void followsARenamedFileToItsEnd() {
    assertThat(shell.run("removed", "old/ship.py").out())
        .containsSubsequence(
            "old/ship.py was renamed to ship.py", "#3", "ship.py was deleted", "#4");
  }

  @Test
  void countsARemovalInAMerge() {
    assertThat(shell.run("removed", "gone.py").out())
        .containsSubsequence("gone.py was deleted", "#5");
  }

  @Test
  void answersForTheDeletedLinesAmongMovedOnes() {
    try (LineLore lineLore = repository.lineLore()) {
      RemovalReport report =
          lineLore.removed(Location.of(Path.of("a.py"), 1, 9).at("v1"), Options.defaults());

      assertThat(report.parts().get(0).fate()).isEqualTo(RemovalReport.Fate.MOVED);
      assertThat(report.parts().get(0).newPath()).contains("b.py");
      assertThat(report.principal().lines()).containsKeys(6, 9);
      assertThat(report.principal().pullRequest().map(PullRequest::number)).contains(2);
    }
  }

  @Test
  void namesNoPullRequestForWhatIsStillThere() {
    assertThat(shell.run("removed", "b.py", "--json").out())
        .contains("\"fate\": \"present\"")
        .doesNotContain("prNumber");
    assertThat(shell.run("removed", "b.py:1-2", "--rev", "HEAD~1").out())
        .isEqualTo("b.py:1-2 was not removed: HEAD has it at b.py:1\n");
  }

  @Test
  void refusesWhatItCannotFollow() {
    assertThat(shell.run("removed", "b.py", "-L", "1").status()).isEqualTo(ExitStatus.USAGE);
    assertThat(shell.run("removed", "never.py").err())
        .contains("no commit in this history has a file never.py");
  }
}
