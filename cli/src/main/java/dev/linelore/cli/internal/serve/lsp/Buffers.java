package dev.linelore.cli.internal.serve.lsp;

import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The documents that the editor has open. For one thread. */
final class Buffers {
  private final Map<Path, Buffer> open = new HashMap<>();

  void put(String uri, String text) {
    file(uri)
        .map(file -> open.put(file, Buffer.of(file, text, open.containsKey(file))))
        .ifPresent(Buffer::retire);
  }

  void remove(String uri) {
    file(uri).map(open::remove).ifPresent(Buffer::retire);
  }

  /**
   * Returns a document as the editor last sent it, else as it is saved; nothing if it is no file.
   */
  Optional<Buffer> get(String uri) {
    return file(uri).map(file -> open.containsKey(file) ? open.get(file) : Buffer.saved(file));
  }

  /** Editors differ in what they escape, so documents are told apart by their paths. */
  private static Optional<Path> file(String uri) {
    try {
      URI address = URI.create(uri.replace(" ", "%20").replace("[", "%5B").replace("]", "%5D"));
      String ascii = address.toASCIIString().replace("file://localhost/", "file:///");
      return "file".equalsIgnoreCase(address.getScheme())
          ? Optional.of(Path.of(URI.create(ascii)))
          : Optional.empty();
    } catch (IllegalArgumentException noFile) {
      return Optional.empty();
    }
  }
}
