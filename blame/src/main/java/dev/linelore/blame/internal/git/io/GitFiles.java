package dev.linelore.blame.internal.git.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.internal.backend.Environment;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads git's own files, for which being absent is ordinary. */
public final class GitFiles {
  private static final byte[] NOTHING = {};

  private GitFiles() {}

  /** Returns a regular file's bytes; none if there is no such file. */
  public static byte[] bytes(File file) {
    if (!file.isFile()) {
      return NOTHING;
    }
    try (InputStream in = new FileInputStream(file)) {
      return in.readAllBytes();
    } catch (IOException e) {
      if (file.isFile()) {
        throw unreadable(e);
      }
      return NOTHING;
    }
  }

  /** Returns a file's text without the spaces around it; empty if there is no such file. */
  public static String text(File file) {
    return new String(bytes(file), UTF_8).strip();
  }

  /** Returns the lines of a list, without blank ones and comments. */
  public static List<String> entries(File file) {
    List<String> entries = new ArrayList<>();
    for (String line : text(file).split("\n", -1)) {
      if (!line.isBlank() && !line.startsWith("#")) {
        entries.add(line.strip());
      }
    }
    return entries;
  }

  /** Returns the names in a folder, sorted; none if there is no such folder. */
  public static List<String> names(File folder) {
    String[] names = folder.list();
    if (names == null) {
      return List.of();
    }
    Arrays.sort(names);
    return Arrays.asList(names);
  }

  /** Returns the folders that a variable such as {@code PATH} lists. */
  public static List<File> folders(Environment environment, String variable) {
    List<File> folders = new ArrayList<>();
    for (String name : environment.get(variable).orElse("").split(File.pathSeparator, -1)) {
      if (!name.isEmpty()) {
        folders.add(new File(name));
      }
    }
    return folders;
  }

  /** Resolves the symbolic links in as much of an absolute path as exists. */
  public static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException absent) {
      Path parent = path.getParent();
      return parent == null ? path : real(parent).resolve(path.getFileName()).normalize();
    }
  }

  /** Returns the error for a repository that cannot be read. */
  public static LineLoreException unreadable(IOException cause) {
    return new LineLoreException(
        ErrorCode.GIT_COMMAND_FAILED,
        "cannot read the repository: " + cause.getMessage(),
        "check its permissions, and run `git fsck`",
        cause);
  }
}
