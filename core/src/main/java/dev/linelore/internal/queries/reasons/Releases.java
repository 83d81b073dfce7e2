package dev.linelore.internal.queries.reasons;

import dev.linelore.api.CommitId;
import dev.linelore.api.Release;
import dev.linelore.internal.backend.GitRepository;
import dev.linelore.internal.backend.text.Fingerprint;
import dev.linelore.internal.cache.format.Packer;
import dev.linelore.internal.cache.format.Unpacker;
import dev.linelore.internal.session.Session;
import dev.linelore.spi.History;
import dev.linelore.spi.Store;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the first version tag that contains a commit. For one thread. */
final class Releases {
  /** A commit whose clock was further behind its parent's than this hides that parent. */
  static final long CLOCK_SKEW_SECONDS = Duration.ofDays(30).toSeconds();

  private static final Pattern VERSION =
      Pattern.compile("(.*?)(?:\\d+(?:[._]\\d+)+|(?<=\\b[vr])\\d+)(.*)");
  private static final Pattern FINAL_SUFFIX =
      Pattern.compile("(?i)(?:[-._]?(?:final|release|ga|stable|lts|post\\d*))?(?:\\+.*)?");
  private static final Pattern EARLY_PREFIX =
      Pattern.compile("(?i)\\b(?:nightly|snapshot|canary|dev|pre|rc|alpha|beta)\\b");

  private final Session session;
  private final String glob;
  private final String version;
  private final Map<CommitId, Optional<History.Lineage>> graph = new HashMap<>();
  private final Map<CommitId, Optional<Release>> known = new HashMap<>();
  private @Nullable List<VersionTag> tags;

  private record VersionTag(String name, CommitId commit, boolean early, long time) {}

  Releases(Session session) {
    GitRepository repository = session.repository();
    this.session = session;
    this.glob =
        repository
            .configuration()
            .get("linelore.releaseTags")
            .filter(text -> !text.isEmpty())
            .orElse("*");
    this.version =
        Fingerprint.of(
            glob
                + repository.tagsVersion()
                + repository.history().shapeVersion()
                + session.codeVersion());
  }

  Optional<Release> of(CommitId commit) {
    return known.computeIfAbsent(commit, this::cached);
  }

  private Optional<Release> cached(CommitId commit) {
    Store store = session.store("releases");
    String key = commit + version;
    Optional<List<Release>> kept =
        store
            .get(key)
            .flatMap(
                entry ->
                    Unpacker.read(
                        entry,
                        in ->
                            Optional.of(
                                in.list(
                                    item ->
                                        Release.of(
                                            item.text(), Instant.ofEpochSecond(item.number()))))));
    if (kept.isPresent()) {
      return kept.get().stream().findFirst();
    }
    Optional<Release> found = find(commit);
    store.put(
        key,
        new Packer()
            .list(
                found.stream().toList(),
                (release, out) -> out.text(release.tag()).number(release.date().getEpochSecond()))
            .toBytes());
    return found;
  }

  /** What one tag was seen not to reach is not walked again for the next. */
  private Optional<Release> find(CommitId commit) {
    long earliest = timeOf(commit) - CLOCK_SKEW_SECONDS;
    var seen = new HashSet<CommitId>();
    for (VersionTag tag : tags()) {
      var waiting = new ArrayDeque<>(List.of(tag.commit()));
      while (!waiting.isEmpty()) {
        CommitId next = waiting.pop();
        if (next.equals(commit)) {
          return Optional.of(Release.of(tag.name(), Instant.ofEpochSecond(tag.time())));
        }
        if (seen.add(next)) {
          lineage(next)
              .filter(place -> place.commitTime() >= earliest)
              .ifPresent(place -> waiting.addAll(place.parents()));
        }
      }
      session.query().checkCancelled();
    }
    return Optional.empty();
  }

  /** Returns the final releases, oldest first, and then the others. */
  private List<VersionTag> tags() {
    if (tags == null) {
      tags = new ArrayList<>();
      for (History.Ref tag : session.repository().tags(glob)) {
        Matcher parts = VERSION.matcher(tag.name());
        if (parts.matches()) {
          boolean early =
              EARLY_PREFIX.matcher(parts.group(1)).find()
                  || !FINAL_SUFFIX.matcher(parts.group(2)).matches();
          tags.add(new VersionTag(tag.name(), tag.target(), early, timeOf(tag.target())));
        }
      }
      tags.sort(Comparator.comparing(VersionTag::early).thenComparingLong(VersionTag::time));
    }
    return tags;
  }

  private long timeOf(CommitId commit) {
    return lineage(commit).map(History.Lineage::commitTime).orElse(0L);
  }

  private Optional<History.Lineage> lineage(CommitId commit) {
    return graph.computeIfAbsent(commit, session.repository().history()::lineage);
  }
}
