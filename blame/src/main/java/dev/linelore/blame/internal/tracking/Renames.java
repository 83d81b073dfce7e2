package dev.linelore.blame.internal.tracking;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.linelore.blame.internal.git.objects.content.TreeFile;
import dev.linelore.blame.internal.git.objects.content.Trees;
import dev.linelore.blame.internal.tracking.match.Similarity;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jgit.errors.MissingObjectException;
import org.jspecify.annotations.Nullable;

/** Finds which of the files that a commit deleted became a new one. It never gives up on size. */
final class Renames {
  private static final double LEAST_SIMILARITY = 0.5;

  /** As in git, a file of the same name that is this similar ends the search. */
  private static final double NAMESAKE_SIMILARITY = 0.75;

  private final Workbench bench;
  private final Subject subject;
  private @Nullable TreeFile best;
  private double bestScore;
  private @Nullable MissingObjectException missing;

  private Renames(Workbench bench, Subject subject) {
    this.bench = bench;
    this.subject = subject;
  }

  static Optional<Version> source(Workbench bench, Subject subject, Parent parent)
      throws IOException {
    var namesakes = new ArrayList<TreeFile>();
    var others = new ArrayList<TreeFile>();
    byte[] name = subject.path().fileName().getBytes(UTF_8);
    for (Trees.Loss loss : parent.losses()) {
      if (loss.deleted() && !loss.file().link()) {
        (loss.file().path().hasFileName(name) ? namesakes : others).add(loss.file());
      }
    }
    return new Renames(bench, subject)
        .choose(namesakes, others)
        .map(file -> new Version(parent.commit(), file));
  }

  private Optional<TreeFile> choose(List<TreeFile> namesakes, List<TreeFile> others)
      throws IOException {
    for (List<TreeFile> files : List.of(namesakes, others)) {
      for (TreeFile file : files) {
        if (file.blob().equals(subject.blob())) {
          return Optional.of(file);
        }
      }
    }
    score(namesakes);
    boolean namesakeMissing = missing != null;
    if (bestScore < NAMESAKE_SIMILARITY) {
      score(others);
    }
    // Without the file that it probably was, this commit would wrongly seem to have written it all.
    if (missing != null
        && best == null
        && (namesakeMissing || bench.repository().storage().partial())) {
      throw missing;
    }
    if (missing != null) {
      bench.inquiry().degrade(Moves.FILES_MISSING);
    }
    return Optional.ofNullable(best);
  }

  private void score(List<TreeFile> files) throws IOException {
    if (files.isEmpty()) {
      return;
    }
    bench.objects().prefetch(files);
    var similarity = new Similarity(subject.text());
    for (TreeFile file : files) {
      bench.inquiry().checkCancelled();
      try {
        double score = similarity.to(bench.objects().lineKeys(file));
        if (score >= LEAST_SIMILARITY && score > bestScore) {
          best = file;
          bestScore = score;
        }
      } catch (MissingObjectException e) {
        missing = e;
      }
    }
  }
}
