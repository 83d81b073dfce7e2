package dev.linelore.blame.internal.git.worktree;

import static dev.linelore.testkit.TestRepository.code;
import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.blame.internal.git.objects.content.ContentCache;
import dev.linelore.blame.internal.git.objects.content.ContentReader;
import dev.linelore.blame.internal.repository.OpenRepository;
import dev.linelore.blame.internal.repository.RepositoryFixture;
import dev.linelore.testkit.TestRepository;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Changes a repository at random, and holds our readers of git's files to git's own answers. */
class RandomRepositoryTest extends RepositoryFixture {
  private static final List<String> FOLDERS = List.of("", "a/", "a/b/", "a-b/", "c d/");
  private static final List<String> NAMES = List.of("x.py", "y.py", "x.txt", "long name.c", "z");
  private static final List<String> PATTERNS =
      List.of(
          "*",
          "*.py",
          "x.*",
          "/z",
          "a/*",
          "a/**",
          "**/b/*.txt",
          "[xy].p?",
          "\"long name.c\"",
          "b/z",
          "a/");
  private static final List<String> MAINTENANCE =
      List.of(
          "gc -q",
          "repack -qd",
          "pack-refs --all",
          "commit-graph write --reachable --changed-paths --split",
          "update-index --index-version 2",
          "update-index --index-version 4",
          "update-index --split-index",
          "update-index --no-split-index");

  @ParameterizedTest
  @CsvSource({"1, sha1", "2, sha1", "3, sha256", "4, sha256"})
  void theIndexRefsAndHistoryReadAsInGit(int seed, String format) throws IOException {
    shop = TestRepository.create(scratch.resolve("random"), "--object-format=" + format);
    var random = new Random(seed);
    for (int step = 0; step < 12; step++) {
      shop.commit("Step " + step, path(random), code("step" + step, 1 + random.nextInt(30)));
      shop.git("branch", "-f", "topic/" + random.nextInt(4));
      shop.git("update-ref", "-d", "refs/heads/topic/" + random.nextInt(8));
      shop.git(pick(MAINTENANCE, random).split(" ", -1));
      shop.write(path(random), "staged " + step);
      shop.git("add", "-A");
      shop.git("rm", "-qf", "--ignore-unmatch", path(random));

      assertThat(staged()).isEqualTo(shop.git("ls-files", "--format=%(objectname) %(path)"));
      assertThat(open().history().branches().stream().map(ref -> ref.target() + " " + ref.name()))
          .containsExactlyElementsOf(
              shop.git("branch", "--format=%(objectname) %(refname:short)").lines().toList());
      assertReadsAsGit(shop);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void attributesApplyAsInGit(int seed) {
    var random = new Random(seed);
    for (String file :
        List.of(
            ".gitattributes", "a/.gitattributes", "a/b/.gitattributes", ".git/info/attributes")) {
      var rules = new StringBuilder();
      for (int count = random.nextInt(4); count > 0; count--) {
        List<String> values =
            List.of("filter=f" + random.nextInt(99), "filter=lfs text", "!filter");
        rules.append(pick(PATTERNS, random) + " " + pick(values, random) + "\n");
      }
      shop.write(file, rules.toString());
    }
    for (int i = 0; i < 15; i++) {
      String path = path(random);
      assertThat(path + ": filter: " + new Attributes(open(), path).filter().orElse("unspecified"))
          .isEqualTo(shop.git("check-attr", "filter", "--", path));
    }
  }

  private String staged() throws IOException {
    OpenRepository repository = open();
    var objects = new ContentReader(repository.store(), new ContentCache());
    return IndexFile.read(repository.location().index(), objects.format(), objects.trees())
        .values()
        .stream()
        .map(entry -> entry.file().blob().name() + " " + entry.file().path())
        .collect(Collectors.joining("\n"));
  }

  private static String path(Random random) {
    return pick(FOLDERS, random) + pick(NAMES, random);
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
