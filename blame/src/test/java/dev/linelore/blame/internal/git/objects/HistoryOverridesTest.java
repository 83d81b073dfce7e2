package dev.linelore.blame.internal.git.objects;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.api.CommitId;
import dev.linelore.api.ErrorCode;
import dev.linelore.blame.internal.repository.RepositoryFixture;
import dev.linelore.internal.backend.GitRepository;
import dev.linelore.testkit.TestRepository;
import org.junit.jupiter.api.Test;

class HistoryOverridesTest extends RepositoryFixture {
  @Test
  void aShallowCloneEndsAtItsBoundaryUntilItIsDeepened() {
    CommitId head = shop.commit("Second", "a.py", "a\n");
    TestRepository clone = shop.cloneAs("shallow", "--depth=1");
    GitRepository cut = open(clone);

    assertThat(cut.storage().shallow()).isTrue();
    assertThat(cut.history().isShallowBoundary(head)).isTrue();
    assertThat(cut.revision("HEAD").parents()).isEmpty();
    assertThat(cut.history().change(head)).isEmpty();
    assertFails(ErrorCode.UNKNOWN_REVISION, "git fetch --unshallow", () -> cut.revision("HEAD~"));

    clone.git("fetch", "-q", "--unshallow");
    assertThat(open(clone).history().shapeVersion()).isNotEqualTo(cut.history().shapeVersion());
    assertReadsAsGit(clone);
  }

  @Test
  void aDepthThatJustReachesTheRootCutsNothing() {
    TestRepository clone = shop.cloneAs("shallow", "--depth=1");
    assertThat(open(clone).history().isShallowBoundary(shop.head())).isFalse();
  }

  @Test
  void replacementsWinOverWhatWasReadOrGraphedBefore() {
    CommitId old = shop.head();
    shop.git("checkout", "-q", "--orphan", "fresh");
    CommitId fresh = shop.commit("Start afresh", "a.py", "a\n");
    shop.git("commit-graph", "write", "--reachable");
    assertReadsAsGit(shop);
    String before = open().remoteVersion();

    shop.git("replace", "--graft", fresh.toString(), old.toString());

    assertThat(open().revision("HEAD").parents()).containsExactly(old);
    assertThat(open().remoteVersion()).isNotEqualTo(before);
    assertReadsAsGit(shop);
    variables.put("GIT_NO_REPLACE_OBJECTS", "1");
    assertThat(open().revision("HEAD").parents()).isEmpty();
  }

  @Test
  void graftsGiveOtherParents() {
    CommitId root = shop.head();
    shop.commit("Second", "a.py", "a\n");
    CommitId third = shop.commit("Third", "b.py", "b\n");
    save("shop/.git/info/grafts", "# skip one\n" + third + ' ' + root + "\r\n");

    assertThat(open().revision("HEAD").parents()).containsExactly(root);
    assertReadsAsGit(shop);
  }
}
