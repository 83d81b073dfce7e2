package dev.linelore.cli.internal.serve.mcp;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The folders whose files may be read, as real paths. The first is where paths start. */
final class Roots {
  private final List<Path> folders;

  private Roots(List<Path> folders) {
    this.folders = folders;
  }

  static Roots of(Path directory, List<String> more) {
    return new Roots(
        Stream.concat(Stream.of("."), more.stream())
            .map(name -> root(directory, name))
            .distinct()
            .toList());
  }

  Path first() {
    return folders.get(0);
  }

  boolean contain(Path real) {
    return folders.stream().anyMatch(real::startsWith);
  }

  /** Returns a folder that a call names. */
  Path folder(String name) {
    Path folder = resolve(first(), name);
    if (!Files.isDirectory(folder)) {
      throw new LineLoreException(
          ErrorCode.FILE_NOT_FOUND,
          "there is no folder " + name,
          "give cwd a folder under " + this);
    }
    return folder;
  }

  /**
   * Returns where a name leads, with no link and no {@code ..} left in it. It need not exist.
   *
   * @throws LineLoreException if that is outside, in the same words whether or not anything is
   *     there
   */
  Path resolve(Path base, String name) {
    return follow(base.resolve(name)).filter(this::contain).orElseThrow(() -> outside(name));
  }

  LineLoreException outside(String name) {
    return new LineLoreException(
        ErrorCode.FILE_NOT_FOUND,
        name + " leads outside the folders that this server may read",
        "name a path under " + this + ", or ask the user to start the server with --root");
  }

  @Override
  public String toString() {
    return folders.stream().map(Path::toString).collect(Collectors.joining(", "));
  }

  /** Goes name by name, so that {@code ..} after a link or a missing folder hides no other link. */
  private static Optional<Path> follow(Path absolute) {
    Path reached = Objects.requireNonNull(absolute.getRoot());
    try {
      for (Path name : absolute) {
        reached = reached.resolve(name).normalize();
        if (Files.exists(reached, LinkOption.NOFOLLOW_LINKS)) {
          reached = reached.toRealPath();
        }
      }
      return Optional.of(reached);
    } catch (IOException danglingOrLooping) {
      return Optional.empty();
    }
  }

  private static Path root(Path directory, String name) {
    return follow(directory.resolve(name))
        .filter(Files::isDirectory)
        .orElseThrow(
            () ->
                new LineLoreException(
                    ErrorCode.FILE_NOT_FOUND,
                    "there is no folder " + name,
                    "give --root a folder that exists"));
  }
}
