package dev.linelore.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.api.CacheScope;
import dev.linelore.api.LineLore;
import dev.linelore.api.Location;
import dev.linelore.api.Options;
import dev.linelore.api.PullRequest;
import dev.linelore.api.TraceReport;
import dev.linelore.testkit.TestRepository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Where the cache is, whom it serves, and when it is left alone. */
class CacheIT {
  private static final Location CART = Location.parse("cart.py:1");
  private static final Options CACHE_ONLY = Options.builder().cacheOnly(true).build();

  private Path scratch;
  private TestRepository shop;

  @BeforeEach
  void createRepository(@TempDir Path folder) throws IOException {
    scratch = folder.toRealPath();
    shop = TestRepository.create(scratch);
    shop.mergePr(12, "cart.py", TestRepository.code("cart"));
  }

  @Test
  void worktreesShareIt() {
    shop.git("worktree", "add", "-q", "--detach", scratch.resolve("other").toString());

    try (LineLore here = shop.lineLore();
        LineLore there = shop.at(scratch.resolve("other")).lineLore()) {
      here.trace(CART);

      assertThat(there.cacheStats(CacheScope.REPOSITORY).files())
          .hasSize(1)
          .isEqualTo(here.cacheStats(CacheScope.ALL).files());
    }
  }

  @Test
  void remotesDoNotShareAnswers() {
    shop.git("remote", "add", "fork", "https://github.com/dev/shop.git");

    try (LineLore lore = shop.lineLore()) {
      lore.trace(CART);

      assertThat(lore.trace(CART, CACHE_ONLY).pullRequest()).isPresent();
      assertThat(lore.trace(CART, CACHE_ONLY.toBuilder().remote("fork").build()).pullRequest())
          .isEmpty();
    }
  }

  @Test
  void neitherFlagWritesIt() {
    try (LineLore lore = shop.lineLore()) {
      lore.trace(CART, Options.builder().noCache(true).build());
      lore.trace(CART, CACHE_ONLY);
    }

    assertThat(scratch.resolve("cache/h2")).doesNotExist();
  }

  @Test
  void aWarmTraceWritesNothing() throws IOException {
    try (LineLore lore = shop.lineLore()) {
      lore.trace(CART);
      Path file = lore.cacheStats(CacheScope.ALL).files().get(0);
      byte[] before = Files.readAllBytes(file);

      lore.trace(CART);

      assertThat(file).hasBinaryContent(before);
    }
  }

  @Test
  void aFileCutShortCostsOneWarning() throws IOException {
    try (LineLore lore = shop.lineLore()) {
      lore.trace(CART);
      Path file = lore.cacheStats(CacheScope.ALL).files().get(0);
      Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) - 100));

      TraceReport mending = lore.trace(CART);
      TraceReport mended = lore.trace(CART, CACHE_ONLY);

      assertThat(List.of(mending, mended))
          .map(report -> report.pullRequest().orElseThrow().number())
          .containsOnly(12);
      assertThat(mending.warnings()).singleElement().asString().contains("damaged");
      assertThat(mended.warnings()).isEmpty();
    }
  }

  @Test
  void anUnwritableFolderCostsOneWarning() throws IOException {
    Files.writeString(scratch.resolve("cache"), "a file");

    try (LineLore lore = shop.lineLore()) {
      TraceReport report = lore.trace(CART);

      assertThat(report.pullRequest()).map(PullRequest::number).contains(12);
      assertThat(report.warnings()).singleElement().asString().contains("cannot write the cache");
    }
  }

  @Test
  void theVariableOutranksTheSettingAndThatTheUsualFolder() {
    Map<String, String> unset = shop.environment();
    unset.remove("LINELORE_CACHE_DIR");
    assertThat(folder(unset)).startsWithRaw(scratch.resolve("home")).hasFileName("linelore");

    shop.git("config", "linelore.cacheDir", "answers");

    assertThat(folder(unset)).isEqualTo(scratch.resolve("home/answers"));
    assertThat(folder(shop.environment())).isEqualTo(scratch.resolve("cache"));
  }

  private Path folder(Map<String, String> environment) {
    try (LineLore lore =
        LineLore.builder().directory(shop.path()).environment(environment).build()) {
      return lore.cacheStats(CacheScope.REPOSITORY).folder();
    }
  }
}
