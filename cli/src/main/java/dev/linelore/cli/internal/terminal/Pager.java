package dev.linelore.cli.internal.terminal;

import dev.linelore.api.Monitor;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Standard output, through the user's pager if it is a terminal. The pager starts with the first
 * text, so progress shows until then and an early error needs no key to dismiss it.
 */
public final class Pager implements AutoCloseable {
  /** Git names the pager. If that is not installed (status 127), the text is shown plainly. */
  private static final String SCRIPT =
      """
      trap : INT
      pager=$(git var GIT_PAGER 2>/dev/null) || pager=${GIT_PAGER-${PAGER-less}}
      (eval "${pager:-cat}")
      [ $? -ne 127 ] || exec cat
      """;

  private final Supplier<Printer> direct;
  private final Map<String, String> environment;
  private final Path directory;
  private final Thread onExit = new Thread(this::await);
  private boolean wanted;
  private volatile @Nullable Running running;

  /** The supplier gives standard output itself, with the line of progress out of its way. */
  public Pager(
      boolean wanted, Supplier<Printer> direct, Map<String, String> environment, Path directory) {
    this.wanted = wanted;
    this.direct = direct;
    this.environment = environment;
    this.directory = directory;
  }

  /** Prints at once. If the user has left the pager, this throws as a closed pipe does. */
  public void print(String text) {
    Printer out = direct.get();
    if (wanted && !text.isEmpty()) {
      wanted = false;
      start();
    }
    Running pager = running;
    out = pager == null ? out : pager.input();
    out.print(text);
    out.flush();
  }

  /** Returns a monitor that is silent once the pager has the screen, and cancels when it ends. */
  public Monitor around(Monitor monitor) {
    return new Monitor() {
      @Override
      public void progress(String task, long done, long total) {
        if (running == null) {
          monitor.progress(task, done, total);
        }
      }

      @Override
      public void step(String description, Duration time) {
        monitor.step(description, time);
      }

      @Override
      public boolean isCancelled() {
        return hasEnded() || monitor.isCancelled();
      }
    };
  }

  /** Returns whether the user has left the pager. */
  public boolean hasEnded() {
    Running pager = running;
    return pager != null && !pager.process().isAlive();
  }

  /** Waits until the user has left the pager. */
  @Override
  public void close() {
    await();
  }

  private void start() {
    var builder =
        new ProcessBuilder("/bin/sh", "-c", SCRIPT)
            .directory(directory.toFile())
            .redirectOutput(ProcessBuilder.Redirect.INHERIT)
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().putAll(environment);
    builder.environment().putIfAbsent("LESS", "FRX");
    builder.environment().putIfAbsent("LV", "-c");
    try {
      Process process = builder.start();
      running = new Running(process, new Printer(process.getOutputStream()));
      // After Ctrl-C the pager must not be left to fight the shell for the terminal.
      Runtime.getRuntime().addShutdownHook(onExit);
    } catch (IOException noShell) {
      // Without a shell there is no pager, and the text goes straight to the terminal.
    }
  }

  private void await() {
    Running pager = running;
    if (pager != null) {
      try {
        pager.process().getOutputStream().close();
      } catch (IOException leftEarly) {
        // The user has read enough.
      }
      pager.process().onExit().join();
    }
  }

  private record Running(Process process, Printer input) {}
}
