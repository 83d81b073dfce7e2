package dev.linelore.internal.queries.trace;

import dev.linelore.api.CommitId;
import dev.linelore.api.Confidence;
import dev.linelore.internal.backend.LineOrigin;
import dev.linelore.internal.cache.format.Packer;
import dev.linelore.internal.cache.format.Unpacker;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Lines' origins as the cache keeps them. Each text is written once, and then named by number. */
final class OriginFormat {
  private OriginFormat() {}

  static byte[] write(List<LineOrigin> origins) {
    var out = new Packer().number(origins.size());
    var texts = new HashMap<String, Integer>();
    Consumer<String> text =
        value -> {
          Integer known = texts.putIfAbsent(value, texts.size());
          out.number(known == null ? texts.size() - 1 : known);
          if (known == null) {
            out.text(value);
          }
        };
    for (LineOrigin origin : origins) {
      out.flag(origin.place().isPresent());
      origin
          .place()
          .ifPresent(
              place -> {
                text.accept(place.commit().toString());
                text.accept(place.path());
                out.number(place.line());
              });
      out.flag(origin.cut()).number(origin.hops().size());
      text.accept(origin.confidence().name());
      for (LineOrigin.Hop hop : origin.hops()) {
        List.of(hop.commit().toString(), hop.kind().name(), hop.confidence().name(), hop.note())
            .forEach(text);
      }
    }
    return out.toBytes();
  }

  /** Returns nothing for an entry that is damaged. */
  static Optional<List<LineOrigin>> read(byte[] entry) {
    return Unpacker.read(entry, in -> Optional.of(new Reader(in).origins()));
  }

  private static final class Reader {
    private final Unpacker in;
    private final List<String> texts = new ArrayList<>();
    private final Map<String, CommitId> commits = new HashMap<>();

    Reader(Unpacker in) {
      this.in = in;
    }

    List<LineOrigin> origins() {
      var origins = new ArrayList<LineOrigin>();
      for (long lines = in.number(); lines > 0; lines--) {
        Optional<LineOrigin.Place> place =
            in.flag()
                ? Optional.of(new LineOrigin.Place(commit(), text(), (int) in.number()))
                : Optional.empty();
        boolean cut = in.flag();
        long hopCount = in.number();
        Confidence confidence = Confidence.valueOf(text());
        var hops = new ArrayList<LineOrigin.Hop>();
        for (long left = hopCount; left > 0; left--) {
          hops.add(
              new LineOrigin.Hop(
                  commit(), LineOrigin.Kind.valueOf(text()), Confidence.valueOf(text()), text()));
        }
        origins.add(new LineOrigin(place, cut, confidence, hops));
      }
      return origins;
    }

    private CommitId commit() {
      return commits.computeIfAbsent(text(), CommitId::of);
    }

    private String text() {
      long number = in.number();
      if (number == texts.size()) {
        texts.add(in.text());
      }
      if (number < 0 || number >= texts.size()) {
        throw new IllegalArgumentException("no such text");
      }
      return texts.get((int) number);
    }
  }
}
