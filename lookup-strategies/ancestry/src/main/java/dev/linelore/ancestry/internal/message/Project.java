package dev.linelore.ancestry.internal.message;

import dev.linelore.spi.LookupRequest;
import dev.linelore.spi.Remote;
import java.util.Locale;
import java.util.Optional;

/** Whose pull requests are sought, as far as the remote tells. */
public record Project(String platform, String host, String path) {
  public static Project of(LookupRequest request) {
    Optional<Remote> remote = request.remote().filter(known -> !known.host().isEmpty());
    return new Project(
        request.platform().orElse(""),
        remote.map(Remote::host).orElse(""),
        remote.map(Remote::path).orElse("").toLowerCase(Locale.ROOT));
  }

  /** Returns whether a path may be this project's. A forge's sub-path is in some URLs only. */
  boolean mayBe(String other) {
    String theirs = "/" + other.toLowerCase(Locale.ROOT);
    return path.isEmpty() || theirs.endsWith("/" + path) || ("/" + path).endsWith(theirs);
  }

  boolean isOwnedByOtherThan(String owner) {
    return !path.isEmpty() && !path.startsWith(owner.toLowerCase(Locale.ROOT) + "/");
  }
}
