package dev.linelore.internal.location;

import dev.linelore.api.CommitId;
import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.api.Location;
import dev.linelore.internal.backend.GitRepository;
import dev.linelore.internal.forge.Permalink;
import dev.linelore.spi.History;
import dev.linelore.spi.Remote;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Finds the revision and file that a forge's link means in this repository. */
final class PermalinkResolver {
  private PermalinkResolver() {}

  /** Returns a reading for each slash at which a known revision ends; at least one. */
  static List<ParsedLocation> of(Permalink link, Location location, GitRepository git) {
    String range =
        location
            .range()
            .or(link::range)
            .orElseThrow(
                () ->
                    new LineLoreException(
                        ErrorCode.INVALID_LINE,
                        "the link names no lines",
                        "add #L42 to it, or give -L RANGE"));
    boolean ours = git.remote().filter(remote -> isProject(link, remote)).isPresent();
    String text = link.revisionAndPath();
    var readings = new ArrayList<ParsedLocation>();
    for (int slash = text.indexOf('/'); slash > 0; slash = text.indexOf('/', slash + 1)) {
      String file = text.substring(slash + 1);
      String name = text.substring(0, slash);
      // A commit's id means the same in every fork and mirror; a branch's name does not.
      resolve(name, git)
          .filter(commit -> ours || commit.toString().startsWith(name))
          .ifPresent(
              commit ->
                  readings.add(
                      new ParsedLocation(
                          file,
                          range,
                          location.revision().or(() -> Optional.of(commit.toString())))));
    }
    if (readings.isEmpty()) {
      throw ours
          ? new LineLoreException(
              ErrorCode.UNKNOWN_REVISION,
              "this clone lacks the revision of '" + text + "'",
              "run `git fetch`, then try again")
          : new LineLoreException(
              ErrorCode.INVALID_REMOTE_URL,
              "the link is into "
                  + link.host()
                  + "/"
                  + link.project()
                  + ", which is not this repository's remote",
              "run it in a clone of that project, or choose the remote with --remote");
    }
    return readings;
  }

  private static Optional<CommitId> resolve(String name, GitRepository git) {
    History history = git.history();
    return git.remote()
        .flatMap(remote -> history.resolve("refs/remotes/" + remote.name() + "/" + name))
        .or(() -> history.resolve(name));
  }

  private static boolean isProject(Permalink link, Remote remote) {
    return ("/" + link.project().toLowerCase(Locale.ROOT))
        .endsWith("/" + remote.path().toLowerCase(Locale.ROOT));
  }
}
