package dev.linelore.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** What works in a repository, and how to get more. */
public interface HealthReport extends Report {
  /** Returns the version of the user's git, which only fetching needs. */
  Optional<String> gitVersion();

  /** Returns the repository's work tree or bare folder; nothing outside a repository. */
  Optional<Path> repository();

  /** Returns whether a commit-graph speeds up walks. */
  boolean commitGraph();

  /** Returns whether that commit-graph has changed-path filters. */
  boolean bloomFilter();

  /** Returns whether history is cut short. */
  boolean shallow();

  /** Returns whether objects were left out of the clone. */
  boolean partial();

  /** Returns the name of the remote in use. */
  Optional<String> remote();

  /** Returns that remote's host and project, such as {@code github.com/acme/shop}. */
  Optional<String> project();

  /** Returns the id of the adapter that recognised the remote. */
  Optional<String> platform();

  /** Returns where the token came from, such as {@code GH_TOKEN}; never the token. */
  Optional<String> tokenSource();

  /** Returns how many more requests the forge allows for now. */
  OptionalInt requestsLeft();

  /** Returns how many pull request refs are here. */
  int pullRefs();

  /** Returns the steps that would give better or faster answers, best first. */
  List<String> hints();
}
