package dev.linelore.cli.internal.serve.lsp;

import dev.linelore.api.Location;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One version of a document. Lines count from 1. Thread-safe.
 *
 * <p>The facade caches a range under its exact bounds. So a buffer is cut into fixed blocks: once
 * they have been traced together, any line is a cheap question about its block.
 */
final class Buffer {
  private static final int FEWEST_BLOCK_LINES = 16;
  private static final int MOST_BLOCKS = 64;
  private static final int LARGEST_READ_AHEAD = 1 << 20;
  private static final String EVERY_LINE = "1,";

  private final Path file;
  private final Optional<String> text;
  private final boolean edited;
  private final AtomicBoolean asked = new AtomicBoolean();
  private volatile boolean traced;
  private volatile boolean retired;
  private @Nullable SavedContents contents;

  private Buffer(Path file, Optional<String> text, boolean edited) {
    this.edited = edited;
    this.file = file;
    this.text = text;
  }

  static Buffer of(Path file, String text, boolean edited) {
    return new Buffer(file, Optional.of(text), edited);
  }

  /** Returns a document that is not open, which the facade reads from the work tree. */
  static Buffer saved(Path file) {
    return new Buffer(file, Optional.empty(), false);
  }

  Path file() {
    return file;
  }

  /** Returns whether it replaced an earlier text of the open document. */
  boolean isEdited() {
    return edited;
  }

  boolean has(int line) {
    return line >= 1 && (text.isEmpty() || line <= contents().lines());
  }

  Location line(int line) {
    return lines(line, line);
  }

  Location lines(int first, int last) {
    return withText(Location.of(file, first, last));
  }

  /** Returns the range that answers a line soonest. */
  Location around(int line) {
    return traced ? block((line - 1) / blockLines()) : line(line);
  }

  /** Returns whether its blocks have yet to be traced together, and are worth it. */
  boolean needsReadAhead() {
    return text.isPresent() && text.get().length() <= LARGEST_READ_AHEAD && !traced && !retired;
  }

  /** Returns true only the first time. */
  boolean isFirstQuestion() {
    return !asked.getAndSet(true);
  }

  /** Returns ranges, in order, that hold these lines as far as the buffer has them. */
  List<Location> blocks(int first, int last) {
    if (text.isEmpty()) {
      return List.of(whole());
    }
    int end = Math.min(last, contents().lines());
    return first > end
        ? List.of()
        : IntStream.rangeClosed((Math.max(first, 1) - 1) / blockLines(), (end - 1) / blockLines())
            .mapToObj(this::block)
            .toList();
  }

  Location whole() {
    return withText(Location.of(file, EVERY_LINE));
  }

  /** Returns the whole file as the last commit has it. */
  Location committed() {
    return Location.of(file, EVERY_LINE).at("HEAD");
  }

  void markTraced() {
    traced = true;
  }

  /** Notes that the editor has changed or closed it. */
  void retire() {
    retired = true;
  }

  boolean isRetired() {
    return retired;
  }

  private Location block(int index) {
    int size = blockLines();
    return lines(index * size + 1, Math.min(contents().lines(), (index + 1) * size));
  }

  private int blockLines() {
    return Math.max(FEWEST_BLOCK_LINES, contents().lines() / MOST_BLOCKS + 1);
  }

  private Location withText(Location location) {
    return text.isEmpty() ? location : location.withContents(contents().bytes());
  }

  /** Most versions are replaced by the next keystroke, unasked, so this waits for a question. */
  private synchronized SavedContents contents() {
    if (contents == null) {
      contents = new SavedContents(file, text.orElseThrow());
    }
    return contents;
  }
}
