package dev.linelore.internal.plugins;

import dev.linelore.internal.backend.Environment;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.ZipFile;

/** The plugin jars, in the groups that share a class loader. */
final class PluginPath {
  private static final String VARIABLE = "LINELORE_CLASSPATH";

  private final List<List<Path>> groups = new ArrayList<>();
  private final Set<Path> seen = new HashSet<>();
  private final Consumer<String> warnings;

  private PluginPath(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  /** Returns the groups of sound jars: the variable's first, as they win a shared id. */
  static List<List<Path>> groups(
      Environment environment, List<Path> folders, Consumer<String> warnings) {
    PluginPath path = new PluginPath(warnings);
    Optional<String> variable = environment.get(VARIABLE);
    if (variable.isPresent()) {
      path.addClassPath(variable.get());
    }
    for (Path folder : folders) {
      if (Files.exists(folder)) {
        path.addFolder(folder.toAbsolutePath().normalize());
      }
    }
    return path.groups;
  }

  private void addClassPath(String entries) {
    List<Path> loose = new ArrayList<>();
    for (String entry : entries.split(File.pathSeparator, -1)) {
      // To the JVM an empty entry is the current folder, where a repository could plant a plugin.
      if (entry.isEmpty()) {
        continue;
      }
      File file = new File(entry);
      if (!file.exists()) {
        warnings.accept(VARIABLE + " names " + entry + ", which does not exist");
        continue;
      }
      Path path = file.toPath().toAbsolutePath().normalize();
      if (file.isDirectory() && !Files.isDirectory(path.resolve(ProviderLoader.SERVICES))) {
        addFolder(path);
      } else {
        loose.add(path);
      }
    }
    addGroup(loose);
  }

  private void addFolder(Path folder) {
    List<Path> children = list(folder);
    addGroup(jarsAmong(children));
    for (Path child : children) {
      if (Files.isDirectory(child)) {
        addGroup(jarsAmong(list(child)));
      }
    }
  }

  private void addGroup(List<Path> jars) {
    List<Path> group = new ArrayList<>();
    for (Path jar : jars) {
      if (seen.add(jar) && isSound(jar)) {
        group.add(jar);
      }
    }
    if (!group.isEmpty()) {
      groups.add(group);
    }
  }

  /** A class loader would pass over a damaged jar in silence. */
  private boolean isSound(Path jar) {
    try {
      if (!Files.isDirectory(jar)) {
        new ZipFile(jar.toFile()).close();
      }
      return true;
    } catch (IOException e) {
      warnings.accept(
          "plugin "
              + jar
              + " is not a readable jar ("
              + e.getMessage()
              + "); replace or remove it");
      return false;
    }
  }

  private static List<Path> jarsAmong(List<Path> files) {
    List<Path> jars = new ArrayList<>();
    for (Path file : files) {
      if (file.toString().toLowerCase(Locale.ROOT).endsWith(".jar") && !Files.isDirectory(file)) {
        jars.add(file);
      }
    }
    return jars;
  }

  private List<Path> list(Path folder) {
    List<Path> children = new ArrayList<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
      for (Path child : stream) {
        if (!folder.relativize(child).toString().startsWith(".")) {
          children.add(child);
        }
      }
    } catch (IOException | DirectoryIteratorException e) {
      warnings.accept("cannot list the plugin folder " + folder + ": " + e);
    }
    Collections.sort(children);
    return children;
  }
}
