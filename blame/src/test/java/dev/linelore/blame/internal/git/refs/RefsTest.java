package dev.linelore.blame.internal.git.refs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.api.CommitId;
import dev.linelore.api.ErrorCode;
import dev.linelore.api.Options;
import dev.linelore.blame.internal.repository.RepositoryFixture;
import dev.linelore.internal.backend.GitRepository;
import dev.linelore.spi.History;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jgit.internal.storage.reftable.ReftableWriter;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectIdRef;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.SymbolicRef;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RefsTest extends RepositoryFixture {
  private void create(Stream<String> names) {
    String commands = names.map(name -> "update " + name + " HEAD\n").collect(Collectors.joining());
    shop.run(Map.of(), commands.getBytes(UTF_8), "update-ref", "--stdin");
  }

  private void create(String... names) {
    create(Stream.of(names));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void findsPullRefsInEveryNamespaceOfTheChosenRemote(boolean packed) {
    shop.git("remote", "add", "fork", "https://github.com/dev/shop.git");
    shop.git("config", "--add", "remote.origin.fetch", "+refs/pull/*/head:refs/reviews/*");
    create(
        "refs/pull/1/head",
        "refs/merge-requests/2/head",
        "refs/pull-requests/3/from",
        "refs/remotes/origin/pr/4",
        "refs/remotes/origin/pull/5/head",
        "refs/linelore/origin/pull/6",
        "refs/reviews/7",
        "refs/remotes/origin/mr/8",
        "refs/pull/20/merge",
        "refs/pull/021/head",
        "refs/pull/99999999999/head",
        "refs/remotes/fork/pr/22",
        "refs/linelore/fork/pull/23",
        "refs/remotes/origin/pr/typo",
        "refs/remotes/origin/main");
    shop.git("tag", "-am", "Peeled in packed-refs", "v1");
    if (packed) {
      shop.git("pack-refs", "--all");
    }
    History history = history();

    assertThat(history.pullRefs()).containsOnlyKeys(1, 2, 3, 4, 5, 6, 7, 8);
    assertThat(IntStream.range(-1, 30).filter(n -> history.pullRef(n).isPresent()))
        .containsExactly(1, 2, 3, 4, 5, 6, 7, 8);
    assertThat(history.branches())
        .extracting(History.Ref::name)
        .containsExactly("main", "origin/main", "origin/pr/typo");
    assertThat(history.resolve("v1")).contains(shop.head());
  }

  @Test
  void followsAHeadThatIsALinkToAPackedBranch() {
    shop.git("-c", "core.preferSymlinkRefs=true", "checkout", "-qb", "topic");
    shop.git("pack-refs", "--all");

    assertThat(history().head().map(History.Ref::name)).contains("topic");
  }

  @Test
  void aPublishedNamespaceThatAnotherRemoteFillsIsNotOurs() {
    shop.git("remote", "add", "upstream", "https://github.com/real/shop.git");
    shop.git("config", "--add", "remote.origin.fetch", "+refs/pull/*:refs/pull/*");
    create("refs/pull/1/head", "refs/merge-requests/2/merge");

    assertThat(history().pullRefs()).isEmpty();
    assertThat(history().pullRefsVersion()).isEmpty();
    assertThat(open(shop, Options.builder().remote("origin").build()).history().pullRefs())
        .containsOnlyKeys(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"refs/pull/%d/head", "refs/linelore/origin/pull/%d"})
  void versionsNoticeOneChangeAmongManyRefs(String pattern) throws IOException {
    create(IntStream.rangeClosed(1, 120).mapToObj(pattern::formatted));
    CommitId moved = shop.commit("Move on");
    Set<String> versions = new HashSet<>();
    List<Runnable> changes =
        List.of(
            () -> create(pattern.formatted(60)),
            () -> shop.git("update-ref", "-d", pattern.formatted(61)),
            () -> {
              create(pattern.formatted(62));
              shop.git("pack-refs", "--all");
            },
            () -> create(pattern.formatted(63)),
            () -> shop.git("update-ref", "-d", pattern.formatted(64)));
    for (Runnable change : changes) {
      change.run();
      letTimePass();
      assertThat(versions.add(history().pullRefsVersion().orElseThrow())).isTrue();
      assertThat(state()).isEqualTo(state());
    }
    assertThat(history().pullRefs()).hasSize(118).containsEntry(63, moved);
  }

  private void letTimePass() throws IOException {
    try (Stream<Path> files = Files.walk(shop.path().resolve(".git/refs"))) {
      for (Path folder : files.filter(Files::isDirectory).toList()) {
        Files.setLastModifiedTime(
            folder, FileTime.from(Files.getLastModifiedTime(folder).toInstant().minusSeconds(60)));
      }
    }
  }

  @Test
  void theStateChangesWithHeadBranchesAndPullRefs() {
    shop.git("remote", "add", "fork", "https://github.com/dev/shop.git");
    Set<String> states = new HashSet<>(Set.of(state()));
    for (String command :
        List.of(
            "branch other",
            "checkout -q other",
            "commit -qm x --allow-empty",
            "update-ref refs/remotes/origin/main HEAD",
            "update-ref refs/pull/1/head HEAD",
            "update-ref refs/remotes/fork/next HEAD",
            "symbolic-ref refs/remotes/fork/HEAD refs/remotes/fork/next")) {
      shop.git(command.split(" ", -1));
      assertThat(states.add(state())).as(command).isTrue();
    }
    shop.git("tag", "v1");
    assertThat(states).contains(state());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aQuestionGoesOnSeeingTheRefsThatItsVersionsStandFor(boolean packed) {
    List<String> names =
        List.of("refs/pull/1/head", "refs/remotes/origin/main", "refs/tags/v1", "refs/heads/topic");
    create(names.stream());
    if (packed) {
      shop.git("pack-refs", "--all");
    }
    GitRepository question = open();
    assertThat(question.remoteVersion() + question.localVersion() + question.tagsVersion())
        .isNotEmpty();

    names.forEach(name -> shop.git("update-ref", "-d", name));
    create("refs/pull/2/head");

    History history = question.history();
    assertThat(names).allSatisfy(name -> assertThat(history.resolve(name)).contains(shop.head()));
    assertThat(history.pullRefs()).containsOnlyKeys(1);
    assertThat(history.pullRef(1)).isPresent();
    assertThat(history.pullRef(2)).isEmpty();
    assertThat(question.tags("*")).extracting(History.Ref::name).containsExactly("v1");
  }

  @Test
  void readsPackedRefsThatAreNotSorted() {
    String id = shop.head().toString();
    save(
        "shop/.git/packed-refs",
        Stream.of(9, 10, 2)
            .map(n -> id + " refs/pull/" + n + "/head\n")
            .collect(Collectors.joining()));
    assertThat(history().pullRefs()).containsOnlyKeys(2, 9, 10);
    assertThat(history().pullRef(10)).contains(shop.head());
  }

  @Test
  void theDefaultBranchIsTheRemotesHeadElseMainElseMaster() {
    assertThat(history().defaultBranch()).isEmpty();
    for (String name : List.of("master", "main")) {
      create("refs/remotes/origin/" + name);
      assertThat(history().defaultBranch().orElseThrow().name()).isEqualTo("origin/" + name);
    }
    shop.git("symbolic-ref", "refs/remotes/origin/HEAD", "refs/remotes/origin/trunk");
    assertThat(history().defaultBranch().orElseThrow().name()).isEqualTo("origin/main");
    create("refs/remotes/origin/trunk");
    assertThat(history().defaultBranch().orElseThrow().name()).isEqualTo("origin/trunk");
    assertThat(history().branches()).extracting(History.Ref::name).doesNotContain("origin/HEAD");
  }

  @Test
  void headIsDetachedDuringARebase() {
    shop.commit("Second", "a.py", "a\n");
    shop.run(Map.of("GIT_SEQUENCE_EDITOR", "echo break >"), new byte[0], "rebase", "-qi", "HEAD~");
    assertThat(history().head().orElseThrow().name()).isEqualTo("HEAD");
    assertThat(open().revision("HEAD").subject()).isEqualTo("Start");
  }

  @Test
  void thereIsNoHeadBeforeTheFirstCommit() {
    shop.git("update-ref", "-d", "HEAD");
    assertThat(history().head()).isEmpty();
    assertThat(history().branches()).isEmpty();
    assertFails(ErrorCode.UNKNOWN_REVISION, "no commit yet", () -> open().revision("HEAD"));
  }

  /** The tables are written by JGit, since git before 2.45 cannot. */
  @Test
  void readsAStackOfReftables() throws IOException {
    CommitId first = shop.head();
    CommitId second = shop.commit("Second");
    Ref main = ref("refs/heads/main", first);
    addTable(
        1,
        new SymbolicRef("HEAD", main),
        main,
        ref("refs/pull/1/head", first),
        ref("refs/pull/2/head", first));
    save("shop/.git/HEAD", "ref: refs/heads/.invalid\n");
    save(
        "shop/.git/config",
        "[core]\nrepositoryFormatVersion = 1\n[extensions]\nrefStorage = reftable");
    String before = history().pullRefsVersion().orElseThrow();
    addTable(
        2,
        ref("refs/heads/main", second),
        new ObjectIdRef.Unpeeled(Ref.Storage.NEW, "refs/pull/1/head", null));
    History history = history();

    assertThat(history.head().orElseThrow().target()).isEqualTo(second);
    assertThat(history.branches()).extracting(History.Ref::name).containsExactly("main");
    assertThat(history.pullRefs()).isEqualTo(Map.of(2, first));
    assertThat(history.pullRef(1)).isEmpty();
    assertThat(history.pullRefsVersion().orElseThrow()).isNotEqualTo(before);
  }

  private static Ref ref(String name, CommitId id) {
    return new ObjectIdRef.PeeledNonTag(
        Ref.Storage.PACKED, name, ObjectId.fromString(id.toString()));
  }

  private void addTable(int index, Ref... refs) throws IOException {
    var table = new ByteArrayOutputStream();
    new ReftableWriter(table)
        .setMinUpdateIndex(index)
        .setMaxUpdateIndex(index)
        .begin()
        .sortAndWriteRefs(List.of(refs))
        .finish();
    shop.write(".git/reftable/" + index + ".ref", table.toByteArray());
    shop.write(
        ".git/reftable/tables.list",
        IntStream.rangeClosed(1, index).mapToObj(i -> i + ".ref\n").collect(Collectors.joining()));
  }

  private String state() {
    return open().remoteVersion() + open().localVersion();
  }
}
