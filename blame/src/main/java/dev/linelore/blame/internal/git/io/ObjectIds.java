package dev.linelore.blame.internal.git.io;

import dev.linelore.api.CommitId;
import java.util.List;

/** Converts ids to those of the public API. */
public final class ObjectIds {

  private ObjectIds() {}

  public static CommitId commitId(ObjectId id) {
    return CommitId.of(id.name());
  }

  public static List<CommitId> commitIds(List<ObjectId> ids) {
    var converted = new CommitId[ids.size()];
    for (int i = 0; i < converted.length; i++) {
      converted[i] = commitId(ids.get(i));
    }
    return List.of(converted);
  }
}
