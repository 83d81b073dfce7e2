package dev.linelore.spi;

import java.net.URI;
import java.util.Optional;

/** A git remote, after {@code insteadOf} and SSH aliases, and without credentials. */
public interface Remote {
  /** Returns its name, such as {@code origin}. */
  String name();

  /** Returns its host in lower case; empty for a folder on this machine. */
  String host();

  /** Returns its path without outer slashes or {@code .git}, such as {@code acme/shop}. */
  String path();

  /** Returns the scheme, host and port of an HTTP remote; for SSH, {@code https://HOST}. */
  Optional<URI> webOrigin();

  /** Returns whether git reaches it by SSH, whose paths lack the sub-path of the forge's pages. */
  default boolean usesSsh() {
    return false;
  }
}
