package dev.linelore.cli.internal.startup;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** The jars that this JVM runs from, as a class archive needs them named. */
final class ClassPath {
  private static final int FIRST_TO_DECODE_URLS = 25;

  private ClassPath() {}

  /** Returns the class path without the servers' jars, which no archive holds. */
  static String running() {
    var path = new StringJoiner(File.pathSeparator);
    for (File jar : jars()) {
      path.add(jar.getPath());
    }
    return path.toString();
  }

  static List<File> jars() {
    var jars = new ArrayList<File>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      var jar = new File(entry);
      if (!entry.endsWith(File.separator + "serve" + File.separator + jar.getName())) {
        jars.add(jar);
      }
    }
    return jars;
  }

  /** An older JVM silently leaves out the classes of a jar whose URL has an escape, such as %20. */
  static boolean isArchivable(Path folder) {
    return Runtime.version().feature() >= FIRST_TO_DECODE_URLS
        || !folder.toUri().getRawPath().contains("%");
  }

  /**
   * Returns the same class path through hard links in a new folder, where that can be. The JVM
   * compares an archive's jars with its own by identity, so either name then fits the archive.
   */
  static String linkedIn(Path folder) {
    var links = new StringJoiner(File.pathSeparator);
    try {
      Files.createDirectory(folder);
      for (File jar : jars()) {
        links.add(Files.createLink(folder.resolve(jar.getName()), jar.toPath()).toString());
      }
      return links.toString();
    } catch (IOException otherFileSystemOrOwner) {
      return running();
    }
  }
}
