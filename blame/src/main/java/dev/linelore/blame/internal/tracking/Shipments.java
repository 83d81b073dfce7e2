package dev.linelore.blame.internal.tracking;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;

/** Sorts the cargo that leaves one commit by the older version that it goes to. */
final class Shipments<T> {
  private final List<Version> versions = new ArrayList<>();
  private final IdentityHashMap<Version, List<T>> cargo = new IdentityHashMap<>(4);

  void add(Version version, T piece) {
    List<T> pieces = cargo.get(version);
    if (pieces == null) {
      pieces = new ArrayList<>();
      versions.add(version);
      cargo.put(version, pieces);
    }
    pieces.add(piece);
  }

  void forEach(BiConsumer<Version, List<T>> receiver) {
    for (Version version : versions) {
      receiver.accept(version, Objects.requireNonNull(cargo.get(version)));
    }
  }
}
