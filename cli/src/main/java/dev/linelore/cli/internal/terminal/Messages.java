package dev.linelore.cli.internal.terminal;

import dev.linelore.api.LineLoreException;
import dev.linelore.api.Monitor;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongSupplier;

/** Standard error: warnings, errors, steps, and a line of progress that gives way to them. */
public final class Messages implements Monitor {
  private static final long DELAY_NANOS = 1_000_000_000;
  private static final long REDRAW_NANOS = 100_000_000;
  private static final String ERASE_LINE = "\r\033[K";

  private final Printer err;
  private final OutputDevice screen;
  private final boolean verbose;
  private final Set<String> warned = new HashSet<>();
  private final LongSupplier nanos;
  private long nextDraw;
  private boolean drawn;

  public Messages(Printer err, OutputDevice screen, boolean verbose) {
    this(err, screen, verbose, System::nanoTime);
  }

  Messages(Printer err, OutputDevice screen, boolean verbose, LongSupplier nanos) {
    this.nanos = nanos;
    this.nextDraw = nanos.getAsLong() + DELAY_NANOS;
    this.err = err;
    this.screen = screen;
    this.verbose = verbose;
  }

  /** Shows each warning once, however many answers carry it. */
  public synchronized void warn(List<String> warnings) {
    for (String warning : warnings) {
      if (warned.add(warning)) {
        line(screen.paint(Style.WARNING, "warning:") + " " + TerminalText.line(warning));
      }
    }
  }

  public void error(LineLoreException error) {
    line(screen.paint(Style.ERROR, "error:") + " " + TerminalText.line(error.getMessage()));
    line(screen.paint(Style.LINK, "hint:") + " " + TerminalText.line(error.hint()));
  }

  /** Prints a line that is already safe. */
  public synchronized void line(String text) {
    clearProgress();
    send(text + "\n");
  }

  /** Erases the progress, which returns only after another second without output. */
  public synchronized void clearProgress() {
    if (drawn) {
      send(ERASE_LINE);
      drawn = false;
    }
    nextDraw = nanos.getAsLong() + DELAY_NANOS;
  }

  @Override
  public void progress(String task, long done, long total) {
    if (screen.terminal()) {
      draw(task, done, total);
    }
  }

  @Override
  public void step(String description, Duration time) {
    if (verbose) {
      String millis = time.toMillis() + " ms";
      line(screen.paint(Style.DIM, TerminalText.padding(millis, 9) + millis + "  " + description));
    }
  }

  private synchronized void draw(String task, long done, long total) {
    long now = nanos.getAsLong();
    if (now - nextDraw >= 0) {
      String amount =
          total > 0 ? 100 * done / total + "% (" + done + "/" + total + ")" : Long.toString(done);
      send(
          ERASE_LINE
              + screen.paint(
                  Style.DIM,
                  TerminalText.fit(TerminalText.line(task) + ": " + amount, screen.columns() - 1)));
      drawn = true;
      nextDraw = now + REDRAW_NANOS;
    }
  }

  private void send(String text) {
    try {
      err.print(text);
      err.flush();
    } catch (Printer.ClosedPipeException | LineLoreException nowhereToSayIt) {
      // The answer still matters when standard error is closed.
    }
  }
}
