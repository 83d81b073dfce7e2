package dev.linelore.internal.queries.trace;

import static java.util.stream.Collectors.toSet;

import dev.linelore.api.Attempt;
import dev.linelore.internal.backend.LineOrigin;
import dev.linelore.internal.backend.LineTracker;
import dev.linelore.internal.backend.text.Fingerprint;
import dev.linelore.internal.session.Session;
import dev.linelore.spi.Store;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The line tracker, behind the cache: a committed line's origin never changes. */
public final class CachedOrigins {
  private final Session session;
  private final Store store;

  public CachedOrigins(Session session) {
    this.session = session;
    this.store = session.store("origins");
  }

  /** Returns, for each selection in order, the origins of its lines in order. */
  public List<Attempt<List<LineOrigin>>> of(List<LineTracker.Selection> selections) {
    LineTracker lines = session.repository().lines();
    String rules =
        lines.rulesVersion()
            + session.repository().history().shapeVersion()
            + session.codeVersion();
    List<String> keys = selections.stream().map(selection -> key(rules, selection)).toList();
    // One read brings what either way of answering starts from.
    Map<String, byte[]> entries =
        store.getAll(
            Stream.concat(
                    keys.stream(),
                    selections.stream()
                        .map(selection -> CachedFiles.listKey(rules, selection.file().path())))
                .toList());
    var known = new HashMap<String, Attempt<List<LineOrigin>>>();
    var open = new LinkedHashMap<String, LineTracker.Selection>();
    for (int i = 0; i < keys.size(); i++) {
      Optional<List<LineOrigin>> cached =
          Optional.ofNullable(entries.get(keys.get(i))).flatMap(OriginFormat::read);
      if (cached.isPresent()) {
        known.put(keys.get(i), Attempt.of(cached::get));
      } else {
        open.put(keys.get(i), selections.get(i));
      }
    }
    if (!open.isEmpty()) {
      known.putAll(track(open, rules));
    }
    return keys.stream().map(key -> Objects.requireNonNull(known.get(key))).toList();
  }

  private static String key(String rules, LineTracker.Selection selection) {
    return Fingerprint.of(rules + '\0' + selection.file().version())
        + ":"
        + selection.first()
        + "-"
        + selection.last();
  }

  private Map<String, Attempt<List<LineOrigin>>> track(
      Map<String, LineTracker.Selection> selections, String rules) {
    var files =
        new CachedFiles(
            store,
            rules,
            selections.values().stream()
                .map(selection -> selection.file().path())
                .collect(toSet()));
    int degradations = session.query().degradations();
    Iterator<Attempt<List<LineOrigin>>> tracked =
        session
            .query()
            .step(
                "track lines",
                () -> session.repository().lines().track(List.copyOf(selections.values()), files))
            .iterator();
    var results = new HashMap<String, Attempt<List<LineOrigin>>>();
    selections.keySet().forEach(key -> results.put(key, tracked.next()));
    if (session.query().degradations() == degradations) {
      files.keep();
      results.forEach(
          (key, attempt) ->
              attempt.value().ifPresent(origins -> store.put(key, OriginFormat.write(origins))));
    }
    return results;
  }
}
