package dev.linelore.it;

import static dev.linelore.testkit.TestRepository.code;
import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.testkit.TestRepository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The HTML pages, in a real browser. */
@Tag("external")
class PagesIT {
  private static final String TITLE = "Add </script><img src=x onerror=go()> @script@";
  private static final String MARKUP = "<b>bold</b><!--<script>";

  private static Chromium browser;
  private static Path blame;
  private static Path shortlog;

  @BeforeAll
  static void writePages(@TempDir Path scratch) throws IOException {
    TestRepository repository = TestRepository.create(scratch);
    repository.mergePr(1, "src/cart.py", code("cart", 2) + code("tax", 2));
    repository.commit(
        TITLE + " (#2)", "src/cart.py", code("cart", 2) + MARKUP + "\n" + code("tax", 2));
    repository.squashPr(3, "src/long.py", code("long", 19_999));
    repository.squashPr(4, "src/long.py", code("long", 19_999) + "the_end = True\n");
    blame =
        Files.writeString(
            scratch.resolve("blame.html"),
            Installation.built().run(repository, "blame", "src", "--output", "html").out());
    shortlog =
        Files.writeString(
            scratch.resolve("notes.html"),
            Installation.built().run(repository, "shortlog", "--output", "html").out());
    browser = new Chromium(scratch.resolve("profile"));
  }

  @AfterAll
  static void closeBrowser() {
    browser.close();
  }

  @AfterEach
  void madeNoRequestAndNoError() {
    assertThat(browser.events("Network.requestWillBeSent"))
        .map(event -> event.at("/request/url").asText())
        .filteredOn(url -> !url.startsWith("data:"))
        .singleElement()
        .asString()
        .startsWith("file:");
    assertThat(browser.events("Runtime.exceptionThrown")).isEmpty();
    assertThat(browser.events("Log.entryAdded")).isEmpty();
  }

  @Test
  void aClickLightsUpAPullRequestAndShowsItsEvidence() {
    browser.open(blame);
    browser.click(".run .gutter");

    assertThat(browser.texts(".run.lit .numbers")).containsExactly("1", "2", "4", "5");
    assertThat(browser.texts("#detail h3")).containsExactly("Title of 1");
    assertThat(browser.evaluate("document.querySelector('#detail a').href"))
        .isEqualTo("https://github.com/acme/shop/pull/1");
    assertThat(browser.texts(".trail li")).anyMatch(step -> step.contains("Merge pull request #1"));
  }

  @Test
  void theKeyboardStepsThroughRuns() {
    browser.open(blame);

    browser.press("ArrowDown", "n");
    assertThat(browser.texts(".current .numbers")).containsExactly("4", "5");
    browser.press("k");
    assertThat(browser.texts(".current .numbers")).containsExactly("3");
    browser.press("Escape");
    assertThat(browser.texts(".run.lit")).isEmpty();
  }

  @Test
  void markupStaysText() {
    browser.open(blame);
    browser.press("j", "j");

    assertThat(browser.texts("#detail h3")).containsExactly("(unconfirmed) " + TITLE);
    assertThat(browser.texts(".current .source")).containsExactly(MARKUP);
    assertThat(browser.evaluate("document.images.length")).isEqualTo("0");
  }

  @Test
  void reachesTheEndOfALongFile() {
    browser.open(blame);
    browser.press("]", "k");

    assertThat(browser.texts("#heading")).containsExactly("src/long.py");
    assertThat(browser.texts(".current .numbers")).containsExactly("20000");
    assertThat(
            browser.evaluate(
                "document.querySelector('.current').getBoundingClientRect().top < innerHeight"))
        .isEqualTo("true");
  }

  @Test
  void switchesBetweenLightAndDark() {
    browser.open(blame);
    String paper = "getComputedStyle(document.body).backgroundColor";
    String before = browser.evaluate(paper);

    browser.click("#theme");

    assertThat(browser.evaluate(paper)).isNotEqualTo(before);
  }

  @Test
  void releaseNotesListAndFilter() {
    browser.open(shortlog);
    assertThat(browser.texts("a.pill[href]")).containsExactly("#1", "#2", "#3", "#4");

    browser.click("#filter");
    browser.press("i", "m", "g");

    assertThat(browser.texts("details li")).singleElement().asString().contains(TITLE);
  }
}
