package dev.linelore.ancestry.internal.message;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.api.Commit;
import dev.linelore.api.CommitId;
import dev.linelore.api.Person;
import dev.linelore.api.PullRequest;
import dev.linelore.api.Trailer;
import dev.linelore.spi.Settings;
import java.net.URI;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConventionsTest {
  private static final Project GITHUB = new Project("github", "github.com", "acme/shop");
  private static final Project GITLAB = new Project("gitlab", "gitlab.com", "acme/shop");
  private static final Project OTHER = new Project("", "git.example.com", "acme/shop");
  private static final String PULL = "https://github.com/acme/shop/pull/";

  static Stream<Arguments> conventions() {
    return Conventions.ALL.stream().map(convention -> Arguments.of(convention.example, convention));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("conventions")
  void eachExampleIsRead(String example, Convention convention) {
    String message =
        convention.place == Convention.Place.LINE ? "Add the cart\n\n" + example : example;

    assertThat(convention.match(example)).isPresent();
    assertThat(landed(OTHER, message, 2)).contains(5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Fix #5",
        "Add it\n\nCloses #5",
        "Add it\n\nFixes #5",
        "Add it\n\nRelated work items: #5",
        "gh-5: Add it",
        "Revert \"Drop it (#5)\"",
        "Reapply \"Revert \"Drop it (#5)\"\"",
        "Revert \"Merge pull request #5 from dev/topic\"",
        "Revert \"Merge branch 'topic' !5\"",
        "Hurry up!5",
        "Bump it (other/lib#5)",
        "Update\n\n* Fix it (#5)",
        "Rollup\n\n - #5 (Fix it)",
        "Add it\n\nghstack dependencies: #5",
        "Add it\n\nX-link: " + PULL + "5",
        "Add it\n\nSee " + PULL + "5 for more.",
        "Add it\n\nPR-URL: https://github.com/other/shop/pull/5",
        "Add it\n\nSee merge request other/lib!5",
        "Merge other/lib#5: Add it",
        "Add it\n\n    PR-URL: " + PULL + "5",
        "Merge commit from fork",
        "Merge pull request from GHSA-aaaa-bbbb-cccc",
        "Add it\n\nChange-Id: I5\nPiperOrigin-RevId: 5",
        "Add it (#0)",
        "Add it (#99999999999)"
      })
  void lookAlikesNameNothing(String message) {
    assertThat(landed(OTHER, message, 1)).isEmpty();
    assertThat(landed(OTHER, message, 2)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[ci] Merge pull request #5 from dev/topic",
        "chore: merge pull request #5 from dev/topic",
        "Add\u2028it (#5)",
        "Add it (#5) [skip ci]",
        "Add it\n\nSummary: Closes " + PULL + "5"
      })
  void decoratedFormsAreRead(String message) {
    assertThat(landed(GITHUB, message, 2)).contains(5);
  }

  @Test
  void onlyTheLastSuffixCounts() {
    assertThat(landed(GITHUB, "Add it (#4) (#5)", 1)).contains(5);
    assertThat(landed(GITHUB, "Revert \"Drop it (#4)\" (#5)", 1)).contains(5);
  }

  @Test
  void anotherForgesNumbersDoNotCount() {
    assertThat(landed(GITLAB, "Add it (#5)", 1)).isEmpty();
    assertThat(landed(GITLAB, "Merge pull request #5 from dev/topic", 2)).isEmpty();
    assertThat(landed(GITHUB, "Merge it\n\nSee merge request acme/shop!5", 2)).isEmpty();
    assertThat(
            landed(
                GITHUB,
                "Add it\n\nReviewed-on: https://review.example.com/c/shop/+/77\nGitHub-Pull-Request: acme/shop#5",
                1))
        .contains(5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Add it (backport #4) (#5)",
        "[3.12] Add it (GH-4) (#5)",
        "Add it\n\nPR-URL: " + PULL + "4\nBackport-PR-URL: " + PULL + "5"
      })
  void aBackportNamesBoth(String message) {
    Mentions mentions = read(GITHUB, new Message(message, 1, "dev@example.com"), 1);

    assertThat(mentions.landed()).map(Mention::number).contains(5);
    assertThat(mentions.original()).map(Mention::number).contains(4);
  }

  @Test
  void aSuffixOutranksATrailerOnlyIfTheForgeWroteIt() {
    String message = "Add it (#5)\n\nPR-URL: " + PULL + "4";

    assertThat(landed(GITHUB, message, 1)).contains(4);
    assertThat(read(GITHUB, new Message(message, 1, "noreply@github.com"), 1).landed())
        .map(Mention::number)
        .contains(5);
  }

  @Test
  void eachSideOfAnOctopusHasItsOwnNumberAndTitle() {
    var merge =
        new Message(
            "Merge #1 #2\n\n1: Cart r=lead a=dev\n\n2: Tax r=lead a=dev", 3, "bors@example.com");

    assertThat(read(GITHUB, merge, 2).landed())
        .map(Mention::pullRequest)
        .contains(PullRequest.numbered(2).title("Tax").build());
    assertThat(landed(GITHUB, "Merge #1 #2", 2)).isEmpty();
  }

  @Test
  void aMessagesLinkIsKeptOnlyForTheRemotesHost() {
    assertThat(link("https://git.example.com/acme/shop/pulls/5"))
        .contains(URI.create("https://git.example.com/acme/shop/pulls/5"));
    assertThat(link("https://elsewhere.example.com/acme/shop/pulls/5")).isEmpty();
  }

  @Property(tries = 300, seed = "7")
  void splicedMessagesNeverThrowOrInventANumber(
      @ForAll @Size(max = 6) List<@IntRange(max = 100_000) Integer> cuts) {
    var message = new StringBuilder();
    for (int cut : cuts) {
      String example = Conventions.ALL.get(cut % Conventions.ALL.size()).example;
      int at = cut / 100 % example.length();
      message
          .append(cut % 3 == 0 ? example.substring(at) : example.substring(0, at + 1))
          .append(cut % 5 == 0 ? "\n\n" : "");
    }

    landed(OTHER, message.toString(), 2)
        .ifPresent(number -> assertThat(message).contains(number.toString()));
  }

  private static Optional<URI> link(String url) {
    return read(OTHER, new Message("Add it\n\nReviewed-on: " + url, 1, "dev@example.com"), 1)
        .landed()
        .orElseThrow()
        .pullRequest()
        .url();
  }

  private static Optional<Integer> landed(Project project, String message, int parents) {
    return read(project, new Message(message, parents, "dev@example.com"), 1)
        .landed()
        .map(Mention::number);
  }

  private static Mentions read(Project project, Commit commit, int side) {
    return new MessageReader(project, new NoSettings()).read(commit, side);
  }

  private record NoSettings() implements Settings {
    @Override
    public List<String> all(String key) {
      return List.of();
    }

    @Override
    public Optional<String> variable(String name) {
      return Optional.empty();
    }

    @Override
    public Path home() {
      return Path.of("");
    }
  }

  /** A commit that is its message. Trailers are left to the tests on real repositories. */
  private record Message(String message, int parentCount, String email) implements Commit {
    @Override
    public CommitId id() {
      return CommitId.of("1".repeat(40));
    }

    @Override
    public List<CommitId> parents() {
      return Collections.nCopies(parentCount, id());
    }

    @Override
    public String tree() {
      return "";
    }

    @Override
    public Person author() {
      return Person.of("Dev", email, Instant.EPOCH.atOffset(ZoneOffset.UTC));
    }

    @Override
    public Person committer() {
      return author();
    }

    @Override
    public Person mappedAuthor() {
      return author();
    }

    @Override
    public Person mappedCommitter() {
      return author();
    }

    @Override
    public String subject() {
      return message.split("\n\n", 2)[0];
    }

    @Override
    public String body() {
      return message.substring(subject().length()).replaceFirst("^\n+", "");
    }

    @Override
    public List<Trailer> trailers() {
      return List.of();
    }
  }
}
