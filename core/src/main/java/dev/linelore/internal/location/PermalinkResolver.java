package dev.linelore.internal.location;

import dev.linelore.api.CommitId;
import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.api.Location;
import dev.linelore.internal.backend.GitRepository;
import dev.linelore.internal.forge.Permalink;
import dev.linelore.internal.forge.http.WebAddress;
import dev.linelore.internal.session.Session;
import dev.linelore.spi.History;
import dev.linelore.spi.Remote;
import dev.linelore.spi.SourceLink;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the revision and file that a forge's link means in this repository. */
final class PermalinkResolver {
  private PermalinkResolver() {}

  /** Returns a reading for each slash at which a known revision ends; at least one. */
  static List<ParsedLocation> of(Location location, Session session) {
    Optional<SourceLink> known =
        WebAddress.parse(location.name().replace(" ", "%20"))
            .flatMap(url -> session.forge().forge().flatMap(forge -> forge.sourceLink(url)));
    if (known.isPresent()) {
      var link =
          new Permalink(
              "", "", known.get().revision() + "/" + known.get().path(), known.get().range());
      return of(link, session.repository().remote(), location, session);
    }
    Permalink link =
        Permalink.parse(location.name())
            .orElseThrow(
                () ->
                    new LineLoreException(
                        ErrorCode.INVALID_REMOTE_URL,
                        "the link is not to a file of this repository's remote",
                        "run it in a clone of that project, or give FILE:LINE"));
    return of(link, remoteOf(link, session), location, session);
  }

  private static List<ParsedLocation> of(
      Permalink link, Optional<Remote> remote, Location location, Session session) {
    GitRepository git = session.repository();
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
    boolean ours = remote.isPresent();
    String text = link.revisionAndPath();
    var readings = new ArrayList<ParsedLocation>();
    for (int slash = text.indexOf('/'); slash > 0; slash = text.indexOf('/', slash + 1)) {
      String file = text.substring(slash + 1);
      String name = text.substring(0, slash);
      // A commit's id means the same in every fork and mirror; a branch's name does not.
      resolve(name, remote, git.history())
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

  private static Optional<CommitId> resolve(String name, Optional<Remote> remote, History history) {
    return remote
        .flatMap(found -> history.resolve("refs/remotes/" + found.name() + "/" + name))
        .or(() -> history.resolve(name));
  }

  /** The forge's own links settle it where its pages are not at the remote's address. */
  private static Optional<Remote> remoteOf(Permalink link, Session session) {
    GitRepository git = session.repository();
    String project = ("/" + link.project() + "/").toLowerCase(Locale.ROOT);
    boolean onChosen =
        session
            .forge()
            .pullRequestUrl(1)
            .filter(
                page ->
                    link.host().equalsIgnoreCase(page.getHost())
                        && page.getPath().toLowerCase(Locale.ROOT).startsWith(project))
            .isPresent();
    return onChosen
        ? git.remote()
        : Stream.concat(git.remote().stream(), git.otherRemotes().stream())
            .filter(
                remote ->
                    remote.path().equalsIgnoreCase(link.project())
                        && mayBeOneForge(remote.host(), link.host()))
            .findFirst();
  }

  /** SSH may go to a sibling of the web host, or to an alias that names no domain. */
  private static boolean mayBeOneForge(String remote, String web) {
    return !remote.contains(".") || domain(remote).equals(domain(web));
  }

  private static String domain(String host) {
    return host.substring(host.lastIndexOf('.', host.lastIndexOf('.') - 1) + 1);
  }
}
