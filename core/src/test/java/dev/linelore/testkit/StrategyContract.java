package dev.linelore.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.api.Attempt;
import dev.linelore.api.CommitId;
import dev.linelore.api.CommitReport;
import dev.linelore.api.LineLore;
import dev.linelore.api.Options;
import dev.linelore.api.PluginReport;
import dev.linelore.api.PullRequest;
import dev.linelore.spi.Strategy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What every {@link Strategy} must do. Extend it, name your strategy, and show how a pull request
 * lands. It runs through the real API, so {@code linelore-blame} must be on the class path.
 */
public abstract class StrategyContract {
  private TestRepository repository;
  private Map<String, String> environment;

  /** Returns the id of the strategy, which is found through {@link ServiceLoader}. */
  protected abstract String id();

  /**
   * Adds a file to the current branch through a pull request, leaving the evidence that the
   * strategy reads. Returns the commit on the branch that wrote the file.
   */
  protected abstract CommitId land(TestRepository repository, int number, String file, String text)
      throws IOException;

  /** Returns the ids of the strategies to run: this one, and any that it builds on. */
  protected List<String> chain() {
    return List.of(id());
  }

  /** Prepares a new repository, and returns the environment to run in. */
  protected Map<String, String> environment(TestRepository repository) throws IOException {
    return repository.environment();
  }

  @BeforeEach
  final void createRepository(@TempDir Path scratch) throws IOException {
    repository = TestRepository.create(scratch);
    environment = environment(repository);
  }

  @Test
  final void isRegisteredOnce() {
    try (LineLore lore = open()) {
      assertThat(lore.plugins().warnings()).isEmpty();
      assertThat(lore.plugins().plugins())
          .filteredOn(plugin -> plugin.kind() == PluginReport.Kind.STRATEGY)
          .map(PluginReport.Plugin::id)
          .containsOnlyOnce(id());
    }
  }

  @Test
  final void answersEachCommitOfABatchAndNamesNoneForADirectPush() throws IOException {
    CommitId root = repository.head();
    CommitId cart = landFile(12, "cart");
    CommitId pushed =
        repository.commit("Push straight to main", "tax.py", TestRepository.code("tax"));
    CommitId stock = landFile(13, "stock");

    try (LineLore lore = open()) {
      assertThat(numbers(lore, root, cart, pushed, stock))
          .containsExactly(Optional.empty(), Optional.of(12), Optional.empty(), Optional.of(13));
    }
  }

  @Test
  final void noticesWhatLandsBetweenQuestions() throws IOException {
    try (LineLore lore = open()) {
      assertThat(numbers(lore, landFile(12, "cart"))).containsExactly(Optional.of(12));
      assertThat(numbers(lore, landFile(13, "stock"))).containsExactly(Optional.of(13));
    }
  }

  @Test
  final void servesManyThreads() throws IOException {
    CommitId cart = landFile(12, "cart");

    try (LineLore lore = open()) {
      var answers =
          Stream.generate(
                  () ->
                      CompletableFuture.supplyAsync(
                          () -> numbers(lore, cart), work -> new Thread(work).start()))
              .limit(4)
              .toList();

      assertThat(answers).map(CompletableFuture::join).containsOnly(List.of(Optional.of(12)));
    }
  }

  @Test
  final void copesWithoutARemoteOrAnyEvidence() {
    repository.git("remote", "remove", "origin");

    try (LineLore lore = open()) {
      assertThat(numbers(lore, repository.head())).containsExactly(Optional.empty());
    }
  }

  @Test
  final void onlyReadsTheRepository() throws IOException {
    CommitId cart = landFile(12, "cart");
    Map<Path, Long> before = modificationTimes();

    try (LineLore lore = open()) {
      assertThat(numbers(lore, cart)).containsExactly(Optional.of(12));
    }

    assertThat(modificationTimes()).isEqualTo(before);
  }

  private LineLore open() {
    return LineLore.builder().directory(repository.path()).environment(environment).build();
  }

  private CommitId landFile(int number, String name) throws IOException {
    return land(repository, number, name + ".py", TestRepository.code(name));
  }

  /** Also checks that the strategy did not fail, which would look like finding nothing. */
  private List<Optional<Integer>> numbers(LineLore lore, CommitId... commits) {
    Options options = Options.builder().strategies(chain()).build();
    List<CommitReport> reports =
        lore.commitAll(Stream.of(commits).map(CommitId::toString).toList(), options).stream()
            .map(Attempt::get)
            .toList();
    assertThat(reports)
        .flatMap(CommitReport::warnings)
        .noneMatch(warning -> warning.contains("was skipped"));
    return reports.stream().map(report -> report.pullRequest().map(PullRequest::number)).toList();
  }

  private Map<Path, Long> modificationTimes() throws IOException {
    try (Stream<Path> files = Files.walk(repository.path())) {
      return files.collect(Collectors.toMap(file -> file, file -> file.toFile().lastModified()));
    }
  }
}
