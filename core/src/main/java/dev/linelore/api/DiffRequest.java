package dev.linelore.api;

import com.google.auto.value.AutoValue;
import java.util.List;

/** A change whose two sides are chosen as {@code git diff} chooses them. */
@AutoValue
public abstract class DiffRequest {
  DiffRequest() {}

  /**
   * Returns a request for no revision, which compares the index with the work tree; for one, which
   * is compared with the work tree; for two; or for {@code A..B}, {@code A...B} or {@code A^!}.
   */
  public static DiffRequest of(List<String> revisions) {
    return new AutoValue_DiffRequest(List.copyOf(revisions), false, List.of());
  }

  /** Returns a request that compares one revision, or with none HEAD, with the index. */
  public static DiffRequest staged(List<String> revisions) {
    return new AutoValue_DiffRequest(List.copyOf(revisions), true, List.of());
  }

  /** Returns the revisions as they were given. */
  public abstract List<String> revisions();

  /** Returns whether the new side is the index. */
  public abstract boolean cached();

  /** Returns git's pathspecs, which choose among the old side's files. None means all. */
  public abstract List<String> pathspecs();

  /** Returns this request for only the files that some pathspecs select. */
  public DiffRequest withPathspecs(List<String> pathspecs) {
    return new AutoValue_DiffRequest(revisions(), cached(), List.copyOf(pathspecs));
  }
}
