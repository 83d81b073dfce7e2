package dev.linelore.blame.internal.git.process;

import java.util.List;
import java.util.stream.Stream;

/** A {@code git fetch} that changes nothing but what it is asked for, whatever is configured. */
final class FetchArguments {
  private static final List<String> WITHOUT_SIDE_EFFECTS =
      List.of(
          "-c",
          "fetch.writeCommitGraph=false",
          "fetch",
          "--quiet",
          "--no-tags",
          "--no-prune",
          "--no-prune-tags",
          "--no-write-fetch-head",
          "--no-auto-gc",
          "--recurse-submodules=no",
          "--refmap=");

  private FetchArguments() {}

  static List<String> of(List<String> settings, List<String> arguments) {
    return Stream.of(settings, WITHOUT_SIDE_EFFECTS, arguments).flatMap(List::stream).toList();
  }
}
