package dev.linelore.blame.internal.tracking;

import dev.linelore.blame.internal.git.objects.content.ContentReader;
import dev.linelore.blame.internal.git.objects.content.FileText;
import dev.linelore.blame.internal.syntax.CosmeticJudge;
import dev.linelore.internal.backend.GitRepository;
import dev.linelore.internal.backend.QueryContext;
import java.io.IOException;

/** All that is needed to track lines for one question. Thread-safe. */
record TrackingContext(
    GitRepository repository,
    QueryContext query,
    TrackingOptions rules,
    CosmeticJudge judge,
    TrackingCache memory,
    ContentReader objects) {
  FileText text(FileVersion version) throws IOException {
    return objects.text(version.path(), version.blob());
  }
}
