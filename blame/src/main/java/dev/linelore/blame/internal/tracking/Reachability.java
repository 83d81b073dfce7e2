package dev.linelore.blame.internal.tracking;

import dev.linelore.blame.internal.git.io.ObjectId;
import dev.linelore.blame.internal.git.objects.ObjectStore.Header;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;

/** The two questions about the commit graph that following something forward needs. */
final class Reachability {
  static final Comparator<Header> NEWEST_FIRST =
      Comparator.comparingLong(Header::commitTime).reversed().thenComparing(Header::id);

  private static final int LEFT = 1;
  private static final int RIGHT = 2;

  private final TrackingContext context;

  Reachability(TrackingContext context) {
    this.context = context;
  }

  /** Returns the newest commit that two commits both descend from. */
  Optional<ObjectId> mergeBase(ObjectId left, ObjectId right) throws IOException {
    var sides = new HashMap<ObjectId, Integer>();
    var queue = new PriorityQueue<>(NEWEST_FIRST);
    reach(left, LEFT, sides, queue);
    reach(right, RIGHT, sides, queue);
    while (!queue.isEmpty()) {
      context.query().checkCancelled();
      Header commit = queue.remove();
      int side = sides.getOrDefault(commit.id(), 0);
      if (side == (LEFT | RIGHT)) {
        return Optional.of(commit.id());
      }
      for (ObjectId parent : commit.parents()) {
        reach(parent, side, sides, queue);
      }
    }
    return Optional.empty();
  }

  /**
   * Returns a chain of commits from an old one to a tip, both included, that keeps to first parents
   * where it can. It is empty if the tip does not descend from the old commit.
   */
  List<Header> chain(ObjectId old, ObjectId tip) throws IOException {
    var seen = new HashSet<ObjectId>();
    var chain = new ArrayDeque<Header>();
    chain.push(context.objects().header(tip));
    while (!chain.isEmpty() && !chain.element().id().equals(old)) {
      context.query().checkCancelled();
      Optional<ObjectId> next =
          chain.element().parents().stream().filter(parent -> !seen.contains(parent)).findFirst();
      if (next.isPresent()) {
        seen.add(next.get());
        chain.push(context.objects().header(next.get()));
      } else {
        chain.pop();
      }
    }
    return List.copyOf(chain);
  }

  private void reach(ObjectId commit, int side, Map<ObjectId, Integer> sides, Queue<Header> queue)
      throws IOException {
    int known = sides.getOrDefault(commit, 0);
    if ((known | side) != known) {
      sides.put(commit, known | side);
      queue.add(context.objects().header(commit));
    }
  }
}
