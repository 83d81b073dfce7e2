package dev.linelore.internal.queries.trace;

import dev.linelore.api.Attempt;
import dev.linelore.api.CommitId;
import dev.linelore.api.Confidence;
import dev.linelore.internal.backend.LineOrigin;
import dev.linelore.internal.backend.LineTracker;
import dev.linelore.internal.backend.text.Fingerprint;
import dev.linelore.internal.cache.format.Packer;
import dev.linelore.internal.cache.format.Unpacker;
import dev.linelore.internal.session.Session;
import dev.linelore.spi.Store;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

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
    var known = new HashMap<String, Attempt<List<LineOrigin>>>();
    store
        .getAll(keys)
        .forEach(
            (key, entry) ->
                Unpacker.read(entry, this::read)
                    .ifPresent(origins -> known.put(key, Attempt.of(() -> origins))));

    var open = new LinkedHashMap<String, LineTracker.Selection>();
    for (int i = 0; i < keys.size(); i++) {
      if (!known.containsKey(keys.get(i))) {
        open.put(keys.get(i), selections.get(i));
      }
    }
    if (!open.isEmpty()) {
      int setbacks = session.query().setbacks();
      Iterator<Attempt<List<LineOrigin>>> tracked =
          session
              .query()
              .step("track lines", () -> lines.track(List.copyOf(open.values())))
              .iterator();
      for (String key : open.keySet()) {
        Attempt<List<LineOrigin>> attempt = tracked.next();
        known.put(key, attempt);
        if (session.query().setbacks() == setbacks) {
          attempt.value().ifPresent(origins -> store.put(key, write(origins)));
        }
      }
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

  private static byte[] write(List<LineOrigin> origins) {
    var out = new Packer().number(origins.size());
    for (LineOrigin origin : origins) {
      out.flag(origin.place().isPresent());
      origin
          .place()
          .ifPresent(
              place -> out.text(place.commit().toString()).text(place.path()).number(place.line()));
      out.flag(origin.cut()).constant(origin.confidence()).number(origin.hops().size());
      for (LineOrigin.Hop hop : origin.hops()) {
        out.text(hop.commit().toString())
            .constant(hop.kind())
            .constant(hop.confidence())
            .text(hop.note());
      }
    }
    return out.toBytes();
  }

  private Optional<List<LineOrigin>> read(Unpacker in) {
    var origins = new ArrayList<LineOrigin>();
    for (long lines = in.number(); lines > 0; lines--) {
      Optional<LineOrigin.Place> place =
          in.flag()
              ? Optional.of(
                  new LineOrigin.Place(CommitId.of(in.text()), in.text(), (int) in.number()))
              : Optional.empty();
      boolean cut = in.flag();
      Confidence confidence = Confidence.valueOf(in.text());
      var hops = new ArrayList<LineOrigin.Hop>();
      for (long left = in.number(); left > 0; left--) {
        hops.add(
            new LineOrigin.Hop(
                CommitId.of(in.text()),
                LineOrigin.Kind.valueOf(in.text()),
                Confidence.valueOf(in.text()),
                in.text()));
      }
      origins.add(new LineOrigin(place, cut, confidence, hops));
    }
    return Optional.of(origins);
  }
}
