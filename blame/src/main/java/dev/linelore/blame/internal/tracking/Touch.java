package dev.linelore.blame.internal.tracking;

import dev.linelore.api.Confidence;
import dev.linelore.blame.internal.git.objects.content.Text;
import dev.linelore.blame.internal.syntax.CosmeticJudge;
import dev.linelore.blame.internal.tracking.Source.Passage;
import dev.linelore.blame.internal.tracking.match.Alignment;
import dev.linelore.blame.internal.tracking.match.BlockSearch.Block;
import dev.linelore.internal.backend.LineOrigin.Kind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jgit.lib.ObjectId;
import org.jspecify.annotations.Nullable;

/**
 * What one commit, or an uncommitted edit, did to one file. For one thread.
 *
 * <p>Each line's answer is worked out from whole files, never from the other lines asked about.
 * That is why an origin does not depend on the range. The cheap explanations are tried first.
 */
final class Touch {
  private static final Passage RESPACED =
      new Passage(Kind.COSMETIC, Confidence.EXACT, "whitespace only");
  private static final Passage MOVED_WITHIN =
      new Passage(Kind.MOVED, Confidence.EXACT, "moved or copied within the file");
  private static final Passage IGNORED =
      new Passage(Kind.IGNORED, Confidence.HEURISTIC, "on the ignore list");

  /** Any diff can pair these with any other, so a line of nothing else tells nothing. */
  private static final String FILLER = "()[]{},; \t";

  private final Workbench bench;
  private final Subject subject;
  private final List<Parent> parents;
  private final List<Pairing> samePath = new ArrayList<>();
  private final List<Parent> lacking = new ArrayList<>();
  private final Map<ObjectId, Pairing> blockSources = new HashMap<>();
  private @Nullable List<Pairing> predecessors;
  private @Nullable Moves moves;

  Touch(Workbench bench, Subject subject, List<Parent> parents) throws IOException {
    this.bench = bench;
    this.subject = subject;
    this.parents = parents;
    for (Parent parent : parents) {
      Optional<Version> version = parent.find(subject.path());
      if (version.isPresent()) {
        samePath.add(new Pairing(bench, subject, version.get()));
      } else {
        lacking.add(parent);
      }
    }
  }

  Subject subject() {
    return subject;
  }

  /** Returns the versions that the parents have under the same path. */
  List<Version> namesakes() {
    return samePath.stream().map(Pairing::version).toList();
  }

  boolean isMerge() {
    return parents.size() > 1;
  }

  /** Returns a line's place in each parent that has it, under the same path, to the letter. */
  List<Source> keptFrom(int line) throws IOException {
    var sources = new ArrayList<Source>();
    for (Pairing pairing : samePath) {
      Source source = unchanged(List.of(pairing), line);
      if (source != null) {
        sources.add(source);
      }
    }
    return sources;
  }

  /** Returns where a line was before, or null if it was written here. */
  @Nullable Source sourceOf(int line) throws IOException {
    Source source = unchanged(samePath, line);
    if (source == null) {
      source = unchanged(predecessors(), line);
    }
    if (source == null) {
      source = respaced(line);
    }
    if (source == null && bench.rules().cosmetics()) {
      source = reformatted(line);
    }
    if (source == null && bench.rules().moves() && !parents.isEmpty()) {
      source = moved(line);
    }
    return source;
  }

  /** Guesses which older line a line that was written here replaced; null if it is wholly new. */
  @Nullable Source replacedBy(int line) throws IOException {
    for (Pairing pairing : predecessors()) {
      int older = pairing.counterparts().of(line);
      if (older != Alignment.NEW) {
        return new Source(pairing.version(), older, IGNORED);
      }
    }
    return null;
  }

  private @Nullable Source unchanged(List<Pairing> pairings, int line) throws IOException {
    for (Pairing pairing : pairings) {
      int older = pairing.kept(line);
      if (older != Alignment.NEW && !pairing.isRespaced(line)) {
        // If any parent has the new name, this is a merge, and the rename was another commit's.
        return new Source(
            pairing.version(),
            older,
            samePath.isEmpty() ? movedFrom("renamed from ", pairing.version()) : null);
      }
    }
    return null;
  }

  private @Nullable Source respaced(int line) throws IOException {
    for (Pairing pairing : predecessors()) {
      int older = pairing.kept(line);
      if (older != Alignment.NEW && pairing.saySame(older, line)) {
        return new Source(pairing.version(), older, RESPACED);
      }
    }
    return null;
  }

  private @Nullable Source reformatted(int line) throws IOException {
    for (Pairing pairing : predecessors()) {
      CosmeticJudge.Match match = pairing.cosmeticSource(line).orElse(null);
      if (match != null && !match.beforeLines().isEmpty()) {
        var passage = new Passage(Kind.COSMETIC, match.confidence(), match.note());
        return new Source(pairing.version(), telling(pairing.text(), match.beforeLines()), passage);
      }
    }
    return null;
  }

  private @Nullable Source moved(int line) throws IOException {
    if (moves == null) {
      moves = new Moves(bench, subject, parents, predecessors());
    }
    Block<Version> block = moves.blockOf(line);
    if (block == null) {
      return null;
    }
    Version source = block.source();
    Pairing pairing =
        blockSources.computeIfAbsent(source.blob(), blob -> new Pairing(bench, subject, source));
    if (!pairing.saySame(line + block.shift(), line)) {
      return null;
    }
    Passage passage =
        source.path().equals(subject.path())
            ? MOVED_WITHIN
            : movedFrom("moved or copied from ", source);
    return new Source(source, line + block.shift(), passage);
  }

  /** Returns the file's versions in the parents: under the same path first, then renamed. */
  private List<Pairing> predecessors() throws IOException {
    if (predecessors == null) {
      var found = new ArrayList<>(samePath);
      for (Parent parent : lacking) {
        Renames.source(bench, subject, parent)
            .ifPresent(version -> found.add(new Pairing(bench, subject, version)));
      }
      predecessors = found;
    }
    return predecessors;
  }

  private static Passage movedFrom(String words, Version source) {
    return new Passage(Kind.MOVED, Confidence.EXACT, words + source.path());
  }

  private static List<Integer> telling(Text text, List<Integer> lines) {
    if (lines.size() == 1) {
      return lines;
    }
    List<Integer> telling =
        lines.stream()
            .filter(line -> text.line(line).chars().anyMatch(c -> FILLER.indexOf(c) < 0))
            .toList();
    return telling.isEmpty() ? lines : telling;
  }
}
