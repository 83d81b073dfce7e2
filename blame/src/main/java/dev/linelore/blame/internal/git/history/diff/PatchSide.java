package dev.linelore.blame.internal.git.history.diff;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.lib.ObjectLoader;
import org.eclipse.jgit.util.RawParseUtils;
import org.jspecify.annotations.Nullable;

/** One side of a file's change, as a patch shows it. */
final class PatchSide {
  private static final int SNIFFED_BYTES = 8000;
  private static final byte[] NOTHING = {};

  private final byte[] bytes;
  private final boolean binary;

  private PatchSide(byte[] bytes, boolean binary) {
    this.bytes = bytes;
    this.binary = binary;
  }

  /** An absent file is empty, and one too large to read counts as binary. */
  static PatchSide of(@Nullable FileEntry file, DiffReader objects) throws IOException {
    if (file == null) {
      return new PatchSide(NOTHING, false);
    }
    if (file.type() == FileEntry.SUBMODULE) {
      return new PatchSide(("Subproject commit " + file.id().name() + '\n').getBytes(UTF_8), false);
    }
    ObjectLoader object = objects.read(file.id());
    return object.isLarge()
        ? new PatchSide(NOTHING, true)
        : new PatchSide(object.getCachedBytes(), hasZero(object.getCachedBytes()));
  }

  private static boolean hasZero(byte[] bytes) {
    for (int i = 0; i < Math.min(bytes.length, SNIFFED_BYTES); i++) {
      if (bytes[i] == 0) {
        return true;
      }
    }
    return false;
  }

  boolean isBinary() {
    return binary;
  }

  RawText lines() {
    return new RawText(bytes, RawParseUtils.lineMap(bytes, 0, bytes.length));
  }

  ContentSimilarity similarity() {
    return new ContentSimilarity(bytes, !binary);
  }
}
