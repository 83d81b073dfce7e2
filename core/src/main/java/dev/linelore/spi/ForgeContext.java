package dev.linelore.spi;

import dev.linelore.api.CommitId;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;

/** What is given to a {@link PlatformAdapter} for one question. Thread-safe. */
public interface ForgeContext {
  /** Returns the remote whose pull requests are meant. */
  Remote remote();

  /** Returns the user's settings. A plugin's own are under {@code linelore.ID.*}. */
  Settings settings();

  /** Returns {@code linelore.HOST.NAME} for the remote's host. */
  default Optional<String> hostSetting(String name) {
    return settings().get("linelore." + remote().host() + "." + name);
  }

  /** Returns the scheme, host and port of the forge's web pages, without a final slash. */
  default String webOrigin() {
    return remote().webOrigin().map(URI::toString).orElse("https://" + remote().host());
  }

  /** Starts a client for the API at this base, unless {@code linelore.HOST.api} names another. */
  ForgeClient.Builder client(String usualApi);

  /**
   * Reads the nested mappings of a YAML file, in which a forge's own tool keeps its logins. All
   * values are texts. A file that cannot be read has none.
   */
  Json readLogins(Path file);

  /**
   * Runs a program on the user's {@code PATH}, for a few seconds at most, and returns what it
   * printed; nothing if it is missing, fails or prints nothing, or if linelore is offline.
   */
  Optional<String> outputOf(String program, String... arguments);

  /**
   * As {@link #outputOf}, for a program that reads a short text, as git's credential helpers do.
   */
  default Optional<String> replyOf(String input, String program, String... arguments) {
    return Optional.empty();
  }

  /** Returns the commit of this repository whose id starts with some digits, at least seven. */
  default Optional<CommitId> commit(String abbreviated) {
    return CommitId.parse(abbreviated);
  }

  /** Tells the user that part of a reply is missing, and why. That reply is then not cached. */
  default void warn(String message) {}
}
