package dev.linelore.internal.forge;

import dev.linelore.internal.git.GitRepository;
import dev.linelore.internal.inquiry.Inquiry;
import dev.linelore.spi.PlatformAdapter;
import dev.linelore.spi.Store;
import java.util.List;

/** What outlasts one question to a forge. Thread-safe. */
public final class Forges implements AutoCloseable {
  /** Returns the forge of a repository for one question. Nothing is read or asked yet. */
  public ForgeSession open(
      List<PlatformAdapter> adapters, GitRepository repository, Store replies, Inquiry inquiry) {
    return new ForgeSession(adapters, repository);
  }

  @Override
  public void close() {}
}
