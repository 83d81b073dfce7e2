package dev.linelore.blame.internal.tracking;

import dev.linelore.api.LineLoreException;
import dev.linelore.blame.internal.git.io.ObjectId;
import dev.linelore.blame.internal.git.objects.ObjectStore.Header;
import dev.linelore.blame.internal.git.objects.content.ContentReader;
import dev.linelore.blame.internal.git.objects.content.FileVersionCheck;
import dev.linelore.blame.internal.git.objects.content.TreePath;
import dev.linelore.blame.internal.git.objects.content.TreeReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.TreeMap;

/**
 * Carries payload, each piece bound to a file, back through history, newest commit first. A file
 * goes to the first parent that has it unchanged; where none has, the visitor decides. All the
 * files at a commit move on together, so a commit that touches none of them costs one comparison of
 * trees.
 *
 * @param <T> the payload
 */
final class HistoryWalk<T> {
  /** Up to so many files are looked up one by one, which beats comparing the trees. */
  private static final int FEW_FILES = 4;

  private static final int COMMITS_PER_REPORT = 256;

  private final TrackingContext context;
  private final ContentReader objects;
  private final Visitor<T> visitor;
  private final String shape;
  private final Map<ObjectId, Stop> stops = new HashMap<>();
  private final PriorityQueue<Stop> queue = new PriorityQueue<>();

  HistoryWalk(TrackingContext context, Visitor<T> visitor) {
    this.context = context;
    this.objects = context.objects();
    this.visitor = visitor;
    this.shape = context.repository().history().shapeVersion();
  }

  /** Takes on payload for a version, and carries it from there. */
  void carry(FileVersion version, List<T> payload) {
    ObjectId shortcut = context.memory().shortcuts.get(key(version));
    var load = new Load(version, payload);
    try {
      stopAt(shortcut == null ? version.commit() : shortcut).add(load);
    } catch (IOException e) {
      visitor.fail(payload, ContentReader.explain(e));
    }
  }

  /** Walks until no payload is left. */
  void run() {
    for (int commits = 1; !queue.isEmpty(); commits++) {
      if (commits % COMMITS_PER_REPORT == 0) {
        context.query().checkCancelled();
        visitor.progress();
      }
      step();
    }
  }

  /** Moves the payload past one commit. */
  private void step() {
    Stop stop = queue.remove();
    stops.remove(stop.header.id());
    try {
      List<Load> touched = passOnUntouched(stop);
      if (!touched.isEmpty()) {
        List<ParentCommit> parents = ParentCommit.of(objects, stop.header);
        touched.forEach(load -> visit(stop.header, parents, load));
      }
    } catch (IOException e) {
      fail(stop.loads.values(), ContentReader.explain(e));
    } catch (LineLoreException e) {
      fail(stop.loads.values(), e);
    }
  }

  /** Returns the versions that payload is waiting at. */
  List<FileVersion> waiting() {
    return queue.stream()
        .flatMap(stop -> stop.loads.values().stream().map(load -> load.in(stop.header)))
        .toList();
  }

  /** Moves to the first parent the loads whose files it has unchanged, and returns the others. */
  private List<Load> passOnUntouched(Stop stop) throws IOException {
    if (stop.header.parents().isEmpty()) {
      return new ArrayList<>(stop.loads.values());
    }
    Header parent = objects.header(stop.header.parents().get(0));
    var touched = new ArrayList<Load>();
    if (stop.loads.size() <= FEW_FILES) {
      for (Load load : stop.loads.values()) {
        if (stop.header.mayChange(load.since.path().bytes())
            && !load.probe.isIn(objects.treeOf(parent), objects)) {
          touched.add(load);
        }
      }
    } else {
      for (TreeReader.Loss loss :
          objects
              .trees()
              .lossesAmong(
                  stop.header.tree(), objects.treeOf(parent), stop.loads.navigableKeySet())) {
        touched.add(Objects.requireNonNull(stop.loads.get(loss.file().path())));
      }
    }
    for (Load load : touched) {
      stop.loads.remove(load.since.path());
    }
    if (!stop.loads.isEmpty()) {
      stopAt(parent).takeAll(stop.loads);
    }
    return touched;
  }

  private void visit(Header commit, List<ParentCommit> parents, Load load) {
    try {
      for (int i = 1; i < parents.size(); i++) {
        if (load.probe.isIn(parents.get(i).tree(), objects)) {
          stopAt(parents.get(i).commit()).add(load);
          return;
        }
      }
      context.query().checkCancelled();
      context.memory().shortcuts.put(key(load.since), commit.id(), 0);
      FileVersion version = load.in(commit);
      visitor.visit(
          commit,
          version,
          new FileChangeView(context, new NewVersion(context, version), parents),
          load.payload);
    } catch (IOException e) {
      visitor.fail(load.payload, ContentReader.explain(e));
    } catch (LineLoreException e) {
      visitor.fail(load.payload, e);
    }
  }

  private void fail(Collection<Load> loads, LineLoreException failure) {
    loads.forEach(load -> visitor.fail(load.payload, failure));
  }

  private Stop stopAt(ObjectId commit) throws IOException {
    Stop stop = stops.get(commit);
    return stop != null ? stop : stopAt(objects.header(commit));
  }

  private Stop stopAt(Header header) {
    Stop stop = stops.get(header.id());
    if (stop == null) {
      stop = new Stop(header);
      stops.put(header.id(), stop);
      queue.add(stop);
    }
    return stop;
  }

  private String key(FileVersion version) {
    return version.commit().name() + shape + '\0' + version.path();
  }

  /** Decides what becomes of payload whose file a commit touched. */
  interface Visitor<T> {
    /** Deals with the payload, and hands to {@link HistoryWalk#carry} what should go on. */
    void visit(Header commit, FileVersion version, FileChangeView change, List<T> payload)
        throws IOException;

    /** Is called when some payload can go no further. The rest goes on. */
    void fail(List<T> payload, LineLoreException failure);

    /** Is called now and then during a long walk. */
    default void progress() {}
  }

  /** The payload of one file. */
  private final class Load {
    private final FileVersion since;
    private final FileVersionCheck probe;
    private final List<T> payload;

    Load(FileVersion since, List<T> payload) {
      this.since = since;
      this.probe = new FileVersionCheck(since.path(), since.blob());
      this.payload = new ArrayList<>(payload);
    }

    FileVersion in(Header commit) {
      return new FileVersion(commit.id(), since.path(), since.blob());
    }
  }

  /** The loads that wait at one commit. */
  private final class Stop implements Comparable<Stop> {
    private final Header header;
    private NavigableMap<TreePath, Load> loads = new TreeMap<>();

    Stop(Header header) {
      this.header = header;
    }

    void add(Load load) {
      Load present = loads.putIfAbsent(load.since.path(), load);
      if (present != null) {
        present.payload.addAll(load.payload);
      }
    }

    void takeAll(NavigableMap<TreePath, Load> arriving) {
      NavigableMap<TreePath, Load> fewer = arriving.size() > loads.size() ? loads : arriving;
      if (arriving.size() > loads.size()) {
        loads = arriving;
      }
      if (!fewer.isEmpty()) {
        fewer.values().forEach(this::add);
      }
    }

    @Override
    public int compareTo(Stop other) {
      int byTime = Long.compare(other.header.commitTime(), header.commitTime());
      return byTime != 0 ? byTime : header.id().compareTo(other.header.id());
    }
  }
}
