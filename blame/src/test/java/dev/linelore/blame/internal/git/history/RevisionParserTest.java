package dev.linelore.blame.internal.git.history;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.api.CommitId;
import dev.linelore.api.ErrorCode;
import dev.linelore.blame.internal.repository.RepositoryFixture;
import dev.linelore.internal.backend.GitRepository;
import dev.linelore.spi.History;
import dev.linelore.testkit.TestRepository;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RevisionParserTest extends RepositoryFixture {
  @Test
  void resolvesAsGitDoes() {
    CommitId work = shop.mergePr(12, "a.py", "a\n");
    shop.git("tag", "-am", "Release", "v1", "HEAD~");
    shop.git("tag", "-am", "A tag of a tag", "again", "v1");
    shop.git("branch", "v1", work.toString());

    TestRepository clone = shop.cloneAs("clone");
    clone.git("fetch", "-q", "origin", "topic-12");
    clone.git("branch", "v1", work.toString());
    List<String> revisions =
        List.of(
            "HEAD",
            "@",
            "@~",
            "main^",
            "main^2",
            "main^2~1",
            "HEAD^2^",
            "HEAD^0",
            "HEAD~0",
            "v1",
            "heads/v1",
            "again",
            "again^{}",
            "v1^{commit}",
            "v1^{tag}",
            "again^{object}",
            "main-worktree/HEAD",
            "origin",
            "origin/topic-12",
            "refs/heads/main",
            "FETCH_HEAD",
            work.toString(),
            work.abbreviated(),
            work.abbreviated().toUpperCase(Locale.ROOT),
            clone.git("describe"),
            "@{upstream}^2",
            "main@{0}",
            "HEAD^{/Do the work}");
    String expected =
        clone.git(
            Stream.concat(
                    Stream.of("rev-parse"), revisions.stream().map(text -> text + "^{commit}"))
                .toArray(String[]::new));
    History history = open(clone).history();

    assertThat(
            revisions.stream()
                .map(text -> history.resolve(text).map(CommitId::toString).orElse(text)))
        .containsExactlyElementsOf(expected.lines().toList());
    assertThat(history.resolve(":/Do the work")).contains(work);
  }

  @Test
  void whatNamesNoCommitIsUnknown() {
    save("outside", shop.head() + "\n");
    GitRepository repository = open();
    for (String revision :
        List.of(
            "",
            "nothing",
            "HEAD~",
            "HEAD^3",
            "HEAD~99999999999",
            "HEAD^x",
            "HEAD^{tree}",
            "HEAD:README",
            "main..main",
            "config",
            "refs/../../../outside",
            "--all@{1}",
            "main@{9}",
            "a\0b",
            "f".repeat(40),
            "f".repeat(64),
            shop.git("rev-parse", "HEAD^{tree}"))) {
      assertFails(
          ErrorCode.UNKNOWN_REVISION, "'" + revision + "'", () -> repository.revision(revision));
    }
  }

  @Test
  void anAmbiguousIdListsItsCommits() {
    String commits =
        IntStream.range(0, 1000)
            .mapToObj(
                "commit refs/heads/many\ncommitter A <a@example.com> %d +0000\ndata 0\n"::formatted)
            .collect(Collectors.joining());
    shop.run(Map.of(), commits.getBytes(UTF_8), "fast-import", "--quiet");
    Set<String> seen = new HashSet<>();
    String id =
        shop.git("rev-list", "many")
            .lines()
            .filter(line -> !seen.add(line.substring(0, 4)))
            .findFirst()
            .orElseThrow();

    assertFails(ErrorCode.UNKNOWN_REVISION, id, () -> open().revision(id.substring(0, 4)));
    assertThat(history().resolve(id.substring(0, 9))).contains(CommitId.of(id));
  }

  @Test
  void seededRevisionsResolveAsInGit() {
    shop.mergePr(12, "a.py", "a\n");
    shop.mergePr(13, "b.py", "b\n");
    shop.git("tag", "-am", "Release", "v1");
    String[] names = {"HEAD", "@", "v1", "tags/v1", "main", "nothing", shop.head().abbreviated()};
    String[] steps = "^ ~ ^2 ~2 ^0 ~0 ^1 ^{} ^{commit} 0 2 x".split(" ", -1);
    var random = new Random(7);
    List<String> revisions =
        Stream.generate(
                () ->
                    random
                        .ints(random.nextInt(4), 0, steps.length)
                        .mapToObj(step -> steps[step])
                        .collect(Collectors.joining("", names[random.nextInt(names.length)], "^0")))
            .limit(500)
            .toList();
    String expected =
        shop.run(
            Map.of(),
            String.join("\n", revisions).getBytes(UTF_8),
            "cat-file",
            "--batch-check=%(objectname)");
    History history = history();

    assertThat(
            revisions.stream()
                .map(
                    text ->
                        history.resolve(text).map(CommitId::toString).orElse(text + " missing")))
        .containsExactlyElementsOf(expected.lines().toList());
  }
}
