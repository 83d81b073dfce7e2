package dev.linelore.internal.forge;

import static dev.linelore.testkit.MemoryForge.commit;
import static dev.linelore.testkit.MemoryForge.merged;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.linelore.api.CommitId;
import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.api.Monitor;
import dev.linelore.api.OperatingLevel;
import dev.linelore.api.Options;
import dev.linelore.api.PullRequest;
import dev.linelore.spi.Forge;
import dev.linelore.spi.ForgeContext;
import dev.linelore.spi.PlatformAdapter;
import dev.linelore.testkit.ForgeRig;
import dev.linelore.testkit.MemoryForge;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForgeSessionTest {
  private static final PullRequest PULL =
      merged("acme/shop", 7).toBuilder()
          .title("Caf\u00e9 \"7\"")
          .url(URI.create("https://forge.example/7"))
          .mergedAt(Instant.EPOCH)
          .author("dev")
          .description("Why\n")
          .baseBranch("main")
          .head(commit(8))
          .mergeCommit(commit(1))
          .build();

  @TempDir Path home;
  private volatile Instant now = Instant.parse("2024-03-01T00:00:00Z");
  private final InstantSource time = () -> now;
  private final MemoryForge forge = new MemoryForge();
  private ForgeRig rig;

  @BeforeEach
  void setUp() {
    forge.lists.putAll(Map.of(commit(1), List.of(PULL), commit(2), List.of()));
    rig = rigOf(forge);
  }

  @AfterEach
  void tearDown() {
    rig.close();
  }

  @Test
  void servesAReplyUnchangedAndOfflineUntilItExpires() {
    ForgeSession first = rig.session();
    assertThat(first.forge().orElseThrow().pullRequestsOf(commit(1))).contains(List.of(PULL));
    assertThat(first.earliestExpiry()).contains(now.plus(Duration.ofDays(30)));
    ForgeSession second = rig.session();
    assertThat(second.forge().orElseThrow().pullRequestsOf(commit(1))).contains(List.of(PULL));
    assertThat(second.level()).isEqualTo(OperatingLevel.ONLINE);
    assertThat(rig.offline().forge().pullRequestsOf(commit(1))).contains(List.of(PULL));
    now = now.plus(Duration.ofDays(30));
    assertThat(rig.forge().pullRequestsOf(commit(1))).isEmpty();
    assertThat(rig.warnings()).isEmpty();
    assertThat(forge.asked).hasSize(1);
  }

  @Test
  void soonAsksAgainAboutWhatMayChange() {
    List<CommitId> commits = List.of(commit(1), commit(2), commit(3));
    assertThat(rig.forge().pullRequestsOfAll(commits)).containsOnlyKeys(commit(1), commit(2));
    String version = rig.session().repliesVersion();
    rig.forge().pullRequestsOfAll(commits);
    assertThat(rig.session().repliesVersion()).isEqualTo(version);
    forge.asked.clear();
    now = now.plus(Duration.ofMinutes(15));
    rig.forge().pullRequestsOfAll(commits);
    assertThat(forge.asked).containsExactly("commit " + commit(2), "commit " + commit(3));
    assertThat(rig.session().repliesVersion()).isNotEqualTo(version);
  }

  @Test
  void asksNothingWithCacheOnly() {
    ForgeSession session = rig.session(Options.builder().cacheOnly(true).build());
    assertThat(session.forge().orElseThrow().pullRequestsOf(commit(1))).isEmpty();
    assertThat(session.level()).isEqualTo(OperatingLevel.RECOGNISED);
    assertThat(forge.asked).isEmpty();
  }

  @Test
  void asksAgainOverADamagedEntry() {
    rig.forge().pullRequestsOf(commit(1));
    rig.cache().replaceAll((key, value) -> Arrays.copyOf(value, value.length / 2));
    assertThat(rig.forge().pullRequestsOf(commit(1))).contains(List.of(PULL));
  }

  @Test
  void keepsWhatCameBeforeAFailureAndRestsAfterIt() {
    forge.before = question -> failIf(question.endsWith("2"));
    List<CommitId> commits = List.of(commit(1), commit(2), commit(3));
    for (int question = 0; question < 2; question++) {
      ForgeSession session = rig.session();
      assertThat(session.forge().orElseThrow().pullRequestsOfAll(commits))
          .containsOnlyKeys(commit(1));
      assertThat(session.forge().orElseThrow().pullRequests(List.of(7))).isEmpty();
      assertThat(rig.warnings()).containsExactly("refused; log in");
      assertThat(session.level()).isEqualTo(OperatingLevel.RECOGNISED);
      assertThat(forge.asked).hasSize(2);
    }
    forge.before = question -> {};
    now = now.plus(Outages.SHORT_REST);
    assertThat(rig.forge().pullRequestsOf(commit(2))).contains(List.of());
  }

  @Test
  void makesAsManyCallsAtOnceAsTheAdapterAllows() {
    var three = new Phaser(3);
    var parallel =
        new MemoryForge() {
          @Override
          public int concurrency() {
            return 3;
          }
        };
    parallel.before = question -> three.arriveAndAwaitAdvance();
    List<CommitId> commits = IntStream.range(0, 6).mapToObj(MemoryForge::commit).toList();
    commits.forEach(commit -> parallel.lists.put(commit, List.of()));
    try (ForgeRig other = rigOf(parallel)) {
      assertThat(other.forge().pullRequestsOfAll(commits)).hasSize(6);
      assertThat(other.session().batches()).isFalse();
    }
  }

  @Test
  void goesOnWhenOnlyADetailIsRefused() {
    forge.before = question -> failIf(question.equals("threads"));
    ForgeSession session = rig.session();
    assertThat(session.forge().orElseThrow().reviewThreads(7)).isEmpty();
    assertThat(session.forge().orElseThrow().pullRequestsOf(commit(1))).isPresent();
    assertThat(session.level()).isEqualTo(OperatingLevel.ONLINE);
  }

  @Test
  void waitsOnceForAnAdapterThatHangs() {
    forge.before = question -> LockSupport.parkNanos(TimeUnit.MINUTES.toNanos(1));
    rig.set("linelore.timeout", "0.1");
    for (int seed = 1; seed <= 3; seed++) {
      assertThat(rig.forge().pullRequestsOf(commit(seed))).isEmpty();
      assertThat(rig.warnings())
          .singleElement()
          .asString()
          .contains("memory", "did not answer in time");
      now = now.plus(Outages.SHORT_REST);
    }
    assertThat(forge.asked).isSubsetOf("commit " + commit(1));
  }

  @Test
  void givesUpOnAForgeThatIsSlowAtEveryAnswer() {
    forge.before = question -> LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(200));
    rig.set("linelore.timeout", "0.3")
        .forge()
        .pullRequestsOfAll(IntStream.range(0, 50).mapToObj(MemoryForge::commit).toList());
    assertThat(forge.asked).hasSizeLessThan(8);
    assertThat(rig.warnings()).hasSize(1);
  }

  @Test
  void endsAWaitWhenTheQuestionIsCalledOff() {
    forge.before = question -> LockSupport.parkNanos(TimeUnit.MINUTES.toNanos(1));
    Monitor impatient =
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return !forge.asked.isEmpty();
          }
        };
    Forge asked = rig.session(Options.builder().monitor(impatient).build()).forge().orElseThrow();
    assertThatThrownBy(() -> asked.pullRequestsOf(commit(1)))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void namesAnAdapterThatBreaks() {
    forge.before =
        question -> {
          throw new NoClassDefFoundError("Helper");
        };
    assertThat(rig.forge().pullRequestsOf(commit(1))).isEmpty();
    assertThat(rig.warnings())
        .singleElement()
        .asString()
        .contains("adapter memory (", "test-classes) failed", "Helper");
  }

  @Test
  void passesOverAnAdapterThatBreaksAtRecognition() {
    var broken =
        new MemoryForge() {
          @Override
          public boolean recognises(ForgeContext context) {
            throw new IllegalStateException();
          }
        };
    var sound =
        new MemoryForge() {
          @Override
          public boolean recognises(ForgeContext context) {
            return true;
          }
        };
    try (var both = new ForgeRig(home, broken, sound)) {
      assertThat(both.session().pullRequestUrl(7)).contains(URI.create("https://forge.example/7"));
      assertThat(both.warnings()).hasSize(1);
    }
  }

  @Test
  void dropsALinkThatIsNotToTheWeb() {
    forge.pulls.put(7, PULL.toBuilder().url(URI.create("file:///x")).build());
    assertThat(rig.forge().pullRequest(7).orElseThrow().url()).isEmpty();
  }

  @Test
  void listsTheAdaptersWhenTheNamedOneIsUnknown() {
    assertThat(rig.set("linelore.forge.example.platform", "gitea").session().level())
        .isEqualTo(OperatingLevel.LOCAL);
    assertThat(rig.warnings()).singleElement().asString().contains("gitea", "[memory]");
  }

  @ParameterizedTest
  @CsvSource({
    "https://r.example/{number}/x,https://r.example/7/x",
    "javascript:{number},",
    "https://r.example/,"
  })
  void linksByTheTemplateWhereThereIsNoAdapter(String template, URI link) {
    ForgeSession session =
        rig.remote("https://other.example/a/b").set("linelore.prUrl", template).session();
    assertThat(session.pullRequestUrl(7)).isEqualTo(Optional.ofNullable(link));
    assertThat(rig.warnings()).hasSize(link == null ? 1 : 0);
  }

  @Test
  void statusAsksAfreshAndGivesTheCure() {
    rig.forge().currentProject();
    forge.before = question -> failIf(true);
    ForgeSession session = rig.session();
    assertThat(session.status().hints()).containsExactly("refused; log in");
    assertThat(session.level()).isEqualTo(OperatingLevel.RECOGNISED);
    assertThat(rig.remote("https://other.example/a/b").session().status().hints())
        .singleElement()
        .asString()
        .contains("linelore.other.example.platform");
  }

  /** The adapter is in memory, so nothing is sent to the port. */
  private ForgeRig rigOf(PlatformAdapter adapter) {
    return new ForgeRig(home, new Forges(time.withZone(ZoneOffset.UTC)), adapter)
        .named()
        .serve(0, "");
  }

  private static void failIf(boolean fail) {
    if (fail) {
      throw new LineLoreException(ErrorCode.CLI_NOT_AUTHENTICATED, "refused", "log in");
    }
  }
}
