package dev.linelore.blame.internal.tracking;

import dev.linelore.api.Options;
import dev.linelore.blame.internal.git.io.ObjectId;
import java.util.HexFormat;
import java.util.SortedSet;

/** What a question lets the tracker look through, beside renames and whitespace. */
record TrackingOptions(boolean moves, boolean cosmetics, SortedSet<ObjectId> ignored) {

  static TrackingOptions of(Options options, SortedSet<ObjectId> ignored) {
    boolean origin = options.mode() == Options.Mode.ORIGIN;
    return new TrackingOptions(origin, origin && !options.noAst(), ignored);
  }

  String version() {
    long digest = 0;
    for (ObjectId commit : ignored) {
      digest = 31 * digest + HexFormat.fromHexDigitsToLong(commit.name(), 0, 16);
    }
    return (moves ? "m" : "") + (cosmetics ? "c" : "") + "-" + Long.toHexString(digest);
  }
}
