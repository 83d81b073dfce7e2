package dev.linelore.blame.internal.git.objects;

import dev.linelore.blame.internal.git.io.GitFiles;
import dev.linelore.blame.internal.git.io.ObjectId;
import dev.linelore.blame.internal.git.refs.Refs;
import dev.linelore.internal.backend.Configuration;
import dev.linelore.internal.backend.text.Fingerprint;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What makes history differ from its stored objects: shallowness, grafts and replacements. */
public final class HistoryOverrides {
  /** As in git. */
  private static final int LONGEST_REPLACEMENT_CHAIN = 5;

  private final Set<ObjectId> shallow = new HashSet<>();
  private final Map<ObjectId, List<ObjectId>> grafts = new HashMap<>();
  private final Map<ObjectId, ObjectId> replacements = new HashMap<>();
  private final String version;

  public HistoryOverrides(Path commonDir, Refs refs, Configuration configuration) {
    var fingerprint = new Fingerprint();
    for (String line : GitFiles.entries(commonDir.resolve("shallow").toFile())) {
      shallow.addAll(ids(line));
      fingerprint.add("shallow " + line);
    }
    String usualGrafts = commonDir.resolve("info/grafts").toString();
    for (String line :
        GitFiles.entries(new File(configuration.variable("GIT_GRAFT_FILE").orElse(usualGrafts)))) {
      List<ObjectId> ids = ids(line);
      if (!ids.isEmpty()) {
        grafts.put(ids.get(0), List.copyOf(ids.subList(1, ids.size())));
        fingerprint.add("graft " + line);
      }
    }
    if (usesReplacements(configuration)) {
      readReplacements(
          refs,
          configuration.variable("GIT_REPLACE_REF_BASE").orElse("refs/replace/"),
          fingerprint);
    }
    version = fingerprint.toString();
  }

  private static boolean usesReplacements(Configuration configuration) {
    String key = "core.useReplaceRefs";
    return configuration.variable("GIT_NO_REPLACE_OBJECTS").isEmpty()
        && (configuration.get(key).isEmpty() || configuration.isTrue(key));
  }

  private void readReplacements(Refs refs, String folder, Fingerprint fingerprint) {
    String prefix = folder.endsWith("/") ? folder : folder + '/';
    for (Map.Entry<String, ObjectId> ref : refs.list(prefix, List.of()).entrySet()) {
      ObjectId original = ObjectId.parse(ref.getKey().substring(prefix.length()));
      if (original != null) {
        replacements.put(original, ref.getValue());
        fingerprint.add("replace " + original.name() + ref.getValue().name());
      }
    }
  }

  /** Returns the ids on a line; none if it holds anything else. */
  private static List<ObjectId> ids(String line) {
    List<ObjectId> ids = new ArrayList<>();
    for (String word : line.replace('\t', ' ').split(" ", -1)) {
      ObjectId id = ObjectId.parse(word);
      if (id == null) {
        return List.of();
      }
      ids.add(id);
    }
    return ids;
  }

  public String version() {
    return version;
  }

  /** Returns the commits whose parents, if they have any, were not fetched. */
  public Set<ObjectId> shallow() {
    return Collections.unmodifiableSet(shallow);
  }

  /** Returns the object to read in place of one: usually itself. */
  ObjectId replacement(ObjectId id) {
    ObjectId current = id;
    for (int i = 0; i < LONGEST_REPLACEMENT_CHAIN && !replacements.isEmpty(); i++) {
      ObjectId next = replacements.get(current);
      if (next == null) {
        break;
      }
      current = next;
    }
    return current;
  }

  /** Returns whether a commit-graph is right. Git does without it in just these cases. */
  boolean isAsStored() {
    return shallow.isEmpty() && grafts.isEmpty() && replacements.isEmpty();
  }

  List<ObjectId> parents(ObjectId commit, List<ObjectId> stored) {
    return shallow.contains(commit) ? List.of() : grafts.getOrDefault(commit, stored);
  }
}
