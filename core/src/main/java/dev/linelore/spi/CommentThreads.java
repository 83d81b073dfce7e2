package dev.linelore.spi;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Groups a flat list of review comments, as most forges give them, into threads. */
public final class CommentThreads {
  private CommentThreads() {}

  /**
   * Returns the threads, each with its first comment first. The comments must be oldest first.
   *
   * @param id a comment's number
   * @param parent the number of the comment that it replies to, at any depth; missing for a first
   */
  public static List<List<Json>> of(
      List<Json> comments, UnaryOperator<Json> id, UnaryOperator<Json> parent) {
    var threads = new LinkedHashMap<Optional<Long>, List<Json>>();
    var firstOf = new HashMap<Optional<Long>, Optional<Long>>();
    for (Json comment : comments) {
      Optional<Long> own = id.apply(comment).number();
      Optional<Long> above = parent.apply(comment).number();
      Optional<Long> first = above.isPresent() ? firstOf.getOrDefault(above, above) : own;
      firstOf.put(own, first);
      threads.computeIfAbsent(first, key -> new ArrayList<>()).add(comment);
    }
    return List.copyOf(threads.values());
  }
}
