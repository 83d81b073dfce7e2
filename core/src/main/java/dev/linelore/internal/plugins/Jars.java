package dev.linelore.internal.plugins;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;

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
    String location = root(resource, name);
    return toPath(location).map(Path::toString).orElse(location);
  }

  private static String root(URL resource, String name) {
    String root = resource.toString().replace("!/" + name, "").replace(name, "");
    return root.startsWith("jar:") ? root.substring("jar:".length()) : root;
  }

  private static Optional<Path> toPath(String url) {
    try {
      return url.startsWith("file:") ? Optional.of(Path.of(new URI(url))) : Optional.empty();
    } catch (URISyntaxException | IllegalArgumentException notAFile) {
      return Optional.empty();
    }
  }

  /**
   * Returns a text that changes with a jar's bytes, wherever and whenever it was installed. A class
   * folder, which only a developer runs from, goes by its path and its newest file.
   */
  static String stamp(Path jar) {
    try {
      return Files.isDirectory(jar) ? jar + " " + newestIn(jar) : checksum(jar);
    } catch (IOException | UncheckedIOException unreadable) {
      return jar.toString();
    }
  }

  private static String checksum(Path jar) throws IOException {
    var checksum = new CRC32();
    var buffer = new byte[1 << 16];
    long size = 0;
    try (InputStream in = new FileInputStream(jar.toFile())) {
      for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
        checksum.update(buffer, 0, read);
        size += read;
      }
    }
    return size + " " + checksum.getValue();
  }

  /** Returns the jar or class folder that registers the first provider of a service. */
  static Optional<Path> providing(Class<?> service) {
    String name = "META-INF/services/" + service.getName();
    return Optional.ofNullable(service.getClassLoader().getResource(name))
        .flatMap(resource -> toPath(root(resource, name)));
  }

  private static long newestIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.mapToLong(file -> file.toFile().lastModified()).max().orElse(0);
    }
  }
}
