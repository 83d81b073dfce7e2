package dev.linelore.blame.internal.syntax.parsing;

import dev.linelore.blame.internal.syntax.lexing.Lexer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A syntax node, copied out of native memory. Kinds and fields are named by its grammar. */
public final class SyntaxNode {
  private final SourceText source;
  private final @Nullable SyntaxNode parent;
  private final String kind;
  private final String field;
  private final int start;
  private final int end;
  private final int depth;
  private List<SyntaxNode> children = List.of();
  private int index;
  private boolean broken;
  private boolean holdsError;

  private SyntaxNode(
      SourceText source,
      @Nullable SyntaxNode parent,
      String kind,
      String field,
      int start,
      int end) {
    this.source = source;
    this.parent = parent;
    this.kind = kind;
    this.field = field;
    this.start = start;
    this.end = end;
    this.depth = parent == null ? 0 : parent.depth + 1;
  }

  public static SyntaxNode root(SourceText source) {
    return new SyntaxNode(source, null, "root", "", 0, source.text().length());
  }

  /** Returns a node that has this one as its parent, but is not among its children. */
  public SyntaxNode part(String kind, int start, int end) {
    return new SyntaxNode(source, this, kind, "", start, end);
  }

  SyntaxNode add(String kind, String field, int start, int end) {
    SyntaxNode child = new SyntaxNode(source, this, kind, field, start, end);
    if (children.isEmpty()) {
      children = new ArrayList<>(4);
    }
    child.index = children.size();
    children.add(child);
    return child;
  }

  void markBroken() {
    broken = true;
  }

  /** Returns whether the parser had to guess at this node. */
  public boolean isBroken() {
    return broken;
  }

  void markHoldsError() {
    holdsError = true;
  }

  /** For a root, returns whether the parser had to guess anywhere. */
  public boolean holdsError() {
    return holdsError;
  }

  public SourceText source() {
    return source;
  }

  public String kind() {
    return kind;
  }

  public boolean is(String kind) {
    return this.kind.equals(kind);
  }

  public boolean isAny(Set<String> kinds) {
    return kinds.contains(kind);
  }

  /** Returns whether this is the given field of a parent of the given kind. */
  public boolean isField(String parentKind, String field) {
    return this.field.equals(field) && parent().is(parentKind);
  }

  public boolean isComment() {
    return kind.endsWith("comment");
  }

  public boolean isRoot() {
    return parent == null;
  }

  /** Returns this node's role in its parent, or the empty string. */
  public String field() {
    return field;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  public int depth() {
    return depth;
  }

  public String text() {
    return source.text().substring(start, end);
  }

  public String textBetween(int from, int to) {
    return source.text().substring(from, to);
  }

  public boolean contains(SyntaxNode other) {
    return start <= other.start && other.end <= end;
  }

  /** Returns the parent. The root is its own. */
  public SyntaxNode parent() {
    return parent == null ? this : parent;
  }

  /** Returns the nearest ancestor of one of the kinds, or else the root. */
  public SyntaxNode enclosing(Set<String> kinds) {
    SyntaxNode ancestor = parent();
    while (!ancestor.isRoot() && !ancestor.isAny(kinds)) {
      ancestor = ancestor.parent();
    }
    return ancestor;
  }

  public List<SyntaxNode> children() {
    return children;
  }

  /** Returns the last child that starts before an offset. */
  public @Nullable SyntaxNode lastChildBefore(int offset) {
    int low = 0;
    int high = children.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (children.get(middle).start < offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low == 0 ? null : children.get(low - 1);
  }

  /** Returns the children that are neither comments nor punctuation. */
  public List<SyntaxNode> operands() {
    List<SyntaxNode> operands = new ArrayList<>();
    for (SyntaxNode child : children) {
      if (!child.isComment() && Lexer.hasWord(child.kind)) {
        operands.add(child);
      }
    }
    return operands;
  }

  public boolean hasChild(String kind) {
    for (SyntaxNode child : children) {
      if (child.is(kind)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the kind of the sibling before this one, comments aside, or the empty string. */
  public String kindBefore() {
    return neighbourKind(-1);
  }

  /** Returns the kind of the sibling after this one, comments aside, or the empty string. */
  public String kindAfter() {
    return neighbourKind(1);
  }

  private String neighbourKind(int step) {
    List<SyntaxNode> siblings = parent().children;
    for (int i = index + step; i >= 0 && i < siblings.size(); i += step) {
      if (!siblings.get(i).isComment()) {
        return siblings.get(i).kind;
      }
    }
    return "";
  }
}
