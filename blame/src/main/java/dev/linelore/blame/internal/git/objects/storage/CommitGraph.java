package dev.linelore.blame.internal.git.objects.storage;

import dev.linelore.blame.internal.git.io.GitFiles;
import dev.linelore.blame.internal.git.io.MappedFile;
import dev.linelore.blame.internal.git.io.ObjectId;
import dev.linelore.internal.backend.ObjectFormat;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A repository's commit-graph, in one file or a split chain. Thread-safe. */
public final class CommitGraph {
  /** The graph of a repository that has none. */
  public static final CommitGraph NONE = new CommitGraph(List.of(), "");

  private static final String SINGLE = "info/commit-graph";
  private static final String CHAINED = "info/commit-graphs/";

  /** Newest first. */
  private final List<GraphLayer> layers;

  private final String version;

  private CommitGraph(List<GraphLayer> layers, String version) {
    this.layers = layers;
    this.version = version;
  }

  /** Returns the graph of the first of these object folders to have one: this, if unchanged. */
  public CommitGraph refreshed(List<File> folders, ObjectFormat format) {
    for (File folder : folders) {
      List<File> files = files(folder, folders);
      if (!files.isEmpty()) {
        File top = files.get(files.size() - 1);
        String found = top.getPath() + ' ' + top.length() + ' ' + top.lastModified();
        return found.equals(version) ? this : open(files, format, found);
      }
    }
    return NONE;
  }

  private static List<File> files(File folder, List<File> folders) {
    var single = new File(folder, SINGLE);
    if (single.isFile()) {
      return List.of(single);
    }
    List<File> chain = new ArrayList<>();
    for (String hash : GitFiles.entries(new File(folder, CHAINED + "commit-graph-chain"))) {
      for (File holder : folders) {
        var layer = new File(holder, CHAINED + "graph-" + hash + ".graph");
        if (layer.isFile()) {
          chain.add(layer);
          break;
        }
      }
    }
    return chain;
  }

  /** A graph only saves time, so one that cannot be read is done without. */
  private static CommitGraph open(List<File> files, ObjectFormat format, String version) {
    List<GraphLayer> layers = new ArrayList<>();
    try {
      for (File file : files) {
        layers.add(
            0,
            new GraphLayer(new MappedFile(file), format, layers.isEmpty() ? null : layers.get(0)));
      }
      return new CommitGraph(layers, version);
    } catch (IOException unusable) {
      return NONE;
    }
  }

  public boolean exists() {
    return !layers.isEmpty();
  }

  public boolean hasChangedPathFilters() {
    return layers.stream().anyMatch(GraphLayer::hasFilters);
  }

  /** Returns what the graph records of a commit, or null if it is newer or damaged there. */
  public @Nullable Entry find(ObjectId commit) {
    try {
      for (GraphLayer layer : layers) {
        Entry entry = layer.find(commit);
        if (entry != null) {
          return entry;
        }
      }
      return null;
    } catch (IOException damaged) {
      return null;
    }
  }

  /** Returns false only if a filter shows that a commit left a path as in its first parent. */
  public boolean mayChange(ObjectId commit, byte[] path) {
    try {
      for (GraphLayer layer : layers) {
        if (layer.rulesOut(commit, path)) {
          return false;
        }
      }
      return true;
    } catch (IOException damagedFilter) {
      return true;
    }
  }

  /** A commit as it is stored, without grafts. */
  public record Entry(ObjectId tree, List<ObjectId> parents, long commitTime) {}
}
