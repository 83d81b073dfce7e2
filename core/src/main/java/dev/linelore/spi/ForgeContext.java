package dev.linelore.spi;

/** What is lent to a {@link PlatformAdapter} for one question. Thread-safe. */
public interface ForgeContext {
  /** Returns the remote whose pull requests are meant. */
  Remote remote();

  /** Returns the user's settings. A plugin's own are under {@code linelore.ID.*}. */
  Settings settings();

  /** Returns the scheme, host and port of the forge's web pages, without a final slash. */
  String webOrigin();
}
