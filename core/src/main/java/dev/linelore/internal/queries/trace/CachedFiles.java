package dev.linelore.internal.queries.trace;

import dev.linelore.api.CommitId;
import dev.linelore.internal.backend.LineOrigin;
import dev.linelore.internal.backend.TrackedFiles;
import dev.linelore.internal.backend.text.Fingerprint;
import dev.linelore.internal.cache.format.Packer;
import dev.linelore.internal.cache.format.Unpacker;
import dev.linelore.spi.Store;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Whole files' origins in the cache. Each path has a short list of the versions that are kept, so
 * that a walk past a thousand others reads nothing.
 */
final class CachedFiles implements TrackedFiles {
  private static final int VERSIONS_PER_PATH = 16;

  private final Store store;
  private final String rules;
  private final Map<String, List<CommitId>> versions = new HashMap<>();
  private final Map<String, byte[]> found = new ConcurrentHashMap<>();

  CachedFiles(Store store, String rules, Set<String> paths) {
    this.store = store;
    this.rules = rules;
    Map<String, byte[]> lists =
        store.getAll(paths.stream().map(path -> listKey(rules, path)).toList());
    for (String path : paths) {
      versions.put(
          path,
          Optional.ofNullable(lists.get(listKey(rules, path)))
              .flatMap(
                  entry ->
                      Unpacker.read(
                          entry, in -> Optional.of(in.list(item -> CommitId.of(item.text())))))
              .orElse(List.of()));
    }
  }

  static String listKey(String rules, String path) {
    return Fingerprint.of(rules + '\0' + path);
  }

  @Override
  public Optional<List<LineOrigin>> get(CommitId commit, String path) {
    return versions.getOrDefault(path, List.of()).contains(commit)
        ? store.get(listKey(rules, path) + '@' + commit).flatMap(OriginFormat::read)
        : Optional.empty();
  }

  @Override
  public void put(CommitId commit, String path, List<LineOrigin> origins) {
    List<CommitId> newestFirst =
        Stream.concat(Stream.of(commit), versions.getOrDefault(path, List.of()).stream())
            .distinct()
            .limit(VERSIONS_PER_PATH)
            .toList();
    found.put(
        listKey(rules, path),
        new Packer().list(newestFirst, (id, out) -> out.text(id.toString())).toBytes());
    found.put(listKey(rules, path) + '@' + commit, OriginFormat.write(origins));
  }

  /** Writes what was put, once it is known that nothing cut the tracking short. */
  void keep() {
    found.forEach(store::put);
  }
}
