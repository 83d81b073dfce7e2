package com.example.reviews;

import dev.linelore.api.Commit;
import dev.linelore.api.CommitId;
import dev.linelore.api.PullRequest;
import dev.linelore.spi.Finding;
import dev.linelore.spi.LookupRequest;
import dev.linelore.spi.Settings;
import dev.linelore.spi.Strategy;
import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Answers from the table that the setting {@code linelore.review-table.file} names. */
public final class ReviewTableStrategy implements Strategy {
  @Override
  public String id() {
    return "review-table";
  }

  /** The company's own record outranks what messages say, so it runs before the built-ins. */
  @Override
  public int cost() {
    return 50;
  }

  @Override
  public Map<CommitId, Finding> lookup(LookupRequest request) {
    Optional<Path> file = file(request.settings());
    if (file.isEmpty()) {
      return Map.of();
    }
    Map<CommitId, PullRequest> reviews = ReviewTable.read(file.get(), request::warn);
    Map<CommitId, Finding> findings = new HashMap<>();
    for (Commit commit : request.commits()) {
      PullRequest review = reviews.get(commit.id());
      if (review != null) {
        findings.put(commit.id(), Finding.answer(review).build());
      }
    }
    return findings;
  }

  /** Cached answers last until the table changes. */
  @Override
  public String evidenceVersion(Settings settings) {
    Optional<File> file = file(settings).map(Path::toFile);
    return file.map(table -> table.lastModified() + " " + table.length()).orElse("");
  }

  private static Optional<Path> file(Settings settings) {
    return settings.get("linelore.review-table.file").map(settings.home()::resolve);
  }
}
