package dev.linelore.blame.internal.git.objects.content;

import dev.linelore.blame.internal.git.io.BoundedCache;
import dev.linelore.blame.internal.git.io.ObjectId;

/** The objects read last, for all threads and questions. An id's object never changes. */
public final class ContentCache {
  final BoundedCache<ObjectId, byte[]> trees = new BoundedCache<>(2);
  final BoundedCache<ObjectId, FileText> texts = new BoundedCache<>(24);
  final BoundedCache<ObjectId, LineKeys> lineKeys = new BoundedCache<>(40);

  /** The version of each path that was read last, which the next one mostly repeats. */
  final BoundedCache<TreePath, FileText> lastVersions = new BoundedCache<>(16);
}
