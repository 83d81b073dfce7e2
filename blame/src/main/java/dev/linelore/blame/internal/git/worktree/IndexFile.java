package dev.linelore.blame.internal.git.worktree;

import dev.linelore.blame.internal.git.io.ObjectId;
import dev.linelore.blame.internal.git.io.Varint;
import dev.linelore.blame.internal.git.objects.content.TreeFile;
import dev.linelore.blame.internal.git.objects.content.TreePath;
import dev.linelore.blame.internal.git.objects.content.TreeReader;
import dev.linelore.internal.backend.ObjectFormat;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lists the files in git's index. JGit refuses split, sparse and SHA-256 indexes, so this reads the
 * format of gitformat-index(5) itself.
 */
final class IndexFile {
  private static final int SIGNATURE = 0x44495243; // DIRC
  private static final int SPLIT_EXTENSION = 0x6C696E6B; // link
  private static final int BYTES_BEFORE_TIME = 8;
  private static final int BYTES_BEFORE_MODE = 24;
  private static final int BYTES_BEFORE_ID = 40;
  private static final int HAS_MORE_FLAGS = 0x4000;
  private static final int STAGE = 0x3000;
  private static final int THEIRS = 0x3000;
  private static final int SKIP_WORK_TREE = 0x4000 << Short.SIZE;
  private static final int TYPE_BITS = 0xF000;
  private static final int FOLDER = 0x4000;
  private static final int SUBMODULE = 0xE000;
  private static final int LINK = 0xA000;

  private final Path file;
  private final ObjectFormat format;

  private IndexFile(Path file, ObjectFormat format) {
    this.file = file;
    this.format = format;
  }

  /**
   * A tracked file, with the time and size that it had in the work tree, unless it is not there.
   */
  record Staged(TreeFile file, boolean checkedOut, Instant modified, int size) {}

  /** Returns the tracked files; none if there is no index. Of a conflict's sides, ours counts. */
  static NavigableMap<TreePath, Staged> read(Path file, ObjectFormat format, TreeReader trees)
      throws IOException {
    var files = new TreeMap<TreePath, Staged>();
    if (!Files.exists(file)) {
      return files;
    }
    for (Entry entry : new IndexFile(file, format).entries()) {
      if (entry.type == FOLDER) {
        var folder = new TreePath(Arrays.copyOf(entry.path.bytes(), entry.path.bytes().length - 1));
        for (TreeFile inner : trees.list(entry.id)) {
          byte[] name = inner.path().bytes();
          TreePath path = folder.child(name, 0, name.length);
          files.put(
              path,
              new Staged(new TreeFile(path, inner.blob(), inner.link()), false, Instant.MIN, 0));
        }
      } else if (entry.type != SUBMODULE
          && !((entry.flags & STAGE) == THEIRS && files.containsKey(entry.path))) {
        files.put(
            entry.path,
            new Staged(
                new TreeFile(entry.path, entry.id, entry.type == LINK),
                (entry.flags & SKIP_WORK_TREE) == 0,
                entry.modified,
                entry.size));
      }
    }
    return files;
  }

  private List<Entry> entries() throws IOException {
    try {
      ByteBuffer in = ByteBuffer.wrap(Files.readAllBytes(file));
      List<Entry> entries = ownEntries(in);
      while (in.remaining() > format.bytes()) {
        int extension = in.getInt();
        int length = in.getInt();
        ByteBuffer data = in.slice(in.position(), length);
        if (extension == SPLIT_EXTENSION) {
          return withShared(entries, data);
        }
        in.position(in.position() + length);
      }
      return entries;
    } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
      throw new IOException(file + " is damaged", e);
    }
  }

  /** The first entries replace shared ones, whose names they keep. */
  private List<Entry> withShared(List<Entry> own, ByteBuffer link) throws IOException {
    ObjectId sharedId = id(link);
    if (sharedId.isZero()) {
      return own;
    }
    byte[] sharedBytes = Files.readAllBytes(file.resolveSibling("sharedindex." + sharedId.name()));
    List<Entry> shared = ownEntries(ByteBuffer.wrap(sharedBytes));
    BitSet deleted = bitmap(link, shared.size());
    BitSet replaced = bitmap(link, shared.size());
    int used = 0;
    for (int i = replaced.nextSetBit(0); i >= 0; i = replaced.nextSetBit(i + 1)) {
      Entry newer = own.get(used++);
      shared.set(
          i,
          new Entry(
              shared.get(i).path, newer.type, newer.id, newer.flags, newer.modified, newer.size));
    }
    return Stream.concat(
            IntStream.range(0, shared.size()).filter(i -> !deleted.get(i)).mapToObj(shared::get),
            own.stream().skip(used))
        .toList();
  }

  private List<Entry> ownEntries(ByteBuffer in) {
    int signature = in.getInt();
    int version = in.getInt();
    if (signature != SIGNATURE || version < 2 || version > 4) {
      throw new IllegalArgumentException("Not an index of version 2, 3 or 4");
    }
    var entries = new ArrayList<Entry>();
    byte[] previous = {};
    for (int left = in.getInt(); left > 0; left--) {
      int start = in.position();
      int type = in.getInt(start + BYTES_BEFORE_MODE) & TYPE_BITS;
      ObjectId id = id(in.position(start + BYTES_BEFORE_ID));
      int flags = Short.toUnsignedInt(in.getShort());
      if ((flags & HAS_MORE_FLAGS) != 0) {
        flags |= in.getShort() << Short.SIZE;
      }
      Instant modified =
          Instant.ofEpochSecond(
              Integer.toUnsignedLong(in.getInt(start + BYTES_BEFORE_TIME)),
              in.getInt(start + BYTES_BEFORE_TIME + Integer.BYTES));
      var name = new ByteArrayOutputStream();
      if (version == 4) {
        name.write(previous, 0, previous.length - (int) Varint.read(in));
      }
      for (byte next = in.get(); next != 0; next = in.get()) {
        name.write(next);
      }
      if (version < 4) {
        in.position(start + ((in.position() - start + 7) & ~7));
      }
      previous = name.toByteArray();
      entries.add(
          new Entry(
              new TreePath(previous),
              type,
              id,
              flags,
              modified,
              in.getInt(start + BYTES_BEFORE_ID - Integer.BYTES)));
    }
    return entries;
  }

  /** Reads an EWAH bitmap: a word gives a run of equal words, and how many literal ones follow. */
  private static BitSet bitmap(ByteBuffer in, int size) {
    if (!in.hasRemaining()) {
      return new BitSet();
    }
    long[] words = new long[size / Long.SIZE + 1];
    in.position(in.position() + Integer.BYTES);
    int at = 0;
    for (int left = in.getInt(); left > 0; left--) {
      long marker = in.getLong();
      int run = (int) (marker >>> 1);
      Arrays.fill(words, at, at + run, -(marker & 1));
      at += run;
      for (long literals = marker >>> 33; literals > 0; literals--, left--) {
        words[at++] = in.getLong();
      }
    }
    in.position(in.position() + Integer.BYTES);
    return BitSet.valueOf(words);
  }

  private ObjectId id(ByteBuffer in) {
    byte[] raw = new byte[format.bytes()];
    in.get(raw);
    return ObjectId.fromRaw(raw, 0, format);
  }

  private record Entry(
      TreePath path, int type, ObjectId id, int flags, Instant modified, int size) {}
}
