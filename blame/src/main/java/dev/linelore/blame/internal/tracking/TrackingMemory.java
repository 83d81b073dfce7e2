package dev.linelore.blame.internal.tracking;

import dev.linelore.blame.internal.git.io.BoundedCache;
import dev.linelore.blame.internal.git.objects.content.ObjectMemory;
import dev.linelore.blame.internal.tracking.match.Alignment;
import dev.linelore.blame.internal.tracking.match.BlockSearch;
import org.eclipse.jgit.lib.ObjectId;

/**
 * What tracking has read and worked out, kept while a repository is open so that later questions
 * are quick. Bounded and thread-safe. A key names all that its value depends on, so none goes
 * stale.
 */
public final class TrackingMemory {
  final ObjectMemory objects = new ObjectMemory();

  /** By the two blobs. */
  final BoundedCache<String, Alignment> alignments = new BoundedCache<>(12);

  /** The commit that last touched a file, by the history's shape, a later commit and the path. */
  final BoundedCache<String, ObjectId> shortcuts = new BoundedCache<>(8);

  /** By the version of a file, and the parents that it is compared with. */
  final BoundedCache<String, BlockSearch<Version>> copies = new BoundedCache<>(12);
}
