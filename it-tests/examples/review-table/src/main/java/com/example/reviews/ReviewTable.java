package com.example.reviews;

import dev.linelore.api.CommitId;
import dev.linelore.api.PullRequest;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Reads rows of {@code COMMIT,NUMBER,URL,TITLE}. Blank lines and {@code #} comments are skipped.
 */
final class ReviewTable {
  private ReviewTable() {}

  static Map<CommitId, PullRequest> read(Path file, Consumer<String> warnings) {
    List<String> rows;
    try {
      rows = Files.readString(file).replace("\uFEFF", "").lines().map(String::strip).toList();
    } catch (IOException e) {
      warnings.accept("cannot read the review table " + file + ": " + e);
      return Map.of();
    }
    Map<CommitId, PullRequest> reviews = new HashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      try {
        add(rows.get(i), reviews);
      } catch (IllegalArgumentException e) {
        warnings.accept(file + ":" + (i + 1) + ": " + e.getMessage());
      }
    }
    return reviews;
  }

  private static void add(String row, Map<CommitId, PullRequest> reviews) {
    if (row.isEmpty() || row.startsWith("#")) {
      return;
    }
    String[] cells = row.split("\\s*,\\s*", 4);
    if (cells.length < 4) {
      throw new IllegalArgumentException("expected COMMIT,NUMBER,URL,TITLE");
    }
    PullRequest.Builder review = PullRequest.numbered(Integer.parseInt(cells[1]));
    reviews.put(CommitId.of(cells[0]), review.url(URI.create(cells[2])).title(cells[3]).build());
  }
}
