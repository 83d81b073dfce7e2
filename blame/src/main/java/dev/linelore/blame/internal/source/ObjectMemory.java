package dev.linelore.blame.internal.source;

import org.eclipse.jgit.lib.ObjectId;

/** The objects read last, for all threads and questions. An id's object never changes. */
public final class ObjectMemory {
  final BoundedCache<ObjectId, byte[]> trees = new BoundedCache<>(12);
  final BoundedCache<ObjectId, Text> texts = new BoundedCache<>(24);
  final BoundedCache<ObjectId, Fingerprint> fingerprints = new BoundedCache<>(40);
}
