package dev.linelore.blame.internal.git.objects.storage;

import org.eclipse.jgit.errors.LargeObjectException;
import org.eclipse.jgit.lib.ObjectLoader;
import org.eclipse.jgit.lib.ObjectStream;

/** An object too large to hold in memory. Only its type and size can be known. */
final class OversizedObject extends ObjectLoader {
  static final int LIMIT = 64 << 20;

  private final int type;
  private final long size;

  OversizedObject(int type, long size) {
    this.type = type;
    this.size = size;
  }

  @Override
  public int getType() {
    return type;
  }

  @Override
  public long getSize() {
    return size;
  }

  @Override
  public boolean isLarge() {
    return true;
  }

  @Override
  public byte[] getCachedBytes() {
    throw new LargeObjectException.ExceedsLimit(LIMIT, size);
  }

  @Override
  public ObjectStream openStream() {
    throw new LargeObjectException.ExceedsLimit(LIMIT, size);
  }
}
