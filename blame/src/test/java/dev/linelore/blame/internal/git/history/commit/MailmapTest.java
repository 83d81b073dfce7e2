package dev.linelore.blame.internal.git.history.commit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.api.Person;
import dev.linelore.blame.internal.repository.RepositoryFixture;
import dev.linelore.testkit.TestRepository;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MailmapTest extends RepositoryFixture {
  private static final String FOUR_FORMS =
      """
      # A comment
      Größe <one@example.com>
      <proper@example.com> <two@example.com>
      Third <third@example.com> <three@example.com> # another
      Fourth <fourth@example.com> Four <four@example.com>
      """;

  private static String mapped(Mailmap mailmap, String person) {
    Person proper = mailmap.map(Signatures.parse(person));
    return proper.name() + " <" + proper.email() + '>';
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "windows-1252, false"
  })
  void readsAllFourFormsHoweverTheyWereSaved(Charset charset, boolean marked) {
    var mailmap =
        new Mailmap(
            List.of(
                ((marked ? "\uFEFF" : "") + FOUR_FORMS.replace("\n", " \r\n")).getBytes(charset)));
    assertThat(
            Stream.of(
                    "A <ONE@example.com>",
                    "B <two@example.com>",
                    "C <three@example.com>",
                    "four <four@example.com>",
                    "E <four@example.com>")
                .map(person -> mapped(mailmap, person)))
        .containsExactly(
            "Größe <ONE@example.com>",
            "B <proper@example.com>",
            "Third <third@example.com>",
            "Fourth <fourth@example.com>",
            "E <four@example.com>");
  }

  @Test
  void seededMapsAgreeWithGit() {
    List<String> words =
        List.of("Ann", "Bob ", "ann", " <a@x>", "<b@x> ", "<A@X>", "<c@x>", "<>", "<", "#");
    String[] command = {
      "check-mailmap", "Ann <a@x>", "Bob <a@x>", "Ann <B@x>", "Cy <c@x>", "Bob <>"
    };
    var random = new Random(7);
    for (int i = 0; i < 80; i++) {
      String text =
          Stream.generate(
                  () ->
                      random
                          .ints(1 + random.nextInt(4), 0, words.size())
                          .mapToObj(words::get)
                          .collect(Collectors.joining()))
              .limit(12)
              .collect(Collectors.joining("\n"));
      shop.write(".mailmap", text);
      var mailmap = new Mailmap(List.of(text.getBytes(UTF_8)));
      assertThat(Stream.of(command).skip(1).map(person -> mapped(mailmap, person)))
          .as(text)
          .containsExactlyElementsOf(shop.git(command).lines().toList());
    }
  }

  @Test
  void theConfiguredFileWinsOverTheBlobAndThatOverTheWorkTree() {
    shop.commit(
        "Map", ".mailmap", "Tree <dev@example.com>\n", "docs/map", "Blob <dev@example.com>\n");
    assertAuthor(shop, "Tree");
    assertAuthor(shop.cloneAs("bare.git", "--bare"), "Tree");
    shop.git("config", "mailmap.blob", "HEAD:docs/map");
    assertAuthor(shop, "Blob");
    save("home/map", "File <dev@example.com>\n");
    shop.git("config", "mailmap.file", "~/map");
    assertAuthor(shop, "File");
  }

  @Test
  void aLinkInTheWorkTreeIsNotFollowed() throws IOException {
    Files.createSymbolicLink(
        shop.path().resolve(".mailmap"), save("home/map", "Linked <dev@example.com>\n"));
    assertAuthor(shop, "Dev");
  }

  private void assertAuthor(TestRepository repository, String name) {
    assertThat(open(repository).revision("HEAD").mappedAuthor().name())
        .isEqualTo(name)
        .isEqualTo(repository.git("log", "-1", "--format=%aN"));
  }

  @Test
  void mapsSomeoneWhoHasNoCommitInEitherUnicodeForm() {
    save("shop/.mailmap", "Zoë Roy <roy@example.com> Zoe\u0308 <z@example.com>\n");
    var time = open().revision("HEAD").author().time();

    assertThat(open().mapped(Person.of("Zoë", "z@example.com", time)).name()).isEqualTo("Zoë Roy");
  }
}
