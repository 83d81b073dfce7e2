package dev.linelore.blame.internal.syntax.parsing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.internal.backend.Environment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NativeLibrariesTest {
  private static final String LIBRARY = Grammar.JAVA.library();

  @TempDir Path installation;
  @TempDir Path cache;

  @Test
  void unpacksIntoTheInstallationOnce() throws IOException {
    Path file = onlyFileIn(libraries().unpack(LIBRARY));
    Files.setLastModifiedTime(file, FileTime.fromMillis(0));

    libraries().unpack(LIBRARY);

    assertThat(file).startsWith(installation.resolve("var/natives"));
    assertThat(Files.getLastModifiedTime(file).toMillis()).isZero();
    assertThat(cache).isEmptyDirectory();
  }

  @Test
  void usesTheUsersCacheIfTheInstallationCannotBeWritten() throws IOException {
    Files.writeString(installation.resolve("var"), "a file where a folder should be");

    assertThat(onlyFileIn(libraries().unpack(LIBRARY)))
        .startsWith(cache.resolve("linelore/natives"));
  }

  @Test
  void replacesATruncatedLibrary() throws IOException {
    Path file = onlyFileIn(libraries().unpack(LIBRARY));
    byte[] whole = Files.readAllBytes(file);
    Files.write(file, Arrays.copyOf(whole, 100));

    libraries().unpack(LIBRARY);

    assertThat(file).hasBinaryContent(whole);
  }

  @Test
  void leavesOneFileWhenManyUnpackAtOnce() throws Exception {
    Callable<Path> unpacking = () -> libraries().unpack(LIBRARY);
    ExecutorService threads = Executors.newFixedThreadPool(6);
    try {
      for (Future<Path> folder : threads.invokeAll(Collections.nCopies(6, unpacking))) {
        assertThat(onlyFileIn(folder.get())).startsWith(installation).isNotEmptyFile();
      }
    } finally {
      threads.shutdown();
    }
  }

  private NativeLibraries libraries() {
    Map<String, String> variables =
        Map.of("XDG_CACHE_HOME", cache.toString(), "LOCALAPPDATA", cache.toString());
    return new NativeLibraries(new Environment(variables), installation.toString());
  }

  private static Path onlyFileIn(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      List<Path> files = paths.filter(Files::isRegularFile).toList();
      assertThat(files).hasSize(1);
      return files.get(0);
    }
  }
}
