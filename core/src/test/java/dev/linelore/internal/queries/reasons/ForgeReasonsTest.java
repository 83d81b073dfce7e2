package dev.linelore.internal.queries.reasons;

import static dev.linelore.testkit.MemoryForge.commit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.api.Comment;
import dev.linelore.api.CommitId;
import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.api.PullRequest;
import dev.linelore.api.Reasons;
import dev.linelore.api.ReviewThread;
import dev.linelore.internal.backend.LineOrigin;
import dev.linelore.testkit.ForgeRig;
import dev.linelore.testkit.MemoryForge;
import java.net.URI;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForgeReasonsTest {
  private static final CommitId LANDED = commit(1);
  private static final CommitId REVIEWED = commit(2);
  private static final PullRequest PULL = PullRequest.numbered(7).build();
  private static final String AS_REVIEWED =
      """
      def fetch(url):
          retries = 3
          wait = fixed_delay(retries)
          debug(url)
          return get(url, wait)
      """;
  private static final String AS_LANDED =
      """
      import time

      def fetch(url):
          retries = limit_from(settings, 3)
          wait = growing_delay(retries)
          return get(url, wait)
      """;

  private final MemoryForge forge = new MemoryForge();
  private ForgeRig rig;

  @BeforeEach
  void setUp(@TempDir Path home) {
    rig = new ForgeRig(home, forge).named().serve(0, "").file(LANDED, "a.py", AS_LANDED);
    forge.pulls.put(7, PULL.toBuilder().description("Servers drop calls").build());
  }

  @AfterEach
  void tearDown() {
    rig.close();
  }

  @Test
  void givesACommitTheDescriptionApprovalsAndEveryThread() {
    forge.threads.add(thread("b.py", 1, 2).excerpt("x").build());
    Reasons reasons = finder().ofCommit(PULL).orElseThrow();
    assertThat(reasons.description()).contains("Servers drop calls");
    assertThat(reasons.approvers()).containsExactly("reviewer");
    assertThat(reasons.threads()).isEqualTo(forge.threads);
  }

  @ParameterizedTest
  @CsvSource({"1,1,[3]", "3,3,[5]", "5,5,[6]", "1,3,'[3, 4, 5]'"})
  void followsAThreadThroughTheDiffFromTheReviewedVersion(int start, int end, String lines) {
    rig.file(REVIEWED, "a.py", AS_REVIEWED);
    assertThat(linesOf(thread("a.py", start, end))).hasToString(lines);
  }

  @Test
  void followsARenameButNotAnotherFile() {
    rig.file(REVIEWED, "old.py", AS_LANDED.replace("import time\n", ""))
        .file(REVIEWED, "other.py", "return get(url, wait)\n");
    assertThat(linesOf(thread("old.py", 5, 5))).containsExactly(6);
    assertThat(linesOf(thread("other.py", 1, 1))).isEmpty();
  }

  @Test
  void goesByTheExcerptWhenTheReviewedVersionIsGone() {
    assertThat(linesOf(thread("a.py", 3, 3).excerpt("    wait = fixed_delay(retries)")))
        .containsExactly(5);
  }

  @Test
  void takesTheNearestOfEqualLines() {
    rig.file(LANDED, "a.py", "stop()\na\nb\nc\nstop()\nd\n");
    assertThat(linesOf(thread("a.py", 4, 4).excerpt("stop()"))).containsExactly(5);
  }

  @Test
  void fallsBackOnTheStatedNumbers() {
    assertThat(linesOf(thread("a.py", 2, 3))).containsExactly(2, 3);
  }

  @Test
  void saysNothingOffline() {
    rig.offline();
    assertThat(finder().ofCommit(PULL)).isEmpty();
    assertThat(rig.warnings()).isEmpty();
  }

  @Test
  void warnsOfAPullRequestThatTheForgeDoesNotShow() {
    assertThat(finder().ofCommit(PullRequest.numbered(8).build())).isEmpty();
    assertThat(rig.warnings()).singleElement().asString().contains("shows no pull request 8");
    assertThat(forge.asked).containsExactly("pull 8");
  }

  @Test
  void keepsTheDescriptionWhenThreadsAreRefused() {
    forge.before =
        question -> {
          if (question.equals("threads")) {
            throw new LineLoreException(
                ErrorCode.CLI_NOT_AUTHENTICATED, "needs a token", "set one");
          }
        };
    assertThat(finder().ofCommit(PULL).orElseThrow().description()).isPresent();
    assertThat(rig.warnings()).containsExactly("needs a token; set one");
  }

  private List<Integer> linesOf(ReviewThread.Builder thread) {
    rig.cache().clear();
    forge.threads.clear();
    forge.threads.add(thread.build());
    return IntStream.rangeClosed(1, 6)
        .boxed()
        .filter(
            line ->
                !finder()
                    .ofLines(PULL, List.of(new LineOrigin.Place(LANDED, "a.py", line)))
                    .orElseThrow()
                    .threads()
                    .isEmpty())
        .toList();
  }

  private ForgeReasons finder() {
    return new ForgeReasons(rig.session(), rig.repository());
  }

  private static ReviewThread.Builder thread(String path, int start, int end) {
    Comment comment =
        Comment.saying("Back off?")
            .author("reviewer")
            .createdAt(Instant.EPOCH)
            .url(URI.create("https://forge.example/c"))
            .build();
    return ReviewThread.on(path, start, end)
        .commit(REVIEWED)
        .outdated(true)
        .comments(List.of(comment));
  }
}
