package dev.linelore.blame.internal.tracking;

import dev.linelore.blame.internal.git.io.BoundedCache;
import dev.linelore.blame.internal.git.io.ObjectId;
import dev.linelore.blame.internal.git.objects.content.ContentCache;
import dev.linelore.blame.internal.tracking.match.BlockSearch;
import dev.linelore.blame.internal.tracking.match.LineAlignment;

/**
 * What tracking has read and worked out, kept while a repository is open so that later questions
 * are quick. Bounded and thread-safe. A key names all that its value depends on, so none goes
 * stale.
 */
public final class TrackingCache {
  final ContentCache objects = new ContentCache();

  /** By the two blobs. */
  final BoundedCache<String, LineAlignment> alignments = new BoundedCache<>(12);

  /** The commit that last touched a file, by the history's shape, a later commit and the path. */
  final BoundedCache<String, ObjectId> shortcuts = new BoundedCache<>(8);

  /** By the version of a file, and the parents that it is compared with. */
  final BoundedCache<String, BlockSearch<FileVersion>> copies = new BoundedCache<>(12);
}
