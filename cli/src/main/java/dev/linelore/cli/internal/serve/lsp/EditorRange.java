package dev.linelore.cli.internal.serve.lsp;

import org.eclipse.lsp4j.Range;

/** The lines from one to another, counted from 1. */
record EditorRange(int first, int last) {

  /** A range that ends at the very start of a later line does not include that line. */
  static EditorRange of(Range range) {
    int first = Math.max(0, range.getStart().getLine());
    int end = Math.min(range.getEnd().getLine(), Integer.MAX_VALUE - 1);
    int last = range.getEnd().getCharacter() == 0 ? end - 1 : end;
    return new EditorRange(first + 1, Math.max(first, last) + 1);
  }

  boolean contains(int line) {
    return line >= first && line <= last;
  }
}
