package dev.linelore.internal.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.internal.backend.Environment;
import dev.linelore.spi.Strategy;
import dev.linelore.testkit.PluginJar;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class PluginLoadingTest {
  private static final String NOTHING = "return Map.of();";
  private static final PluginJar SOUND = PluginJar.strategy("sound", 50, NOTHING);

  private final Map<String, String> variables = new HashMap<>();
  @TempDir private Path scratch;

  @Test
  void ordersStrategiesByCostThenId() throws IOException {
    install(PluginJar.strategy("late", 900, NOTHING), "a.jar");
    install(SOUND, "b.jar");
    Path jar = install(PluginJar.strategy("also", 50, NOTHING), "own folder/c.jar");

    try (Plugins plugins = load()) {
      assertThat(plugins.strategies()).map(Strategy::id).containsExactly("also", "sound", "late");
      assertThat(plugins.report().plugins().get(0).jar()).contains(jar);
      assertThat(plugins.warnings()).isEmpty();
    }
  }

  @Test
  void looseJarsShareALoaderAndASubFolderHasItsOwn() throws IOException {
    PluginJar needy = needingALibrary();
    Path library = install(needy.split("Library"), "library.jar");
    Path loose = install(needy, "needy.jar");
    try (Plugins plugins = load()) {
      assertThat(plugins.strategies()).map(Strategy::id).containsExactly("needy");
    }

    Path apart = install(needy, "apart/needy.jar");
    Files.delete(loose);
    try (Plugins plugins = load()) {
      assertThat(plugins.strategies()).isEmpty();
      assertThat(plugins.warnings())
          .satisfiesExactly(
              warning -> assertThat(warning).contains(library.toString(), "declares no strategy"),
              warning ->
                  assertThat(warning).contains(apart.toString(), "lacks the class", "Library"));
    }
  }

  @Test
  void readsJarsAndFoldersFromTheVariable() throws IOException {
    Path jar = SOUND.writeTo(scratch.resolve("elsewhere/one.jar"));
    PluginJar.strategy("other", 60, NOTHING).writeTo(scratch.resolve("more/two.jar"));
    String absent = scratch.resolve("absent.jar").toString();
    variables.put(
        "LINELORE_CLASSPATH",
        String.join(
            File.pathSeparator, "", jar.toString(), absent, scratch.resolve("more").toString()));

    try (Plugins plugins = load()) {
      assertThat(plugins.strategies()).map(Strategy::id).containsExactly("sound", "other");
      assertThat(plugins.warnings()).singleElement().asString().contains(absent);
    }
  }

  @Test
  void usesTheFirstOfTwoPluginsWithOneId() throws IOException {
    Path first = install(SOUND, "a.jar");
    Path second = install(PluginJar.strategy("sound", 70, NOTHING), "b.jar");

    try (Plugins plugins = load()) {
      assertThat(plugins.strategies()).map(Strategy::cost).containsExactly(50);
      assertThat(plugins.warnings())
          .singleElement()
          .asString()
          .contains(first.toString(), second.toString());
    }
  }

  static Stream<Arguments> brokenPlugins() {
    return Stream.of(
        Arguments.of("newer Java", PluginJar.strategy("new", 1, NOTHING).forNewerJava()),
        Arguments.of("needs an id", PluginJar.strategy("two words", 1, NOTHING)),
        Arguments.of("not found", PluginJar.strategy("gone", 1, NOTHING).split("META-INF")),
        Arguments.of(
            "NumberFormatException",
            PluginJar.strategy("x", 1, NOTHING, "static int n = Integer.parseInt(\"x\");")),
        Arguments.of(
            "hung for 1 s",
            PluginJar.strategy(
                "x",
                1,
                NOTHING,
                "{ java.util.concurrent.locks.LockSupport.parkNanos(60_000_000_000L); }")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("brokenPlugins")
  void namesABrokenPluginAndLoadsTheRest(String cause, PluginJar broken) throws IOException {
    if (cause.startsWith("hung")) {
      variables.put(Watchdog.VARIABLE, "1");
    }
    Path jar = install(broken, "a broken one.jar");
    install(SOUND, "sound.jar");

    try (Plugins plugins = load()) {
      assertThat(plugins.strategies()).map(Strategy::id).containsExactly("sound");
      assertThat(plugins.warnings()).singleElement().asString().contains(jar.toString(), cause);
    }
  }

  @Test
  void loadsTheProvidersListedAfterABrokenOne() throws IOException {
    Path jar = install(SOUND, "merged.jar");
    try (FileSystem contents = FileSystems.newFileSystem(jar)) {
      Path list = contents.getPath(ProviderLoader.SERVICES + Strategy.class.getName());
      Files.writeString(list, "com.example.Gone\n" + Files.readString(list));
    }

    try (Plugins plugins = load()) {
      assertThat(plugins.strategies()).map(Strategy::id).containsExactly("sound");
      assertThat(plugins.warnings()).singleElement().asString().contains("com.example.Gone");
    }
  }

  @Test
  void namesACorruptJar() throws IOException {
    install(SOUND, "sound.jar");
    Path jar = Files.writeString(scratch.resolve("plugins/corrupt.jar"), "not a jar");

    try (Plugins plugins = load()) {
      assertThat(plugins.strategies()).hasSize(1);
      assertThat(plugins.warnings()).singleElement().asString().contains(jar.toString());
    }
  }

  @Test
  void versionFollowsTheJars() throws IOException {
    String without = version();
    Path jar = install(SOUND, "sound.jar");
    String with = version();
    assertThat(version()).isEqualTo(with).isNotEqualTo(without);

    Files.setLastModifiedTime(jar, FileTime.fromMillis(0));
    assertThat(version()).as("the same bytes, installed anew").isEqualTo(with);

    Files.write(jar, new byte[1], StandardOpenOption.APPEND);
    assertThat(version()).isNotIn(with, without);

    Files.delete(jar);
    assertThat(version()).isEqualTo(without);
  }

  private static PluginJar needingALibrary() {
    return PluginJar.strategy(
        "needy", 1, NOTHING, "static class Library {}", "Object library = new Library();");
  }

  private String version() {
    try (Plugins plugins = load()) {
      return plugins.version();
    }
  }

  private Path install(PluginJar plugin, String name) throws IOException {
    return plugin.writeTo(scratch.resolve("plugins").resolve(name));
  }

  private Plugins load() {
    return Plugins.load(new Environment(variables), List.of(scratch.resolve("plugins")));
  }
}
