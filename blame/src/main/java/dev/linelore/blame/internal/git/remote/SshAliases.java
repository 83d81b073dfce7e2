package dev.linelore.blame.internal.git.remote;

import dev.linelore.blame.internal.git.config.ConfigValues;
import dev.linelore.blame.internal.git.config.Glob;
import dev.linelore.blame.internal.git.io.GitFiles;
import dev.linelore.internal.backend.Environment;
import dev.linelore.internal.backend.text.SavedText;
import java.io.File;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the {@code HostName} of an alias in {@code ~/.ssh/config}, without running anything. */
final class SshAliases {
  /** As in OpenSSH. */
  private static final int DEEPEST_INCLUDE = 16;

  private final String alias;
  private final Environment environment;
  private final Set<File> read = new HashSet<>();

  private SshAliases(String alias, Environment environment) {
    this.alias = alias;
    this.environment = environment;
  }

  /** Returns the host that an alias stands for, or else the alias. */
  static String hostName(String alias, Environment environment) {
    String name = new SshAliases(alias, environment).include(List.of("config"), 0);
    return name == null ? alias : name.replace("%h", alias);
  }

  /** The first value that applies wins. */
  private @Nullable String search(File file, int depth) {
    boolean applies = true;
    for (String line : SavedText.entries(GitFiles.bytes(file))) {
      List<String> words = words(line);
      if (words.size() < 2) {
        continue;
      }
      List<String> values = words.subList(1, words.size());
      String found = null;
      switch (words.get(0).toLowerCase(Locale.ROOT)) {
        case "host" -> applies = matches(values);
        case "match" -> applies = meets(values);
        case "hostname" -> found = applies ? values.get(0) : null;
        case "include" -> found = applies ? include(values, depth + 1) : null;
        default -> {}
      }
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private @Nullable String include(List<String> patterns, int depth) {
    for (String pattern : patterns) {
      var named = new File(ConfigValues.expandHome(pattern, environment));
      File path =
          named.isAbsolute() ? named : new File(environment.home().toFile(), ".ssh/" + pattern);
      for (File file : expand(path)) {
        String found =
            depth <= DEEPEST_INCLUDE && file.canRead() && read.add(file)
                ? search(file, depth)
                : null;
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }

  private static List<File> expand(File pattern) {
    File parent = pattern.getParentFile();
    if (parent == null
        || pattern.exists()
        || !(pattern.getPath().contains("*") || pattern.getPath().contains("?"))) {
      return List.of(pattern);
    }
    List<File> files = new ArrayList<>();
    for (File folder : expand(parent)) {
      for (String name : GitFiles.names(folder)) {
        if (Glob.matches(pattern.getName(), name)) {
          files.add(new File(folder, name));
        }
      }
    }
    return files;
  }

  /** Of {@code Match}'s criteria, only those about the host's name can be decided here. */
  private boolean meets(List<String> criteria) {
    String first = criteria.get(0).toLowerCase(Locale.ROOT);
    boolean aboutHost = first.equals("host") || first.equals("originalhost");
    return (aboutHost && criteria.size() == 2)
        ? matches(List.of(criteria.get(1).split(",", -1)))
        : first.equals("all");
  }

  private boolean matches(List<String> patterns) {
    boolean matched = false;
    for (String pattern : patterns) {
      boolean negated = pattern.startsWith("!");
      if (Glob.matches(pattern.substring(negated ? 1 : 0).toLowerCase(Locale.ROOT), alias)) {
        if (negated) {
          return false;
        }
        matched = true;
      }
    }
    return matched;
  }

  private static List<String> words(String line) {
    List<String> words = new ArrayList<>();
    var word = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i <= line.length(); i++) {
      char c = i < line.length() ? line.charAt(i) : ' ';
      if (c == '"') {
        quoted = !quoted;
      } else if (c == '#' && !quoted && word.isEmpty()) {
        break;
      } else if (quoted || !(Character.isWhitespace(c) || (c == '=' && words.size() < 2))) {
        word.append(c);
      } else if (!word.isEmpty()) {
        words.add(word.toString());
        word.setLength(0);
      }
    }
    return words;
  }
}
