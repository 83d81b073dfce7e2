package dev.linelore.blame.internal.git.objects.storage;

import dev.linelore.blame.internal.git.io.MappedFile;
import dev.linelore.blame.internal.git.io.ObjectId;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectLoader;
import org.jspecify.annotations.Nullable;

/** A pack file and its index, as gitformat-pack(5) describes them. Thread-safe. */
final class Pack {
  /** Far more than git writes; a longer chain is a loop. */
  private static final int LONGEST_CHAIN = 100_000;

  private static final long NO_BASE = -1;

  private final PackIndex index;
  private final MappedFile file;
  private final UnpackCache cache;
  private final long keyBase;

  Pack(PackIndex index, MappedFile file, UnpackCache cache) {
    this.index = index;
    this.file = file;
    this.cache = cache;
    keyBase = cache.newKeyBase();
  }

  PackIndex index() {
    return index;
  }

  /** Returns the size of the object at an offset, without unpacking it. */
  long size(long offset) throws IOException {
    Entry entry = entry(offset);
    if (entry.base == NO_BASE) {
      return entry.size;
    }
    byte[] header = inflate(entry, Math.min(entry.size, Delta.HEADER_BYTES));
    return new Delta(Arrays.copyOf(header, Delta.HEADER_BYTES + 2)).resultSize();
  }

  /** Follows bases to one that is cached or stored whole, then applies the deltas on the way. */
  ObjectLoader read(long offset) throws IOException {
    Deque<Entry> deltas = new ArrayDeque<>();
    long at = offset;
    UnpackedObject object = cache.get(keyBase + at);
    while (object == null) {
      Entry entry = entry(at);
      if (entry.base == NO_BASE && entry.size > OversizedObject.LIMIT) {
        return new OversizedObject(entry.type, size(offset));
      } else if (entry.base == NO_BASE) {
        object = UnpackedObject.whole(entry.type, inflate(entry, entry.size));
        remember(entry, object, deltas);
      } else if (deltas.size() < LONGEST_CHAIN) {
        deltas.push(entry);
        at = entry.base;
        object = cache.get(keyBase + at);
      } else {
        throw damaged(offset, null);
      }
    }
    return patched(object, deltas, offset);
  }

  private ObjectLoader patched(UnpackedObject base, Deque<Entry> deltas, long offset)
      throws IOException {
    UnpackedObject object = base;
    for (Entry entry = deltas.poll(); entry != null; entry = deltas.poll()) {
      try {
        byte[] delta = entry.size > OversizedObject.LIMIT ? null : inflate(entry, entry.size);
        if (delta == null || new Delta(delta).resultSize() > OversizedObject.LIMIT) {
          return new OversizedObject(base.type(), size(offset));
        }
        object = object.patched(delta);
      } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
        throw damaged(entry.offset, e);
      }
      remember(entry, object, deltas);
    }
    return object.loader();
  }

  /** Most objects are read once, so a whole one is kept only when it has served as a base. */
  private void remember(Entry entry, UnpackedObject object, Deque<Entry> deltasLeft) {
    if (!deltasLeft.isEmpty() || !object.isWhole()) {
      cache.put(keyBase + entry.offset, object);
    }
  }

  private byte[] inflate(Entry entry, long length) throws IOException {
    return cache.inflaters().inflate(file, entry.data, (int) length, length == entry.size);
  }

  private Entry entry(long offset) throws IOException {
    long at = offset;
    int next = file.unsignedByte(at++);
    int type = (next >> 4) & 7;
    long size = next & 0xF;
    for (int shift = 4; next >= 0x80; shift += 7) {
      next = file.unsignedByte(at++);
      size |= (next & 0x7FL) << shift;
    }
    long base = NO_BASE;
    if (type == Constants.OBJ_OFS_DELTA) {
      long distance = -1;
      do {
        next = file.unsignedByte(at++);
        distance = ((distance + 1) << 7) | (next & 0x7F);
      } while (next >= 0x80);
      base = offset - distance;
    } else if (type == Constants.OBJ_REF_DELTA) {
      base = index.offset(ObjectId.read(file, at, index.format()));
      at += index.format().bytes();
    }
    if (size < 0 || (base < 0 && (type < Constants.OBJ_COMMIT || type > Constants.OBJ_TAG))) {
      throw damaged(offset, null);
    }
    return new Entry(offset, type, size, base, at);
  }

  private IOException damaged(long offset, @Nullable Exception cause) {
    return new IOException(file + " is damaged at byte " + offset, cause);
  }

  /** An entry's header: for a delta, the size is the delta's own. Positions are in the pack. */
  private record Entry(long offset, int type, long size, long base, long data) {}
}
