package dev.linelore.blame.internal.git.history.commit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.api.Commit;
import dev.linelore.api.CommitId;
import dev.linelore.api.Person;
import dev.linelore.blame.internal.repository.RepositoryFixture;
import dev.linelore.internal.backend.GitRepository;
import dev.linelore.spi.History;
import java.nio.charset.Charset;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommitTest extends RepositoryFixture {
  private static final String SIGNED =
      "author Jörg <j@example.com> 1700000000 -0330\ncommitter C <c@example.com> 1700000060 +0100\n";

  private Commit read(String rest, Charset charset) {
    return history().commit(rawCommit(rest.getBytes(charset))).orElseThrow();
  }

  @Test
  void readsPeopleAndPassesOverASignature() {
    Commit commit =
        read(
            SIGNED + "gpgsig one\n \n encoding UTF-16\n\nA subject\nin two lines \n\n\nA body\n",
            UTF_8);

    assertThat(commit.author())
        .isEqualTo(
            Person.of("Jörg", "j@example.com", OffsetDateTime.parse("2023-11-14T18:43:20-03:30")));
    assertThat(commit.committer().time()).isEqualTo("2023-11-14T23:14:20+01:00");
    assertThat(commit.subject()).isEqualTo("A subject in two lines");
    assertThat(commit.body()).isEqualTo("A body\n");
    assertThat(commit.tree()).isEqualTo(shop.git("rev-parse", "HEAD^{tree}"));
  }

  @ParameterizedTest
  @CsvSource({
    "ISO-8859-1, latin-1, Größe",
    "Shift_JIS, Shift_JIS, 注文",
    "windows-1251, CP1251, Заказ",
    "UTF-8, no such, 注文",
    "ISO-8859-1, UTF-8, Größe"
  })
  void decodesTheDeclaredEncodingOrTheLikeliest(Charset actual, String declared, String text) {
    Commit commit =
        read(SIGNED.replace("Jörg", text) + "encoding " + declared + "\n\n" + text, actual);
    assertThat(commit.message()).isEqualTo(text);
    assertThat(commit.author().name()).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A <a@example.com>",
        "A <a@example.com> 99999999999999999999 +9999",
        "A <a@example.com> x y",
        "A",
        "A <a> <b>"
      })
  void aMalformedSignatureKeepsItsName(String author) {
    Commit commit = read("author " + author, UTF_8);
    assertThat(commit.author().name()).isEqualTo("A");
    assertThat(commit.author().time().toInstant()).isEqualTo(Instant.EPOCH);
    assertThat(commit.message()).isEmpty();
  }

  @Test
  void staysReadableAfterClosing() {
    shop.write(".mailmap", "Proper <dev@example.com>\n");
    Commit commit;
    try (GitRepository repository = open()) {
      commit = repository.revision("HEAD");
    }
    backend.close();
    assertThat(commit.mappedCommitter().name()).isEqualTo("Proper");
    assertThat(commit).isEqualTo(open().revision("main"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "[trailer]\nseparators = \":#\"\n[trailer \"review\"]\nifExists = add\n[core]\ncommentChar = \";\""
      })
  void seededMessagesSplitAsInGit(String settings) {
    save("home/.gitconfig", settings);
    List<String> lines =
        List.of(
            "",
            "",
            "",
            " ",
            "Some prose",
            "Key: value",
            "Key : spaced ",
            "Two words: no",
            "Fixes #12",
            "Signed-off-by: A <a@example.com>",
            "(cherry picked from commit abc)",
            " folded",
            "\tfolded: too",
            "# note",
            "; note",
            "Conflicts:",
            "Empty:",
            ": nameless",
            "---",
            "Link: https://example.com/1",
            "Review: yes",
            "Größe: no",
            "CRLF: yes\r",
            "# ------------------------ >8 ------------------------");
    var random = new Random(7);
    var stream = new StringBuilder();
    for (int i = 0; i < 1500; i++) {
      String message =
          random
              .ints(random.nextInt(7), 0, lines.size())
              .mapToObj(lines::get)
              .collect(
                  Collectors.joining(
                      "\n",
                      random.nextInt(4) == 0 ? "Title\n" : "Title\n\n",
                      random.nextInt(9) == 0 ? "" : "\n"));
      stream.append(
          "commit refs/heads/many\ncommitter A <a@example.com> 1 +0000\ndata %d\n%s\n"
              .formatted(message.getBytes(UTF_8).length, message));
    }
    shop.run(Map.of(), stream.toString().getBytes(UTF_8), "fast-import", "--quiet");
    History history = history();

    for (String shown :
        shop.git("log", "--format=%x00%H|%s|%b|%(trailers:only)|", "many")
            .substring(1)
            .split("\n\0", -1)) {
      Commit commit =
          history.commit(CommitId.of(shown.substring(0, shown.indexOf('|')))).orElseThrow();
      String trailers =
          commit.trailers().stream()
              .map(trailer -> trailer.key() + ": " + trailer.value() + '\n')
              .collect(Collectors.joining());
      assertThat(
              String.join(
                  "|", commit.id().toString(), commit.subject(), commit.body(), trailers, ""))
          .as(commit.message())
          .isEqualTo(shown);
    }
  }

  @Test
  void aUrlIsNoTrailer() {
    CommitId id = shop.commit("Title\n\nhttps://example.com/1");

    assertThat(history().commit(id).orElseThrow().trailers()).isEmpty();
  }

  @Test
  void aMessageOfTenMegabytesIsReadWhole() {
    Commit commit =
        read(
            SIGNED
                + "\nTitle\n\nKey: value\n"
                + " folded\n".repeat(1_000_000)
                + "A: b\n".repeat(400_000),
            UTF_8);
    assertThat(commit.trailers().size()).isEqualTo(400_001);
  }
}
