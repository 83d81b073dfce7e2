package dev.linelore.it;

import static dev.linelore.testkit.TestRepository.code;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.linelore.api.Attribution;
import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLore;
import dev.linelore.api.LineLoreException;
import dev.linelore.api.Location;
import dev.linelore.api.Monitor;
import dev.linelore.api.Node;
import dev.linelore.api.Options;
import dev.linelore.api.Outcome;
import dev.linelore.api.PullRequest;
import dev.linelore.api.Span;
import dev.linelore.testkit.TestRepository;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Java API with every built-in provider behind it. */
class EngineIT {
  private static final Options CACHE_ONLY = Options.builder().cacheOnly(true).build();
  private static final Location LINE = Location.of(Path.of("a.py"), 1);

  private TestRepository repo;
  private LineLore lore;

  @BeforeEach
  void open(@TempDir Path scratch) {
    repo = TestRepository.create(scratch);
    lore = repo.lineLore();
  }

  @AfterEach
  void close() {
    lore.close();
  }

  @Test
  void neighbouringLinesWithOneOriginShareASpan() {
    repo.mergePr(1, "a.py", code("cart", 2));
    repo.squashPr(2, "a.py", code("cart", 2) + code("tax", 3));
    repo.write("a.py", code("cart", 2) + code("tax", 3) + code("draft", 1));

    assertThat(lore.trace(Location.parse("a.py:2-6")).spans())
        .map(Span::startLine, Span::endLine, Span::outcome, EngineIT::number)
        .containsExactly(
            tuple(2, 2, Outcome.FOUND, 1),
            tuple(3, 5, Outcome.FOUND, 2),
            tuple(6, 6, Outcome.UNCOMMITTED, 0));
  }

  @Test
  void aBatchSpansRepositoriesAndEachInputFailsAlone(@TempDir Path elsewhere) {
    repo.mergePr(1, "a.py", code("cart"));
    TestRepository other = TestRepository.create(elsewhere);
    other.mergePr(7, "notes:3", code("parse"));

    assertThat(
            lore.traceAll(
                Stream.of("a.py:1", "gone.py:1", other.path() + "/notes:3:2", "a.py", "a.py:4:7")
                    .map(Location::parse)
                    .toList(),
                Options.defaults()))
        .map(
            attempt ->
                attempt
                    .error()
                    .<Object>map(LineLoreException::code)
                    .orElseGet(() -> number(attempt.get().spans().get(0))))
        .containsExactly(1, ErrorCode.FILE_NOT_FOUND, 7, ErrorCode.INVALID_LINE, 1);
  }

  @Test
  void aPermalinkNamesItsRevisionAndMustBeIntoThisProject() {
    repo.mergePr(1, "src/a.py", code("cart"));
    repo.git("branch", "release/1");
    repo.mergePr(2, "src/a.py", code("tax"));

    assertThat(
            lore.trace(Location.parse("https://github.com/acme/shop/blob/release/1/src/a.py#L2"))
                .pullRequest())
        .map(PullRequest::number)
        .contains(1);
    assertThatThrownBy(
            () -> lore.trace(Location.parse("https://github.com/other/shop/blob/main/src/a.py#L2")))
        .hasMessageContaining("github.com/other/shop");
  }

  @Test
  void aCachedAnswerIsTheFreshOne() {
    repo.mergePr(12, "a.py", "send('mail', retries=3)\n");
    repo.mergePr(13, "a.py", "send(\"mail\", retries=3)\n");
    assertThat(answer(CACHE_ONLY)).isZero();

    List<Node> fresh = lore.trace(LINE).spans().get(0).nodes();

    assertThat(fresh)
        .map(Node::type)
        .containsExactly(
            Node.Type.COSMETIC_COMMIT,
            Node.Type.ORIGINAL_COMMIT,
            Node.Type.MERGE_COMMIT,
            Node.Type.PULL_REQUEST);
    assertThat(lore.trace(LINE, CACHE_ONLY).spans().get(0).nodes()).isEqualTo(fresh);
    assertThat(answer(Options.builder().noAst(true).build())).isEqualTo(13);
  }

  @Test
  void aMergeEndsACachedAnswer() {
    repo.branch("topic");
    repo.commit("Add the cart", "a.py", code("cart"));
    assertThat(answer(Options.defaults())).isZero();

    repo.checkout("main");
    repo.merge("topic", "Merge pull request #12 from dev/topic");

    assertThat(answer(Options.defaults())).isEqualTo(12);
  }

  @Test
  void aSettingOrAChoiceOfStrategiesEndsACachedAnswer() {
    repo.commit("Add the cart\n\nReview R77", "a.py", code("cart"));
    assertThat(answer(Options.defaults())).isZero();

    repo.git("config", "linelore.pattern", "Review R(\\d+)");

    assertThat(answer(Options.defaults())).isEqualTo(77);
    assertThat(answer(Options.builder().strategies(List.of("patch-id")).build())).isZero();
  }

  @Test
  void aShallowBoundaryIsNoOriginUntilTheCloneIsDeepened() {
    repo.mergePr(12, "a.py", code("cart"));
    repo.squashPr(14, "b.py", code("tax"));
    TestRepository shallow = repo.cloneAs("shallow", "--depth", "1");
    Location line = Location.of(shallow.path().resolve("a.py"), 1);

    Span cut = lore.trace(line).spans().get(0);
    assertThat(cut.outcome()).isEqualTo(Outcome.HISTORY_CUT);
    assertThat(cut.nodes()).isEmpty();
    assertThat(cut.hint().orElseThrow()).contains("--unshallow");

    shallow.git("fetch", "-q", "--unshallow");
    assertThat(number(lore.trace(line).spans().get(0))).isEqualTo(12);
  }

  @Test
  void noAnswerComesWithTheStepThatCouldFindOne() {
    repo.commit("Add the cart", "a.py", code("cart"));

    assertThat(lore.trace(LINE).spans().get(0).hint().orElseThrow()).contains("linelore fetch");
    assertThat(lore.health(Options.defaults()).hints())
        .anyMatch(hint -> hint.contains("linelore fetch"));
  }

  @Test
  void anUnknownStrategyListsTheKnownOnes() {
    assertThatThrownBy(
            () -> lore.commit("HEAD", Options.builder().strategies(List.of("guess")).build()))
        .isInstanceOfSatisfying(
            LineLoreException.class,
            error ->
                assertThat(error.hint()).contains("ancestry, platform-api, pull-refs, patch-id"));
  }

  @Test
  void aCancelledQuestionLeavesTheInstanceUsable() {
    repo.mergePr(12, "a.py", code("cart"));
    var steps = new AtomicInteger();
    Monitor afterThreeSteps =
        new Monitor() {
          @Override
          public void step(String description, Duration time) {
            steps.incrementAndGet();
          }

          @Override
          public boolean isCancelled() {
            return steps.get() >= 3;
          }
        };

    assertThatThrownBy(() -> answer(Options.builder().monitor(afterThreeSteps).build()))
        .isInstanceOf(CancellationException.class);
    assertThat(answer(Options.defaults())).isEqualTo(12);
  }

  private int answer(Options options) {
    return number(lore.trace(LINE, options).spans().get(0));
  }

  private static int number(Attribution attribution) {
    return attribution.pullRequest().map(PullRequest::number).orElse(0);
  }
}
