package dev.linelore.blame.internal.git.objects.storage;

import java.util.Arrays;
import org.eclipse.jgit.lib.ObjectLoader;

/**
 * An object, as slices of the whole object and the deltas that it was made from. Immutable.
 *
 * <p>A walk passes thousands of versions of a large tree, each a few bytes from the last. As slices
 * they cost little to make and to keep, and only the versions that are read are ever copied out.
 */
final class UnpackedObject {
  private static final int BYTES_PER_SLICE = 12;

  /** Slices shorter than this, on average, are slower to pass on than their bytes are to copy. */
  private static final int SHORTEST_MEAN_SLICE = 64;

  /** Slices keep their sources alive, so they are charged for at least this share of the object. */
  private static final int LEAST_SHARE = 16;

  private final int type;
  private final byte[][] sources;
  private final int[] starts;

  /** Where in the object each slice ends. */
  private final int[] ends;

  private final int slices;
  private final long footprint;

  private UnpackedObject(
      int type, byte[][] sources, int[] starts, int[] ends, int slices, long bytes) {
    this.type = type;
    this.sources = sources;
    this.starts = starts;
    this.ends = ends;
    this.slices = slices;
    this.footprint = bytes;
  }

  static UnpackedObject whole(int type, byte[] bytes) {
    return new UnpackedObject(
        type, new byte[][] {bytes}, new int[1], new int[] {bytes.length}, 1, bytes.length);
  }

  int type() {
    return type;
  }

  int size() {
    return ends[slices - 1];
  }

  /** Returns about how many bytes of the heap it holds on to. */
  long footprint() {
    return footprint;
  }

  boolean isWhole() {
    return slices == 1 && sources[0].length == size();
  }

  ObjectLoader loader() {
    return new ObjectLoader.SmallObject(type, bytes());
  }

  /**
   * Returns the object that a delta makes of this one.
   *
   * @throws IllegalArgumentException if the delta is not for this object, or is damaged
   * @throws IndexOutOfBoundsException if it ends in the middle of an instruction
   */
  UnpackedObject patched(byte[] bytes) {
    var delta = new Delta(bytes);
    require(delta.baseSize() == size());
    var result = new Splicer(slices, delta.resultSize());
    while (delta.next()) {
      if (delta.isCopy()) {
        copy(delta.offset(), delta.length(), result);
      } else {
        require(delta.offset() + delta.length() <= bytes.length);
        result.add(bytes, (int) delta.offset(), delta.length());
      }
    }
    return result.finish(type, bytes.length);
  }

  private void copy(long offset, int length, Splicer result) {
    require(offset + length <= size());
    int at = (int) offset;
    int end = at + length;
    int found = Arrays.binarySearch(ends, 0, slices, at);
    for (int slice = found < 0 ? ~found : found + 1; at < end; slice++) {
      int until = Math.min(end, ends[slice]);
      result.add(sources[slice], starts[slice] + at - begin(slice), until - at);
      at = until;
    }
  }

  private int begin(int slice) {
    return slice == 0 ? 0 : ends[slice - 1];
  }

  private byte[] bytes() {
    if (isWhole()) {
      return sources[0];
    }
    byte[] bytes = new byte[size()];
    for (int slice = 0, at = 0; slice < slices; at = ends[slice++]) {
      System.arraycopy(sources[slice], starts[slice], bytes, at, ends[slice] - at);
    }
    return bytes;
  }

  private static void require(boolean sound) {
    if (!sound) {
      throw new IllegalArgumentException("the delta does not fit its base");
    }
  }

  /** Gathers the slices of an object of a known size. */
  private static final class Splicer {
    private static final int SPARE_SLICES = 8;

    private final long size;
    private byte[][] sources;
    private int[] starts;
    private int[] ends;
    private int slices;
    private int filled;

    Splicer(int expectedSlices, long size) {
      this.size = size;
      sources = new byte[expectedSlices + SPARE_SLICES][];
      starts = new int[sources.length];
      ends = new int[sources.length];
    }

    void add(byte[] source, int start, int length) {
      require(length <= size - filled);
      if (slices == sources.length) {
        sources = Arrays.copyOf(sources, slices + slices / 2);
        starts = Arrays.copyOf(starts, sources.length);
        ends = Arrays.copyOf(ends, sources.length);
      }
      filled += length;
      sources[slices] = source;
      starts[slices] = start;
      ends[slices++] = filled;
    }

    UnpackedObject finish(int type, int deltaBytes) {
      require(filled == size);
      if (slices == 0) {
        return whole(type, new byte[0]);
      }
      long own = (long) BYTES_PER_SLICE * sources.length + deltaBytes;
      var sliced =
          new UnpackedObject(
              type, sources, starts, ends, slices, Math.max(own, size / LEAST_SHARE));
      return size / slices < SHORTEST_MEAN_SLICE ? whole(type, sliced.bytes()) : sliced;
    }
  }
}
