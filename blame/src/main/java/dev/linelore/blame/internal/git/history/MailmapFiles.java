package dev.linelore.blame.internal.git.history;

import dev.linelore.blame.internal.git.history.commit.Mailmap;
import dev.linelore.blame.internal.git.io.GitFiles;
import dev.linelore.blame.internal.git.io.ObjectId;
import dev.linelore.blame.internal.git.objects.RepositoryStore;
import dev.linelore.blame.internal.git.objects.content.CommittedFiles;
import dev.linelore.internal.backend.Configuration;
import dev.linelore.internal.backend.RepositoryLocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jgit.lib.ObjectLoader;

/** Finds a repository's mailmaps where git looks for them. */
public final class MailmapFiles {
  private MailmapFiles() {}

  public static Mailmap read(
      RepositoryLocation location,
      Configuration configuration,
      RepositoryStore store,
      RevisionParser revisions) {
    List<byte[]> files = new ArrayList<>();
    // A committed link could name any file of the user's, so git does not follow it.
    location
        .workTree()
        .map(root -> root.resolve(".mailmap"))
        .filter(file -> !Files.isSymbolicLink(file))
        .ifPresent(file -> files.add(GitFiles.bytes(file.toFile())));
    String blob =
        configuration
            .get("mailmap.blob")
            .orElse(location.workTree().isEmpty() ? "HEAD:.mailmap" : "");
    try {
      files.add(blob(blob, store, revisions));
    } catch (IOException e) {
      throw GitFiles.unreadable(e);
    }
    List<Path> named = configuration.paths("mailmap.file");
    if (!named.isEmpty()) {
      files.add(GitFiles.bytes(location.root().resolve(named.get(named.size() - 1)).toFile()));
    }
    return new Mailmap(files);
  }

  /** Reads {@code REVISION:PATH} or a full id; a blob that is not to be had is empty. */
  private static byte[] blob(String name, RepositoryStore store, RevisionParser revisions)
      throws IOException {
    int colon = name.indexOf(':');
    ObjectId id = ObjectId.parse(name);
    ObjectId commit = colon > 0 ? revisions.commit(name.substring(0, colon)) : null;
    if (commit != null) {
      id = CommittedFiles.find(store, commit, name.substring(colon + 1));
    }
    if (id != null) {
      store.prefetch(List.of(id));
    }
    ObjectLoader object = id == null ? null : store.stored(id);
    return object == null || object.isLarge() ? new byte[0] : object.getCachedBytes();
  }
}
