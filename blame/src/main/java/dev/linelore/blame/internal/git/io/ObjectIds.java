package dev.linelore.blame.internal.git.io;

import dev.linelore.api.CommitId;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.jgit.lib.AnyObjectId;
import org.eclipse.jgit.lib.ObjectId;
import org.jspecify.annotations.Nullable;

/** Reads object ids, without the tables and hash providers that JGit's own parsing starts up. */
public final class ObjectIds {
  public static final int BYTES = 20;
  public static final int DIGITS = 2 * BYTES;

  private ObjectIds() {}

  /** Returns the id with exactly these digits. */
  public static @Nullable ObjectId parse(String hex) {
    return hex.length() == DIGITS ? parse(hex.getBytes(StandardCharsets.ISO_8859_1), 0) : null;
  }

  /** Returns the id whose digits start here, if they are all there. */
  public static @Nullable ObjectId parse(byte[] text, int start) {
    if (start + DIGITS > text.length) {
      return null;
    }
    long a = word(text, start);
    long b = word(text, start + 8);
    long c = word(text, start + 16);
    long d = word(text, start + 24);
    long e = word(text, start + 32);
    return (a | b | c | d | e) < 0
        ? null
        : new ObjectId((int) a, (int) b, (int) c, (int) d, (int) e);
  }

  /** Returns the id whose raw bytes start here. */
  public static ObjectId read(MappedFile file, long at) throws IOException {
    return new ObjectId(
        file.int32(at),
        file.int32(at + 4),
        file.int32(at + 8),
        file.int32(at + 12),
        file.int32(at + 16));
  }

  public static CommitId commitId(AnyObjectId id) {
    return CommitId.of(id.name());
  }

  public static List<CommitId> commitIds(List<ObjectId> ids) {
    var converted = new CommitId[ids.size()];
    for (int i = 0; i < converted.length; i++) {
      converted[i] = commitId(ids.get(i));
    }
    return List.of(converted);
  }

  /** Returns the value of eight digits, or a negative number. */
  private static long word(byte[] text, int start) {
    long value = 0;
    for (int i = start; i < start + 8; i++) {
      value = value << 4 | Character.digit(text[i] & 0xFF, 16);
    }
    return value;
  }
}
