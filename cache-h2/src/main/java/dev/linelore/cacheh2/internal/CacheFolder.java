package dev.linelore.cacheh2.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/** Names our files, all in a private folder of our own within the one that the user chose. */
final class CacheFolder {
  /** Must rise with any change to {@link CacheEntries}, {@link EntryRecord} or H2's own format. */
  private static final int FORMAT = 1;

  private static final int STEM_LENGTH = 16;
  private static final String BEFORE_FORMAT = ".v";
  private static final String EXTENSION = ".mv";
  private static final Set<PosixFilePermission> OWNER_ONLY =
      PosixFilePermissions.fromString("rwx------");

  private final Path root;
  private final Path own;

  CacheFolder(Path root) {
    this.root = root;
    this.own = root.resolve("h2");
  }

  /** Returns the folder that the user chose. */
  Path root() {
    return root;
  }

  Path lockFile() {
    return own.resolve("lock");
  }

  /** Returns where a file is written before it takes its name. A killed process leaves it. */
  Path draft() {
    return own.resolve("draft" + BEFORE_FORMAT + FORMAT);
  }

  /** Names a repository's file by 64 bits of checksum, which load faster than any digest. */
  Path fileOf(Path repository) {
    byte[] path = repository.toString().getBytes(UTF_8);
    CRC32 high = new CRC32();
    CRC32C low = new CRC32C();
    high.update(path);
    low.update(path);
    String stem = HexFormat.of().toHexDigits((high.getValue() << Integer.SIZE) | low.getValue());
    return own.resolve(stem + BEFORE_FORMAT + FORMAT + EXTENSION);
  }

  boolean exists() {
    return Files.isDirectory(own);
  }

  void create() throws IOException {
    if (!exists()) {
      Files.createDirectories(own);
    }
  }

  /** Shuts other users out. It fails if the folder is another's, whose entries could be forged. */
  void keepPrivate() throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(own, PosixFileAttributeView.class);
    if (view != null && !OWNER_ONLY.containsAll(view.readAttributes().permissions())) {
      view.setPermissions(OWNER_ONLY);
    }
  }

  /** Returns every repository's file in this format. */
  List<Path> files() throws IOException {
    return list(format -> format == FORMAT);
  }

  /** Returns the files in later formats: all, or those for the same repository as one of ours. */
  List<Path> newerFiles(Optional<Path> beside) throws IOException {
    List<Path> newer = list(format -> format > FORMAT);
    if (beside.isPresent()) {
      String stem = nameOf(beside.get()).substring(0, STEM_LENGTH);
      newer.removeIf(file -> !nameOf(file).startsWith(stem));
    }
    return newer;
  }

  static String leftAlone(Path newerFile) {
    return "the cache file " + newerFile + " is a newer linelore's, and is left alone";
  }

  private List<Path> list(IntPredicate formats) throws IOException {
    List<Path> files = new ArrayList<>();
    try (DirectoryStream<Path> children = Files.newDirectoryStream(own)) {
      for (Path child : children) {
        if (formats.test(formatOf(nameOf(child)))) {
          files.add(child);
        }
      }
    }
    Collections.sort(files);
    return files;
  }

  private String nameOf(Path file) {
    return own.relativize(file).toString();
  }

  /** Returns 0 for a name that is not one of ours. */
  private static int formatOf(String name) {
    if (!name.startsWith(BEFORE_FORMAT, STEM_LENGTH) || !name.endsWith(EXTENSION)) {
      return 0;
    }
    try {
      HexFormat.fromHexDigitsToLong(name, 0, STEM_LENGTH);
      return Integer.parseInt(
          name, STEM_LENGTH + BEFORE_FORMAT.length(), name.length() - EXTENSION.length(), 10);
    } catch (IllegalArgumentException notOurs) {
      return 0;
    }
  }
}
