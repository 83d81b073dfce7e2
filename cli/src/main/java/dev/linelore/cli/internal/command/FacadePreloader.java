package dev.linelore.cli.internal.command;

import dev.linelore.api.LineLore;
import java.util.Map;

/**
 * Opens a facade on another core while the words are parsed, and throws it away. The first facade
 * of a process is slow, for opening jars and loading classes; the real one is then the second.
 */
final class FacadePreloader implements Runnable {
  private FacadePreloader() {}

  static void start() {
    var thread = new Thread(new FacadePreloader(), "linelore-preloader");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void run() {
    try (LineLore lineLore = LineLore.builder().environment(Map.of()).build()) {
      lineLore.plugins();
    } catch (RuntimeException | Error failure) {
      // The real facade meets the same, and reports it.
    }
  }
}
