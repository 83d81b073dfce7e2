package dev.linelore.blame.internal.git.refs;

import dev.linelore.blame.internal.git.io.ObjectId;
import dev.linelore.blame.internal.git.refs.RefStorage.Value;
import dev.linelore.internal.backend.text.Fingerprint;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The loose and packed refs below a folder, as they were when it was read.
 *
 * @param withoutNumbersIn as in {@link Refs#list}
 */
record RefFolder(
    String folder,
    List<String> withoutNumbersIn,
    SortedMap<String, Value> loose,
    PackedRefs packed) {

  /** Returns whether it would hold a ref of this name, if there was one. */
  boolean covers(String name) {
    return name.startsWith(folder) && !RefStorage.isNumberedIn(withoutNumbersIn, name);
  }

  @Nullable Value read(String name) {
    Value value = loose.get(name);
    return value != null ? value : packed.read(name);
  }

  SortedMap<String, ObjectId> list() {
    SortedMap<String, ObjectId> refs = looseIds();
    packed.addAbsent(folder, withoutNumbersIn, refs);
    return refs;
  }

  void stamp(Fingerprint fingerprint) {
    for (Map.Entry<String, ObjectId> ref : looseIds().entrySet()) {
      fingerprint.add(ref.getKey() + ' ' + ref.getValue().name());
    }
    packed.stamp(folder, fingerprint);
  }

  private SortedMap<String, ObjectId> looseIds() {
    SortedMap<String, ObjectId> ids = new TreeMap<>();
    for (Map.Entry<String, Value> ref : loose.entrySet()) {
      ObjectId id = ref.getValue().id();
      if (id != null) {
        ids.put(ref.getKey(), id);
      }
    }
    return ids;
  }
}
