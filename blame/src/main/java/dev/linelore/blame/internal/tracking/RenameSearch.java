package dev.linelore.blame.internal.tracking;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.linelore.blame.internal.git.io.MissingObjectException;
import dev.linelore.blame.internal.git.objects.content.TreeFile;
import dev.linelore.blame.internal.git.objects.content.TreeReader;
import dev.linelore.blame.internal.tracking.match.RenameScore;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds which of the files that a commit deleted became a new one. It never gives up on size. */
final class RenameSearch {
  private static final double LEAST_SIMILARITY = 0.5;

  /** As in git, a file of the same name that is this similar ends the search. */
  private static final double SAME_NAME_SIMILARITY = 0.75;

  private final TrackingContext context;
  private final NewVersion newVersion;
  private @Nullable TreeFile best;
  private double bestScore;
  private @Nullable MissingObjectException missing;
  private String warning = "";

  private RenameSearch(TrackingContext context, NewVersion newVersion) {
    this.context = context;
    this.newVersion = newVersion;
  }

  static Optional<FileVersion> source(
      TrackingContext context, NewVersion newVersion, ParentCommit parent) throws IOException {
    var sameNamedFiles = new ArrayList<TreeFile>();
    var others = new ArrayList<TreeFile>();
    byte[] name = newVersion.path().fileName().getBytes(UTF_8);
    for (TreeReader.Loss loss : parent.losses()) {
      if (loss.deleted() && !loss.file().link()) {
        (loss.file().path().hasFileName(name) ? sameNamedFiles : others).add(loss.file());
      }
    }
    return new RenameSearch(context, newVersion)
        .choose(sameNamedFiles, others)
        .map(file -> new FileVersion(parent.commit(), file));
  }

  private Optional<TreeFile> choose(List<TreeFile> sameNamedFiles, List<TreeFile> others)
      throws IOException {
    for (List<TreeFile> files : List.of(sameNamedFiles, others)) {
      for (TreeFile file : files) {
        if (file.blob().equals(newVersion.blob())) {
          return Optional.of(file);
        }
      }
    }
    score(sameNamedFiles);
    boolean sameNameMissing = missing != null;
    if (bestScore < SAME_NAME_SIMILARITY) {
      score(others);
    }
    // Without the file that it probably was, this commit would wrongly seem to have written it all.
    if (missing != null
        && best == null
        && (sameNameMissing || context.repository().storage().partial())) {
      throw missing;
    }
    if (missing != null) {
      context.query().degrade(warning);
    }
    return Optional.ofNullable(best);
  }

  private void score(List<TreeFile> files) throws IOException {
    if (files.isEmpty()) {
      return;
    }
    context.objects().prefetch(files);
    var similarity = new RenameScore(newVersion.text());
    for (TreeFile file : files) {
      context.query().checkCancelled();
      try {
        double score = similarity.to(context.objects().lineKeys(file));
        if (score >= LEAST_SIMILARITY && score > bestScore) {
          best = file;
          bestScore = score;
        }
      } catch (MissingObjectException e) {
        missing = e;
        warning = MoveDetector.missing(file.path());
      }
    }
  }
}
