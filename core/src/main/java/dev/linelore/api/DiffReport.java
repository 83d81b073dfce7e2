package dev.linelore.api;

import java.util.List;
import java.util.Optional;

/** The pull requests behind the lines that a change deletes or rewrites. */
public interface DiffReport extends BlameReport {
  /**
   * Returns the commit of the old side, or the one below the index; none before the first commit.
   */
  Optional<CommitId> base();

  /**
   * Returns the files that lose lines, with only those lines, by the old side's paths and numbers.
   */
  List<BlameReport.File> files();
}
