package dev.linelore.blame.internal.git.history;

import dev.linelore.api.CommitId;
import dev.linelore.blame.internal.git.config.Glob;
import dev.linelore.blame.internal.git.io.GitFiles;
import dev.linelore.blame.internal.git.io.ObjectId;
import dev.linelore.blame.internal.git.io.ObjectIds;
import dev.linelore.blame.internal.git.refs.Refs;
import dev.linelore.internal.backend.text.Fingerprint;
import dev.linelore.spi.History;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/** A repository's tags. */
public final class Tags {
  private static final String FOLDER = "refs/tags/";

  private final SortedMap<String, ObjectId> tags;

  public Tags(Refs refs) {
    tags = refs.list(FOLDER, List.of());
  }

  public String version() {
    var fingerprint = new Fingerprint();
    tags.forEach((name, id) -> fingerprint.add(name + ' ' + id.name()));
    return fingerprint.toString();
  }

  /** As in {@code git tag --list}, a star also matches a slash. */
  public List<History.Ref> matching(String glob, RevisionParser revisions) {
    var names = new Glob(glob, false, false);
    var found = new ArrayList<History.Ref>();
    try {
      for (Map.Entry<String, ObjectId> tag : tags.entrySet()) {
        String name = tag.getKey().substring(FOLDER.length());
        ObjectId commit = names.matches(name) ? revisions.commit(tag.getValue().name()) : null;
        if (commit != null) {
          found.add(new TaggedCommit(name, ObjectIds.commitId(commit)));
        }
      }
    } catch (IOException e) {
      throw GitFiles.unreadable(e);
    }
    return found;
  }

  private record TaggedCommit(String name, CommitId target) implements History.Ref {}
}
