package dev.linelore.blame.internal.git.refs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.linelore.blame.internal.git.io.GitFiles;
import dev.linelore.blame.internal.git.io.ObjectId;
import dev.linelore.blame.internal.git.io.Varint;
import dev.linelore.internal.backend.ObjectFormat;
import dev.linelore.internal.backend.text.Fingerprint;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The refs in one reftable file, as git's technical/reftable describes it. Thread-safe. JGit's
 * reader knows only version 1, which cannot hold SHA-256 ids.
 */
final class Reftable {
  private static final int MAGIC = 0x52454654; // REFT
  private static final int VERSION_1_HEADER_BYTES = 24;
  private static final int FOOTER_BYTES_AFTER_HEADER = 44;
  private static final int BLOCK_HEADER_BYTES = 4;
  private static final int RESTART_BYTES = 3;
  private static final int UINT24 = 0xFFFFFF;

  private static final int DELETED = 0;
  private static final int ID = 1;
  private static final int ID_AND_PEELED_ID = 2;
  private static final int SYMBOLIC = 3;

  private final File file;
  private final ObjectFormat format;
  private final byte[] bytes;
  private final List<Block> blocks = new ArrayList<>();

  Reftable(File file, ObjectFormat format) throws IOException {
    this.file = file;
    this.format = format;
    try (InputStream in = new FileInputStream(file)) {
      bytes = in.readAllBytes();
    }
    try {
      findBlocks(ByteBuffer.wrap(bytes));
    } catch (IndexOutOfBoundsException | IllegalArgumentException e) {
      throw damaged(e);
    }
  }

  /** Returns the refs whose names start with a text, in order, including those it deletes. */
  Cursor startingWith(String prefix) {
    byte[] wanted = prefix.getBytes(UTF_8);
    return new Cursor(blockFor(wanted), wanted);
  }

  /** Adds the bytes of the blocks that hold the refs below a folder. */
  void stamp(String folder, Fingerprint fingerprint) {
    if (startingWith(folder).next()) {
      byte[] name = folder.getBytes(UTF_8);
      int from = blocks.get(blockFor(name)).start;
      name[name.length - 1]++;
      fingerprint.add(bytes, from, blocks.get(blockFor(name)).end);
    }
  }

  /** The blocks of refs come first. The first of them begins with the file's header. */
  private void findBlocks(ByteBuffer in) {
    int version = in.get(4);
    int header = VERSION_1_HEADER_BYTES + (version == 2 ? Integer.BYTES : 0);
    int footer = bytes.length - header - FOOTER_BYTES_AFTER_HEADER;
    boolean sha256 = version == 2 && in.get(VERSION_1_HEADER_BYTES + 1) == '2'; // s256, or sha1
    require(in.getInt(0) == MAGIC && (version == 1 || version == 2));
    require(sha256 == (format == ObjectFormat.SHA256));
    require(Arrays.equals(bytes, 0, header, bytes, footer, footer + header));
    int paddedSize = in.getInt(4) & UINT24;
    for (int block = 0, at = header; at < footer && bytes[at] == 'r'; at = block) {
      int end = block + (in.getInt(at) & UINT24);
      int restarts = Short.toUnsignedInt(in.getShort(end - Short.BYTES));
      int recordsEnd = end - Short.BYTES - RESTART_BYTES * restarts;
      require(recordsEnd > at + BLOCK_HEADER_BYTES && end <= footer);
      blocks.add(new Block(at + BLOCK_HEADER_BYTES, recordsEnd));
      block = bytes[end] == 0 ? Math.max(end, block + paddedSize) : end;
    }
  }

  /** Returns the last block whose first name is not after this one, or else the first. */
  private int blockFor(byte[] name) {
    int low = 0;
    for (int high = blocks.size() - 1; low < high; ) {
      int middle = (low + high + 1) >>> 1;
      var first = new Cursor(middle, new byte[0]);
      if (first.next() && Arrays.compareUnsigned(first.name, name) <= 0) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  private IOException damaged(RuntimeException cause) {
    return new IOException(file + " is damaged", cause);
  }

  private static void require(boolean valid) {
    if (!valid) {
      throw new IllegalArgumentException("not a reftable");
    }
  }

  /** Where a block's records start and end. */
  private record Block(int start, int end) {}

  /** Steps through the refs that start with some bytes. For one thread. */
  final class Cursor {
    private final byte[] prefix;
    private int nextBlock;
    private ByteBuffer in = ByteBuffer.allocate(0);
    private byte[] name = {};
    private RefStorage.@Nullable Value value;

    private Cursor(int block, byte[] prefix) {
      this.nextBlock = block;
      this.prefix = prefix;
    }

    /** Moves to the next ref, and returns whether there is one. */
    boolean next() {
      try {
        while (in.hasRemaining() || openNextBlock()) {
          readRecord();
          int order =
              Arrays.compareUnsigned(
                  name, 0, Math.min(name.length, prefix.length), prefix, 0, prefix.length);
          if (order >= 0) {
            return order == 0;
          }
        }
        return false;
      } catch (BufferUnderflowException | IllegalArgumentException e) {
        throw GitFiles.unreadable(damaged(e));
      }
    }

    String name() {
      return new String(name, UTF_8);
    }

    /** Returns null if this table deletes the ref. */
    RefStorage.@Nullable Value value() {
      return value;
    }

    private boolean openNextBlock() {
      if (nextBlock == blocks.size()) {
        return false;
      }
      Block block = blocks.get(nextBlock++);
      in = ByteBuffer.wrap(bytes, block.start, block.end - block.start);
      name = new byte[0];
      return true;
    }

    /** A record repeats the start of the name before it, and gives the rest. */
    private void readRecord() {
      long repeated = Varint.read(in);
      long lengthAndType = Varint.read(in);
      byte[] rest = take(lengthAndType >> 3);
      require(repeated >= 0 && repeated <= name.length);
      name = Arrays.copyOf(name, (int) repeated + rest.length);
      System.arraycopy(rest, 0, name, (int) repeated, rest.length);
      Varint.read(in); // When the ref was last updated.
      value =
          switch ((int) lengthAndType & 7) {
            case DELETED -> null;
            case ID -> firstOfIds(1);
            case ID_AND_PEELED_ID -> firstOfIds(2);
            case SYMBOLIC -> new RefStorage.Value(null, new String(take(Varint.read(in)), UTF_8));
            default -> throw new IllegalArgumentException("a ref has an unknown type");
          };
    }

    private RefStorage.Value firstOfIds(long count) {
      return new RefStorage.Value(ObjectId.fromRaw(take(count * format.bytes()), 0, format), null);
    }

    private byte[] take(long length) {
      require(length >= 0 && length <= in.remaining());
      byte[] taken = new byte[(int) length];
      in.get(taken);
      return taken;
    }
  }
}
