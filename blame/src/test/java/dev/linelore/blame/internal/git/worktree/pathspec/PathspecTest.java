package dev.linelore.blame.internal.git.worktree.pathspec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.api.ErrorCode;
import dev.linelore.blame.internal.tracking.Tracker;
import dev.linelore.internal.backend.LineTracker;
import dev.linelore.internal.backend.Pathspec;
import dev.linelore.testkit.TestRepository;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PathspecTest {
  private static TestRepository repository;

  @BeforeAll
  static void createRepository(@TempDir Path scratch) {
    repository = TestRepository.create(scratch);
    for (String file :
        "a.py B.py a[1].py a1.py src/a.py src/A.java src/deep/b.py src/deep/er/c.txt src.txt docs/a.md d[o]cs/x.md größe.py"
            .split(" ", -1)) {
      repository.write(file, "text\n");
    }
    repository.commit("Write");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      .        | .
      .        | *.py
      .        | src
      .        | src/ a.py/
      .        | sr* ?.py
      .        | src/*/b.py src/*p
      .        | a[1].py
      .        | :(literal)a[1].py
      .        | [!a].py [[:upper:]]*E a[0-9].p[xy
      .        | a\\[1\\].py gr*e.py
      .        | :(glob)*.py :(glob)src/*
      .        | :(glob)**/*.py
      .        | :(glob)src/**/c.* :(glob)docs/** :(glob)s**y
      .        | :(icase)b.PY :(icase,glob)SRC/[a].*
      .        | :!src :^*.md
      .        | src :(exclude)*.py
      .        | :
      src      | .
      src      | *.py
      src      | ../*.txt ./deep//er/../b.py
      src      | :/
      src      | :/a.py :(top)docs
      src      | :!deep
      src      | :/ :!/docs :/!:a.py
      src/deep | ..
      d[o]cs   | *.md
      """)
  void selectsWhatGitDoes(String directory, String patterns) {
    Path folder = repository.path().resolve(directory).normalize();
    List<String> words = List.of(patterns.split(" ", -1));
    String[] command =
        Stream.concat(
                Stream.of("-c", "core.quotePath=false", "ls-files", "--full-name", "--"),
                words.stream())
            .toArray(String[]::new);
    LineTracker lines = new Tracker(repository).lines();

    Pathspec pathspec = lines.pathspec(folder, words);

    List<String> expected = repository.at(folder).git(command).lines().toList();
    assertThat(lines.trackedFiles(Optional.empty()).stream().filter(pathspec::matches))
        .isNotEmpty()
        .containsExactlyElementsOf(expected);
    assertThat(
            lines.trackedFiles(Optional.of(repository.head())).stream().filter(pathspec::matches))
        .containsExactlyElementsOf(expected);
  }

  @Test
  void takesAbsolutePathsAndNamesPatternsThatMatchNothing() {
    Pathspec pathspec =
        parse(
            new Tracker(repository), repository.path().resolve("src").toString(), "*.rs", ":!*.go");

    assertThat(pathspec.unmatched(List.of("src/a.py"))).containsExactly("*.rs");
  }

  @Test
  void heedsGitsVariables() {
    assertThat(
            parse(new Tracker(repository).withVariable("GIT_LITERAL_PATHSPECS", "1"), "*.py")
                .matches("a.py"))
        .isFalse();
    assertThat(
            parse(new Tracker(repository).withVariable("GIT_ICASE_PATHSPECS", "1"), "*.PY")
                .matches("a.py"))
        .isTrue();
  }

  @Test
  void manyStarsDoNotBacktrack() {
    assertThat(parse(new Tracker(repository), "*a".repeat(100) + "b").matches("a".repeat(300)))
        .isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "'', INVALID_OPTION",
    ":(glob, INVALID_OPTION",
    ":(attr:text)a, INVALID_OPTION",
    "':(glob,literal)a', INVALID_OPTION",
    "../a, FILE_NOT_FOUND"
  })
  void refusesWhatItCannotUse(String pattern, ErrorCode code) {
    assertThat(Tracker.failure(code, () -> parse(new Tracker(repository), pattern)).hint())
        .isNotBlank();
  }

  private static Pathspec parse(Tracker tracker, String... patterns) {
    return tracker.lines().pathspec(repository.path(), List.of(patterns));
  }

  @Test
  void takesAListOfEveryFileOfALargeProject() {
    List<String> paths = IntStream.range(0, 50_000).mapToObj(i -> "src/" + i + ".py").toList();

    Pathspec pathspec = new Tracker(repository).lines().pathspec(repository.path(), paths);

    assertThat(paths.stream().filter(pathspec::matches).count()).isEqualTo(paths.size());
    assertThat(pathspec.unmatched(paths.subList(1, paths.size()))).containsExactly("src/0.py");
  }

  @Test
  void seededPatternsSelectWhatGitDoes() {
    String[] magic = {"", "", ":(glob)", ":(icase)", ":(literal)"};
    String[] parts =
        "* * ** **/ ? src src/ deep/ a A .py [a-c] [!a] [ ] \\ 1 [[:alpha:]]".split(" ", -1);
    var random = new Random(7);
    LineTracker lines = new Tracker(repository).lines();
    List<String> files = lines.trackedFiles(Optional.empty());

    for (int i = 0; i < 300; i++) {
      var text = new StringBuilder(magic[random.nextInt(magic.length)]);
      random.ints(1 + random.nextInt(4), 0, parts.length).forEach(part -> text.append(parts[part]));
      Pathspec pathspec = lines.pathspec(repository.path(), List.of(text.toString()));

      assertThat(
              files.stream()
                  .filter(pathspec::matches)
                  .map(file -> file + '\0')
                  .collect(Collectors.joining()))
          .as(text.toString())
          .isEqualTo(
              repository.run(Map.of(), new byte[0], "ls-files", "-z", "--", text.toString()));
    }
  }
}
