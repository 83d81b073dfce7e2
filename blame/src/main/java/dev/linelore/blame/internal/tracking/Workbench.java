package dev.linelore.blame.internal.tracking;

import dev.linelore.blame.internal.cosmetic.CosmeticJudge;
import dev.linelore.blame.internal.source.ObjectSource;
import dev.linelore.blame.internal.source.Text;
import dev.linelore.internal.git.GitRepository;
import dev.linelore.internal.inquiry.Inquiry;
import java.io.IOException;

/** All that one thread needs to track lines for one question. */
record Workbench(
    GitRepository repository,
    Inquiry inquiry,
    Rules rules,
    CosmeticJudge judge,
    TrackingMemory memory,
    ObjectSource objects)
    implements AutoCloseable {

  Text text(Version version) throws IOException {
    return objects.text(version.path(), version.blob());
  }

  @Override
  public void close() {
    objects.close();
  }
}
