package dev.linelore.cli.internal.serve.lsp;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Files for an editor to show, which only the user can read. They last as long as the server. */
final class TemporaryDocuments implements AutoCloseable {
  private final List<Path> files = new ArrayList<>();

  /** Each gets a folder of its own, so that an editor never shows an older one of that name. */
  synchronized Path write(String name, String text) {
    try {
      Path file = Files.createTempDirectory("linelore").resolve(name);
      files.add(file);
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new LineLoreException(
          ErrorCode.UNKNOWN,
          "cannot write a temporary file: " + e.getMessage(),
          "make room in the temporary folder, or name another with LINELORE_OPTS=-Djava.io.tmpdir=DIR");
    }
  }

  @Override
  public synchronized void close() {
    for (Path file : files) {
      try {
        Files.deleteIfExists(file);
        Files.deleteIfExists(file.getParent());
      } catch (IOException inUse) {
        // The editor holds it open, or has put a file of its own beside it.
      }
    }
  }
}
