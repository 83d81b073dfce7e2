package dev.linelore.cli.internal.output.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.linelore.api.LineLore;
import dev.linelore.api.LineLoreException;
import dev.linelore.api.Options;
import dev.linelore.testkit.TestRepository;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the placeholders to what git itself prints. */
class PrettyFormatTest {
  private static final long NOW = 1_800_000_000;
  private static final long DAY = 86_400;

  private static TestRepository shop;
  private static final List<FormatInput> subjects = new ArrayList<>();

  @BeforeAll
  static void createShop(@TempDir Path scratch) {
    shop = TestRepository.create(scratch);
    shop.mergePr(12, ".mailmap", "Ada L <ada@example.org> <dev@example.com>\n");
    shop.commit(
        Map.of("GIT_AUTHOR_DATE", "1704157323 -0330", "GIT_AUTHOR_NAME", "Zoë"),
        """
        [PATCH] Größe.. of a
        folded: subject!

        The body, with 100%s.

        Reviewed-by: Bo <bo@example.com>
        Fixes: one
          and two
        reviewed-by: Cy
        """);
    for (long age :
        List.of(
            1L,
            89L,
            90L,
            5400L,
            35 * 3600L,
            2 * DAY,
            14 * DAY,
            70 * DAY,
            365 * DAY,
            500 * DAY,
            1825 * DAY,
            -5L)) {
      shop.commit(Map.of("GIT_AUTHOR_DATE", (NOW - age) + " +0545"), "Aged...");
    }
    try (LineLore lineLore = shop.lineLore()) {
      lineLore
          .commitAll(shop.git("rev-list", "HEAD").lines().toList(), Options.defaults())
          .forEach(attempt -> subjects.add(FormatInput.of(attempt.get())));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%H %h %T %t %P|%p",
        "%an %aN %ae %aE %al %aL %cn %cN %ce %cE %cl %cL",
        "%ad|%aD|%ar|%at|%ai|%aI|%as|%cd|%cD|%cr|%ct|%ci|%cI|%cs",
        "%s|%f|%b|%B|",
        "tformat:%s%n%%n%x09%xC3%xA9%x00",
        "%s%+b|%n%n%-b|% b",
        "%(trailers)|%(trailers:only)|%(trailers:unfold)",
        "%(trailers:key=Reviewed-by:,valueonly,separator=%x2C )|%(trailers:keyonly,unfold=no)",
        "%(trailers:key=fixes,key=reviewed-by,unfold,key_value_separator==)"
      })
  void printsAsGitDoes(String format) {
    assertMatchesGit(format, "default");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "relative",
        "local",
        "iso",
        "iso8601-strict",
        "rfc",
        "short",
        "raw",
        "unix",
        "iso-local",
        "format:%Y %y %G %V %m %B %b %d %e %-d %j %A %a %u %w %H %I %p %M %S %z %F %D %T %R %%",
        "format-local:%c"
      })
  void writesDatesAsGitDoes(String style) {
    assertMatchesGit("%ad %cd", style);
  }

  @Test
  void printsThePullRequestOrNothing() {
    PrettyFormat format =
        PrettyFormat.parse("%(pr)|%(pr:title)|%(pr:url)|%(pr:merged)", "short", Clock.systemUTC());

    assertThat(subjects.stream().map(format::text).distinct())
        .containsExactly("|||", "12|Title of 12|https://github.com/acme/shop/pull/12|2023-11-14");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"%", "%z", "%ax", "%a", "%xZZ", "%(pr", "%(pr:body)", "%(trailers:sorted)"})
  void refusesAnUnknownPlaceholder(String format) {
    assertThatThrownBy(() -> PrettyFormat.parse(format, "default", Clock.systemUTC()))
        .isInstanceOf(LineLoreException.class)
        .hasMessageStartingWith("unknown");
  }

  private static void assertMatchesGit(String format, String style) {
    PrettyFormat ours =
        PrettyFormat.parse(format, style, Clock.fixed(Instant.ofEpochSecond(NOW), ZoneOffset.UTC));
    var variables =
        Map.of("GIT_TEST_DATE_NOW", Long.toString(NOW), "TZ", ZoneId.systemDefault().getId());
    String theirs =
        shop.run(variables, new byte[0], "log", "--format=" + format, "--date=" + style);

    // From 2.45 on, git writes UTC as Z.
    assertThat(
            subjects.stream()
                .map(subject -> ours.text(subject) + "\n")
                .collect(Collectors.joining()))
        .isEqualTo(theirs.replaceAll("(?<=:\\d\\d)Z", "+00:00"));
  }
}
