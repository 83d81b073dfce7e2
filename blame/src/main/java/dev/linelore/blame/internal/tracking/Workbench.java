package dev.linelore.blame.internal.tracking;

import dev.linelore.blame.internal.git.objects.content.ObjectSource;
import dev.linelore.blame.internal.git.objects.content.Text;
import dev.linelore.blame.internal.syntax.CosmeticJudge;
import dev.linelore.internal.backend.GitRepository;
import dev.linelore.internal.backend.Inquiry;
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
