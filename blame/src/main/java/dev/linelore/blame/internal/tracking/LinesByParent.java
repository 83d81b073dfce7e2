package dev.linelore.blame.internal.tracking;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;

/** Sorts the payload that leaves one commit by the older version that it goes to. */
final class LinesByParent<T> {
  private final List<FileVersion> versions = new ArrayList<>();
  private final IdentityHashMap<FileVersion, List<T>> payload = new IdentityHashMap<>(4);

  void add(FileVersion version, T piece) {
    List<T> pieces = payload.get(version);
    if (pieces == null) {
      pieces = new ArrayList<>();
      versions.add(version);
      payload.put(version, pieces);
    }
    pieces.add(piece);
  }

  void forEach(BiConsumer<FileVersion, List<T>> receiver) {
    for (FileVersion version : versions) {
      receiver.accept(version, Objects.requireNonNull(payload.get(version)));
    }
  }
}
