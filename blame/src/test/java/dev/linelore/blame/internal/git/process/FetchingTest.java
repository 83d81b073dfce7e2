package dev.linelore.blame.internal.git.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.linelore.api.CommitId;
import dev.linelore.api.ErrorCode;
import dev.linelore.api.Monitor;
import dev.linelore.api.Options;
import dev.linelore.blame.internal.git.io.MissingObjectException;
import dev.linelore.blame.internal.git.io.ObjectId;
import dev.linelore.blame.internal.git.objects.ObjectStore;
import dev.linelore.blame.internal.repository.RepositoryFixture;
import dev.linelore.internal.backend.Environment;
import dev.linelore.internal.backend.GitRepository;
import dev.linelore.internal.backend.QueryContext;
import dev.linelore.testkit.TestRepository;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.eclipse.jgit.lib.Constants;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FetchingTest extends RepositoryFixture {
  private static final String OWN_REFS = "refs/linelore";

  @BeforeEach
  void goOnline() {
    variables.put("LINELORE_OFFLINE", "0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"refs/pull/7/head", "refs/merge-requests/7/head", "refs/pull-requests/7/from"})
  void fetchesPullRefsAndNothingElse(String published) {
    TestRepository clone =
        shop.cloneAs("clone", "-c", "fetch.prune=true", "-c", "fetch.pruneTags=true");
    clone.git("tag", "mine");
    String before = clone.git("for-each-ref") + clone.git("config", "--list");
    CommitId head = shop.commit("Propose", "a.py", "a\n");
    shop.git("update-ref", published, "HEAD");
    shop.git("update-ref", "refs/pull/8/merge", "HEAD");
    shop.git("tag", "theirs");

    assertThat(open(clone).fetchPullRefs()).isEqualTo(new GitRepository.RefCounts(0, 1));
    assertThat(open(clone).history().pullRefs()).isEqualTo(Map.of(7, head));
    assertThat(open(clone).history().commit(head)).isPresent();
    assertThat(clone.path().resolve(".git/FETCH_HEAD")).doesNotExist();

    variables.put("LINELORE_OFFLINE", "1");
    assertThat(open(clone).removePullRefs()).isEqualTo(new GitRepository.RefCounts(1, 0));
    assertThat(clone.git("for-each-ref") + clone.git("config", "--list")).isEqualTo(before);
  }

  @Test
  void fetchingAgainFollowsAForcePushAndKeepsWhatTheForgeDropped() {
    CommitId dropped = shop.propose(1, () -> shop.commit("One", "a.py", "a\n"));
    shop.propose(2, () -> shop.commit("Two", "b.py", "b\n"));
    TestRepository clone = shop.cloneAs("clone");
    open(clone).fetchPullRefs();
    shop.git("update-ref", "-d", "refs/pull/1/head");
    CommitId rewritten = shop.propose(2, () -> shop.commit("Two, again", "b.py", "c\n"));

    assertThat(open(clone).fetchPullRefs()).isEqualTo(new GitRepository.RefCounts(2, 2));
    assertThat(open(clone).history().pullRefs()).isEqualTo(Map.of(1, dropped, 2, rewritten));
  }

  @Test
  void aRemoteWithoutPullRefsBringsNone() {
    TestRepository clone = shop.cloneAs("clone");
    assertThat(open(clone).fetchPullRefs()).isEqualTo(new GitRepository.RefCounts(0, 0));
    assertThat(clone.git("for-each-ref", OWN_REFS)).isEmpty();
  }

  @Test
  void saysWhyItCannotFetch() {
    shop.git("remote", "set-url", "origin", scratch.resolve("gone").toString());
    assertFails(ErrorCode.GIT_COMMAND_FAILED, "gone", () -> open().fetchPullRefs());
    assertFails(
        ErrorCode.INVALID_OPTION,
        "offline",
        () -> open(shop, Options.builder().offline(true).build()).fetchPullRefs());
    variables.remove("PATH");
    assertFails(ErrorCode.GIT_COMMAND_FAILED, "install git", () -> open().fetchPullRefs());
    shop.git("remote", "remove", "origin");
    assertFails(ErrorCode.INVALID_REMOTE_URL, "no remote", () -> open().fetchPullRefs());
  }

  @Test
  void aComplaintShowsNoPassword() {
    var result =
        new UserGit.Result(
            false, "", "hint: x\nfatal: unable to access 'https://ci:sesame@example.com/a': no");
    assertThat(result.errorOutput()).isEqualTo("unable to access 'https://example.com/a': no");
  }

  @Test
  void aCancelledQuestionStopsGit() {
    var cancelled =
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return true;
          }
        };
    var git =
        new UserGit(
            locate(shop.path()),
            new Environment(variables),
            new QueryContext(Options.builder().monitor(cancelled).build()));
    assertThatThrownBy(() -> git.local("", "-c", "alias.wait=!sleep 30", "wait"))
        .isInstanceOf(CancellationException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"blob:none", "tree:0"})
  void aPartialCloneFetchesWhatAPatchLacksOnlyOnline(String filter) {
    CommitId change = shop.commit("Add", "a.py", "a\n", "b.py", "b\n");
    String id = history().change(change).orElseThrow().patch().orElseThrow().id();
    TestRepository clone = shop.cloneAs("partial", "--no-checkout", "--filter=" + filter);

    GitRepository offline = open(clone, Options.builder().offline(true).build());
    assertThat(offline.storage().partial()).isTrue();
    assertThat(offline.history().change(change).orElseThrow().patch()).isEmpty();
    assertThat(query.degradations()).isPositive();

    assertThat(open(clone).history().change(change).orElseThrow().patch().orElseThrow().id())
        .isEqualTo(id);
    assertThat(query.degradations()).isZero();
  }

  @Test
  void missingObjectsComeInOneBatchOrOnDemand() throws IOException {
    shop.commit("Add", "a.py", "a\n", "b.py", "b\n");
    TestRepository clone = shop.cloneAs("partial", "--no-checkout", "--filter=blob:none");
    List<String> steps = new ArrayList<>();
    var monitor =
        new Monitor() {
          @Override
          public void step(String description, Duration time) {
            steps.add(description);
          }
        };
    ObjectStore store = open(clone, Options.builder().monitor(monitor).build()).store();

    store.prefetch(List.of(blob("a.py"), blob("b.py")));
    assertThat(store.open(blob("b.py"), Constants.OBJ_BLOB).getCachedBytes())
        .asString(UTF_8)
        .isEqualTo("b\n");
    assertThat(steps).hasSize(1);
    assertThat(store.open(blob("README"), Constants.OBJ_BLOB).getCachedBytes())
        .asString(UTF_8)
        .isEqualTo("A shop\n");
    assertThat(steps).hasSize(2);
  }

  @Test
  void aPromisorThatIsDownCostsOneWarning() {
    TestRepository clone = shop.cloneAs("partial", "--no-checkout", "--filter=blob:none");
    clone.git("remote", "set-url", "origin", scratch.resolve("gone").toString());
    ObjectStore store = open(clone).store();

    assertThatThrownBy(() -> store.open(blob("README"), Constants.OBJ_BLOB))
        .isInstanceOf(MissingObjectException.class);
    assertThat(query.warnings()).singleElement().asString().contains("partial clone");
    assertThat(store.fetchesMissing()).isFalse();
  }

  private ObjectId blob(String path) {
    return ObjectId.parse(shop.git("rev-parse", "HEAD:" + path));
  }
}
