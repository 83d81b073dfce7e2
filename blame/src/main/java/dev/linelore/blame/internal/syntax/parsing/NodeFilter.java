package dev.linelore.blame.internal.syntax.parsing;

/** Chooses the parts of a syntax tree that are not worth copying out of native memory. */
public interface NodeFilter {
  /** Returns whether to leave out a node's children. Its ancestors are known, its siblings not. */
  boolean isOpaque(SyntaxNode node);

  /** Returns whether a node takes no part in the comparison. */
  boolean isIrrelevant(SyntaxNode node);
}
