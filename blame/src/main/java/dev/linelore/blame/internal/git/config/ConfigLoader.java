package dev.linelore.blame.internal.git.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.blame.internal.git.io.GitExecutable;
import dev.linelore.blame.internal.git.io.GitFiles;
import dev.linelore.internal.backend.Configuration;
import dev.linelore.internal.backend.Environment;
import dev.linelore.internal.backend.RepositoryLocation;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads the layers of configuration in git's order, with the files that they include. */
public final class ConfigLoader {
  /** As in git. */
  private static final int DEEPEST_INCLUDE = 10;

  private static final String CONDITIONAL = "includeif.";
  private static final String PATH = ".path";

  private final Environment environment;
  private final @Nullable IncludeConditions conditions;
  private final List<Setting> settings = new ArrayList<>();

  private ConfigLoader(Environment environment, @Nullable IncludeConditions conditions) {
    this.environment = environment;
    this.conditions = conditions;
  }

  /** Returns the settings that no repository has a say in. */
  public static Configuration ofUser(Environment environment) {
    return new ConfigLoader(environment, null).load(List.of());
  }

  /** Returns the settings inside a repository that is on some branch, or on none. */
  public static Configuration of(
      RepositoryLocation location, Supplier<Optional<String>> branch, Environment environment) {
    List<Path> files = ownFiles(location.gitDir(), location.commonDir(), environment);
    var withoutUrls = new IncludeConditions(location, branch, List.of(), environment);
    Configuration first = new ConfigLoader(environment, withoutUrls).load(files);
    if (!first.startingWith(CONDITIONAL + IncludeConditions.REMOTE_URL).isEmpty()) {
      var withUrls = new IncludeConditions(location, branch, remoteUrls(first), environment);
      return new ConfigLoader(environment, withUrls).load(files);
    }
    return first;
  }

  /** Returns one file's settings without its includes, which is how git learns a format. */
  public static Configuration ofFile(Path file, Environment environment) {
    return new GitConfiguration(parse(file), environment);
  }

  private static List<Path> ownFiles(Path gitDir, Path commonDir, Environment environment) {
    Path shared = commonDir.resolve("config");
    Path own = gitDir.resolve("config.worktree");
    return own.toFile().isFile() && ofFile(shared, environment).isTrue("extensions.worktreeConfig")
        ? List.of(shared, own)
        : List.of(shared);
  }

  private static List<String> remoteUrls(Configuration configuration) {
    return configuration.startingWith("remote.").entrySet().stream()
        .filter(key -> key.getKey().endsWith(".url"))
        .flatMap(key -> key.getValue().stream())
        .toList();
  }

  private Configuration load(List<Path> repositoryFiles) {
    if (!ConfigValues.isSet(environment, "GIT_CONFIG_NOSYSTEM")) {
      addFile(systemFile(), 0);
    }
    for (Path file : globalFiles()) {
      addFile(file, 0);
    }
    for (Path file : repositoryFiles) {
      addFile(file, 0);
    }
    add(EnvironmentSettings.of(environment), environment.home().resolve(".gitconfig"), 0);
    return new GitConfiguration(settings, environment);
  }

  /** Git keeps it under the prefix it is installed in, which is found without running it. */
  private Path systemFile() {
    String named = environment.variables().get("GIT_CONFIG_SYSTEM");
    if (named != null) {
      return Path.of(named);
    }
    File git = GitExecutable.find(environment).orElse(null);
    File installed = git == null ? null : new File(git.getParentFile(), "../etc/gitconfig");
    return installed != null && installed.isFile() ? installed.toPath() : Path.of("/etc/gitconfig");
  }

  private List<Path> globalFiles() {
    String named = environment.variables().get("GIT_CONFIG_GLOBAL");
    if (named != null) {
      return List.of(Path.of(named));
    }
    Path home = environment.home();
    String xdg = environment.get("XDG_CONFIG_HOME").orElse(home.resolve(".config").toString());
    return List.of(Path.of(xdg, "git", "config"), home.resolve(".gitconfig"));
  }

  /** Like git, it passes over a file that belongs to someone else, as under {@code sudo -u}. */
  private void addFile(Path file, int depth) {
    if (!file.toFile().canRead()) {
      return;
    }
    if (depth > DEEPEST_INCLUDE) {
      throw new LineLoreException(
          ErrorCode.INVALID_OPTION,
          "configuration is included more than " + DEEPEST_INCLUDE + " deep at " + file,
          "look for files that include each other");
    }
    add(parse(file), file.toAbsolutePath(), depth);
  }

  private void add(List<Setting> found, Path file, int depth) {
    for (Setting setting : found) {
      settings.add(setting);
      if (includes(setting.key(), file)) {
        addFile(
            file.resolveSibling(ConfigValues.path(setting.key(), setting.value(), environment)),
            depth + 1);
      }
    }
  }

  private boolean includes(String key, Path file) {
    int end = key.length() - PATH.length();
    return key.equals("include.path")
        || (conditions != null
            && key.startsWith(CONDITIONAL)
            && key.endsWith(PATH)
            && end > CONDITIONAL.length()
            && conditions.holds(key.substring(CONDITIONAL.length(), end), file));
  }

  private static List<Setting> parse(Path file) {
    return ConfigParser.parse(new String(GitFiles.bytes(file.toFile()), UTF_8), file.toString());
  }
}
