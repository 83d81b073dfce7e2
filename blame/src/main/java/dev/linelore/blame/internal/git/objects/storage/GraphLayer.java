package dev.linelore.blame.internal.git.objects.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.linelore.blame.internal.git.io.MappedFile;
import dev.linelore.blame.internal.git.io.ObjectId;
import dev.linelore.internal.backend.ObjectFormat;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jgit.internal.storage.commitgraph.ChangedPathFilter;
import org.jspecify.annotations.Nullable;

/** One commit-graph file, as gitformat-commit-graph(5) describes it. */
final class GraphLayer {
  private static final int SIGNATURE = 0x43475048;
  private static final int CHUNK_TABLE = 8;
  private static final int CHUNK_ENTRY_BYTES = 12;
  private static final int COMMIT_BYTES_AFTER_TREE = 16;
  private static final int NO_PARENT = 0x70000000;
  private static final long TIME_MASK = (1L << 34) - 1;
  private static final int FILTER_HEADER_BYTES = 12;
  private static final long ABSENT = -1;

  private final MappedFile file;
  private final ObjectFormat format;
  private final @Nullable GraphLayer base;
  private final int depth;
  private final int commitsBelow;
  private final IdTable ids;
  private final long commits;
  private final long extraEdges;
  private final long filterEnds;
  private final long filters;

  GraphLayer(MappedFile file, ObjectFormat format, @Nullable GraphLayer base) throws IOException {
    this.format = format;
    this.file = file;
    this.base = base;
    depth = base == null ? 0 : base.depth + 1;
    commitsBelow = base == null ? 0 : base.commitsBelow + base.ids.count();
    commits = chunk("CDAT");
    int hashVersion = format == ObjectFormat.SHA1 ? 1 : 2;
    if (file.int32(0) != SIGNATURE
        || file.unsignedByte(4) != 1
        || file.unsignedByte(5) != hashVersion
        || file.unsignedByte(7) != depth
        || commits == ABSENT) {
      throw new IOException(file + " is not a commit-graph that can be read");
    }
    ids = new IdTable(file, chunk("OIDF"), chunk("OIDL"), format.bytes(), format);
    extraEdges = chunk("EDGE");
    filterEnds = chunk("BIDX");
    filters = chunk("BDAT");
  }

  boolean hasFilters() {
    return filterEnds != ABSENT && filters != ABSENT;
  }

  CommitGraph.@Nullable Entry find(ObjectId commit) throws IOException {
    long position = ids.find(commit);
    if (position < 0) {
      return null;
    }
    long tree = commits + position * (format.bytes() + COMMIT_BYTES_AFTER_TREE);
    long parents = tree + format.bytes();
    return new CommitGraph.Entry(
        ObjectId.read(file, tree, format),
        parents(file.int32(parents), file.int32(parents + 4)),
        file.int64(parents + 8) & TIME_MASK);
  }

  boolean rulesOut(ObjectId commit, byte[] path) throws IOException {
    long position = hasFilters() && canHash(path) ? ids.find(commit) : -1;
    if (position < 0) {
      return false;
    }
    int start = position == 0 ? 0 : file.int32(filterEnds + (position - 1) * Integer.BYTES);
    int length = file.int32(filterEnds + position * Integer.BYTES) - start;
    ByteBuffer stored = file.from(filters + FILTER_HEADER_BYTES + start);
    if (length <= 0 || length > stored.remaining()) {
      return false;
    }
    byte[] filter = new byte[length];
    stored.get(filter);
    return !ChangedPathFilter.fromFile(filter, 0, length).maybeContains(path);
  }

  /** Version 1 filters hash bytes above 127 in a way that depends on who compiled git. */
  private boolean canHash(byte[] path) throws IOException {
    int version = file.int32(filters);
    boolean ascii = true;
    for (byte b : path) {
      ascii &= b >= 0;
    }
    return (version == 2 || (version == 1 && ascii))
        && file.int32(filters + Integer.BYTES) == ChangedPathFilter.PATH_HASH_COUNT;
  }

  private List<ObjectId> parents(int first, int second) throws IOException {
    if (first == NO_PARENT) {
      return List.of();
    }
    if (second >= 0) {
      return second == NO_PARENT ? List.of(id(first)) : List.of(id(first), id(second));
    }
    List<ObjectId> parents = new ArrayList<>(List.of(id(first)));
    long at = extraEdges + (long) (second & Integer.MAX_VALUE) * Integer.BYTES;
    for (int edge = 0; edge >= 0; at += Integer.BYTES) {
      edge = file.int32(at);
      parents.add(id(edge & Integer.MAX_VALUE));
    }
    return List.copyOf(parents);
  }

  /** Returns the commit at a position that counts from the start of the whole chain. */
  private ObjectId id(int position) throws IOException {
    if (base != null && position < commitsBelow) {
      return base.id(position);
    }
    if (position < 0 || position - commitsBelow >= ids.count()) {
      throw new IOException(file + " is damaged");
    }
    return ids.get(position - commitsBelow);
  }

  private long chunk(String name) throws IOException {
    int id = ByteBuffer.wrap(name.getBytes(UTF_8)).getInt();
    for (long i = 0; i < file.unsignedByte(6); i++) {
      long entry = CHUNK_TABLE + i * CHUNK_ENTRY_BYTES;
      if (file.int32(entry) == id) {
        return file.int64(entry + Integer.BYTES);
      }
    }
    return ABSENT;
  }
}
