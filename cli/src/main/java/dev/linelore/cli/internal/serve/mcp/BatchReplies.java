package dev.linelore.cli.internal.serve.mcp;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Gathers the replies to one line of input, and writes them once nothing on it is outstanding. A
 * batch, which the revision of 2025-03-26 allows, gets an array. Thread-safe.
 */
final class BatchReplies {
  private final boolean batch;
  private final Consumer<String> out;
  private final List<String> gathered = new ArrayList<>();
  private int outstanding;

  BatchReplies(boolean batch, Consumer<String> out) {
    this.batch = batch;
    this.out = out;
  }

  synchronized void expect() {
    outstanding++;
  }

  synchronized void add(String reply) {
    if (batch) {
      gathered.add(reply);
    } else {
      out.accept(reply);
    }
  }

  /** Ends one {@link #expect}, whether or not it brought a reply. */
  synchronized void settle() {
    if (--outstanding == 0 && !gathered.isEmpty()) {
      out.accept("[" + String.join(",", gathered) + "]");
    }
  }
}
