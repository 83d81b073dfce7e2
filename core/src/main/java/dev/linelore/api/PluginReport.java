package dev.linelore.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The providers that were found, built-in or not. */
public interface PluginReport {
  /** Returns the strategies in the order that they run, then the adapters, then the caches. */
  List<Plugin> plugins();

  /** Returns what could not be loaded, and why. */
  List<String> warnings();

  /** A provider of one of the SPIs. */
  interface Plugin {
    /** Returns which SPI it provides. */
    Kind kind();

    /** Returns its id. */
    String id();

    /** Returns a strategy's declared cost, which sets its order. */
    OptionalInt cost();

    /** Returns the jar or class folder that it came from. */
    Optional<Path> jar();

    /** Returns the jar of the provider with the same id that this one replaced. */
    Optional<Path> replaces();
  }

  /** An SPI. */
  enum Kind {
    /** A way to find a commit's pull request. */
    STRATEGY,
    /** A forge's adapter. */
    ADAPTER,
    /** A place to keep answers. */
    CACHE
  }
}
