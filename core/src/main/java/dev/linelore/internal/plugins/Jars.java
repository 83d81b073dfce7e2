package dev.linelore.internal.plugins;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.CodeSource;
import java.util.Optional;
import java.util.stream.Stream;

/** Tells which jar or class folder code came from, and whether that has changed. */
final class Jars {
  private Jars() {}

  static Optional<Path> of(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    return source == null || source.getLocation() == null
        ? Optional.empty()
        : toPath(source.getLocation().toString());
  }

  /** Names the jar or class folder in which a class loader found a resource. */
  static String holding(URL resource, String name) {
    String root = resource.toString().replace("!/" + name, "").replace(name, "");
    String location = root.startsWith("jar:") ? root.substring("jar:".length()) : root;
    return toPath(location).map(Path::toString).orElse(location);
  }

  private static Optional<Path> toPath(String url) {
    try {
      return url.startsWith("file:") ? Optional.of(Path.of(new URI(url))) : Optional.empty();
    } catch (URISyntaxException | IllegalArgumentException notAFile) {
      return Optional.empty();
    }
  }

  /** Returns a text that changes when the jar or class folder is rebuilt. */
  static String stamp(Path jar) {
    try {
      BasicFileAttributes file = Files.readAttributes(jar, BasicFileAttributes.class);
      long modified = file.isDirectory() ? newestIn(jar) : file.lastModifiedTime().toMillis();
      return jar + " " + file.size() + " " + modified;
    } catch (IOException | UncheckedIOException unreadable) {
      return jar.toString();
    }
  }

  private static long newestIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.mapToLong(file -> file.toFile().lastModified()).max().orElse(0);
    }
  }
}
