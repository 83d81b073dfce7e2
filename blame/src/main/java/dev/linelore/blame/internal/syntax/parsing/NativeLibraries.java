package dev.linelore.blame.internal.syntax.parsing;

import dev.linelore.internal.backend.Environment;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Puts tree-sitter's native libraries where its binding will find them.
 *
 * <p>The binding unpacks a missing or differing library itself, but in place, where another process
 * may be loading it. So each is moved there whole beforehand, in a folder named for its content.
 */
final class NativeLibraries {
  private static final String FOLDER_PROPERTY = "tree-sitter-lib";

  private final Environment environment;
  private final @Nullable String installation;

  NativeLibraries(Environment environment, @Nullable String installation) {
    this.environment = environment;
    this.installation = installation;
  }

  /** Runs code that makes the binding load one library, with the binding pointed at our copy. */
  <T> T load(String library, Supplier<T> loading) throws IOException {
    Path folder = unpack(library);
    synchronized (NativeLibraries.class) {
      String previous = System.setProperty(FOLDER_PROPERTY, folder.toString());
      try {
        return loading.get();
      } finally {
        if (previous == null) {
          System.clearProperty(FOLDER_PROPERTY);
        } else {
          System.setProperty(FOLDER_PROPERTY, previous);
        }
      }
    }
  }

  /** Returns a folder that holds the library, laid out as the binding expects. */
  Path unpack(String library) throws IOException {
    String name = resourceName(library);
    URL resource = NativeLibraries.class.getClassLoader().getResource(name);
    if (resource == null) {
      throw new IOException("there is no " + name + " for this platform");
    }
    URLConnection content = resource.openConnection();
    String edition = library + "-" + fingerprint(content);
    if (installation != null) {
      try {
        return place(content, Path.of(installation, "var", "natives", edition), name);
      } catch (IOException readOnly) {
        return place(content, userFolder(edition), name);
      }
    }
    return place(content, userFolder(edition), name);
  }

  private Path userFolder(String edition) {
    return environment.userCacheFolder().resolve("natives").resolve(edition);
  }

  /** A jar's directory has each entry's checksum, so nothing is read for it. */
  private static String fingerprint(URLConnection content) throws IOException {
    return Long.toHexString(
        content instanceof JarURLConnection jar
            ? jar.getJarEntry().getCrc()
            : content.getContentLengthLong());
  }

  private static Path place(URLConnection content, Path folder, String name) throws IOException {
    Path file = folder.resolve(name);
    if (isWhole(file, content)) {
      return folder;
    }
    Path parent = Files.createDirectories(Objects.requireNonNull(file.getParent()));
    Path draft = parent.resolve(ProcessHandle.current().pid() + "-" + System.nanoTime() + ".part");
    try (InputStream bytes = content.getURL().openStream()) {
      Files.copy(bytes, draft);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException failure) {
      // Windows refuses to replace a library that a quicker process has placed and loaded.
      if (!isWhole(file, content)) {
        throw failure;
      }
    } finally {
      Files.deleteIfExists(draft);
    }
    return folder;
  }

  private static boolean isWhole(Path file, URLConnection content) throws IOException {
    return Files.isReadable(file) && Files.size(file) == content.getContentLengthLong();
  }

  private static String resourceName(String library) {
    String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    String prefix = "lib/" + System.getProperty("os.arch").replace("amd64", "x86_64");
    if (system.contains("windows")) {
      return prefix + "-windows-" + library + ".dll";
    }
    return system.contains("mac")
        ? prefix + "-macos-" + library + ".dylib"
        : prefix + "-" + system + "-gnu-" + library + ".so";
  }
}
