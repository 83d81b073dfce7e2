package dev.linelore.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.linelore.api.LineLore;
import dev.linelore.api.PluginReport;
import dev.linelore.spi.Cache;
import dev.linelore.testkit.PluginJar;
import dev.linelore.testkit.TestRepository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An installation whose jars were added to, broken or deleted. */
class PluginsIT {
  private static final String ANSWER_99 =
      "return Map.of(request.commits().get(0).id(), Finding.answer(PullRequest.numbered(99).build()).build());";

  private TestRepository shop;
  private Installation linelore;

  @BeforeEach
  void install(@TempDir Path scratch) {
    shop = TestRepository.create(scratch);
    shop.mergePr(12, "cart.py", TestRepository.code("cart"));
    linelore = Installation.built().copyTo(scratch.resolve("linelore"));
  }

  @Test
  void namesEachBrokenPluginWhileTheOthersAnswer() throws IOException {
    PluginJar needy =
        PluginJar.strategy(
            "needy",
            1,
            "return Library.find();",
            "static class Library { static Map<CommitId, Finding> find() { return Map.of(); } }");
    needy.split("Library");
    needy.writeTo(plugin("needy.jar"));
    PluginJar.strategy("newer", 2, ANSWER_99).forNewerJava().writeTo(plugin("newer.jar"));
    PluginJar.strategy("throws", 3, "throw new IllegalStateException();")
        .writeTo(plugin("throws.jar"));
    PluginJar.strategy(
            "hangs",
            4,
            "while (true) { java.util.concurrent.locks.LockSupport.parkNanos(1_000_000); }")
        .writeTo(plugin("hangs.jar"));
    Files.writeString(plugin("corrupt.jar"), "not a jar");

    JsonNode trace = trace(linelore.with("LINELORE_PLUGIN_TIMEOUT", "3"));

    assertThat(number(trace)).isEqualTo(12);
    assertThat(trace.get("warnings").toString())
        .contains("needy.jar", "newer.jar", "throws.jar", "hangs.jar", "corrupt.jar");
  }

  @Test
  void doesNotKeepAnAnswerGivenWhileAPluginWasDown() throws IOException {
    String failOnDemand =
        "if (System.getenv(\"DOWN\") != null) { throw new IllegalStateException(); }";
    PluginJar.strategy("flaky", 1, failOnDemand + ANSWER_99).writeTo(plugin("flaky.jar"));

    assertThat(number(trace(linelore.with("DOWN", "1")))).isEqualTo(12);
    assertThat(number(trace(linelore))).isEqualTo(99);
  }

  @Test
  void aPluginReplacesTheBuiltInWithItsIdAndItsCachedAnswers() throws IOException {
    assertThat(number(trace(linelore))).isEqualTo(12);

    PluginJar.strategy("ancestry", 100, ANSWER_99).writeTo(plugin("mine.jar"));

    assertThat(number(trace(linelore))).isEqualTo(99);
    try (LineLore lore = LineLore.builder().pluginFolder(plugin("")).build()) {
      PluginReport.Plugin first = lore.plugins().plugins().get(0);
      assertThat(first.jar()).contains(plugin("mine.jar"));
      assertThat(first.replaces().orElseThrow().toString()).contains("ancestry");
    }
  }

  @Test
  void aBrokenCachePluginCostsOnlyAWarning() throws IOException {
    PluginJar.of(
            Cache.class,
            """
            public String id() { return "broken"; }
            public Map<CacheKey, byte[]> read(CacheContext c, Path r, Collection<CacheKey> k) { return null; }
            public void write(CacheContext c, Path r, Map<CacheKey, byte[]> e) { throw new Error(); }
            public CacheReport stats(CacheContext c, Optional<Path> r) { return null; }
            public CacheReport clear(CacheContext c, Optional<Path> r) { return null; }
            """)
        .writeTo(plugin("broken.jar"));

    JsonNode trace = trace(linelore);

    assertThat(number(trace)).isEqualTo(12);
    assertThat(trace.get("warnings").toString()).contains("cache broken", "broken.jar");
  }

  @ParameterizedTest
  @CsvSource({"strategy-ancestry, 0", "strategy-(?!ancestry), 12", "platform-, 12", "cache-h2, 12"})
  void worksWithoutBuiltInJars(String modules, int expected) throws IOException {
    try (Stream<Path> lib = Files.list(linelore.home().resolve("lib"))) {
      List<Path> jars =
          lib.filter(jar -> jar.getFileName().toString().matches("linelore-" + modules + ".*"))
              .toList();
      assertThat(jars).isNotEmpty();
      for (Path jar : jars) {
        Files.delete(jar);
      }
    }

    assertThat(number(trace(linelore))).isEqualTo(expected);
  }

  private Path plugin(String name) {
    return linelore.home().resolve("plugins").resolve(name);
  }

  private JsonNode trace(Installation installation) {
    Run run = installation.run(shop, "trace", "cart.py:1", "--json");
    assertThat(run.status()).as(run.err()).isZero();
    return run.json();
  }

  /** Returns 0 where there is no pull request. */
  private static int number(JsonNode trace) {
    return trace.at("/spans/0/prNumber").asInt();
  }
}
