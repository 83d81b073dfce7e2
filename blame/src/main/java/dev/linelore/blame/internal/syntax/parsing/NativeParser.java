package dev.linelore.blame.internal.syntax.parsing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.linelore.blame.internal.syntax.lexing.Lexeme;
import dev.linelore.blame.internal.syntax.lexing.Lexer;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.treesitter.TSLanguage;
import org.treesitter.TSNode;
import org.treesitter.TSParser;

/**
 * Parses with one grammar, copies the tree and frees it at once. For one thread at a time.
 *
 * <p>The binding's own trees and cursors are freed only after a garbage collection, which their
 * native size does nothing to bring about. Hence the calls to the C functions beneath them.
 */
final class NativeParser extends TSParser {
  private static final long TIME_LIMIT_MICROS = 10_000_000;
  private static final int DEPTH_LIMIT = 2_000;

  private final Method parseString;
  private final Object handle;

  /** A node holds its start itself, and each call to C that takes a node is slow. */
  private final Field startOfNode;

  private final Map<Integer, String> kinds = new HashMap<>();
  private final Map<Integer, String> fields = new HashMap<>();

  NativeParser() {
    try {
      parseString =
          TSParser.class.getDeclaredMethod(
              "ts_parser_parse_string", long.class, long.class, String.class);
      parseString.setAccessible(true);
      Field pointer = TSParser.class.getDeclaredField("ptr");
      pointer.setAccessible(true);
      handle = pointer.get(this);
      startOfNode = TSNode.class.getDeclaredField("context0");
      startOfNode.setAccessible(true);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("not the tree-sitter binding that linelore was built for", e);
    }
  }

  void use(TSLanguage grammar) {
    if (!setLanguage(grammar)) {
      throw new LinkageError("the grammar is for another version of tree-sitter");
    }
    setTimeoutMicros(TIME_LIMIT_MICROS);
    fields.put(0, "");
  }

  Optional<SyntaxNode> read(SourceText source, byte[] ascii, Predicate<SyntaxNode> opaque) {
    long tree = parseToTree(new String(ascii, ISO_8859_1));
    if (tree == 0) {
      reset();
      return Optional.empty();
    }
    TSNode top = ts_tree_root_node(tree);
    long cursor = ts_tree_cursor_new(top);
    try {
      SyntaxNode root = SyntaxNode.root(source);
      if (ts_node_is_error(top)) {
        root.markBroken();
      }
      if (ts_node_has_error(top)) {
        root.markHoldsError();
      }
      copy(cursor, root, opaque);
      return Optional.of(root);
    } finally {
      ts_tree_cursor_delete(cursor);
      free_cursor(cursor);
      ts_tree_delete(tree);
    }
  }

  private long parseToTree(String text) {
    try {
      return (Long) parseString.invoke(null, handle, 0L, text);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("tree-sitter cannot be called", e);
    }
  }

  private void copy(long cursor, SyntaxNode root, Predicate<SyntaxNode> opaque) {
    if (!ts_tree_cursor_goto_first_child(cursor)) {
      return;
    }
    SyntaxNode parent = root;
    while (true) {
      SyntaxNode node = copyCurrent(cursor, parent);
      if (node.depth() > DEPTH_LIMIT) {
        node.markBroken();
      } else if (!opaque.test(node) && ts_tree_cursor_goto_first_child(cursor)) {
        parent = node;
        continue;
      }
      while (!ts_tree_cursor_goto_next_sibling(cursor)) {
        addHiddenText(parent, parent.end());
        if (parent.isRoot()) {
          return;
        }
        ts_tree_cursor_goto_parent(cursor);
        parent = parent.parent();
      }
    }
  }

  private SyntaxNode copyCurrent(long cursor, SyntaxNode parent) {
    TSNode current = ts_tree_cursor_current_node(cursor);
    int start = startOf(current);
    int end = ts_node_end_byte(current);
    String kind = kinds.computeIfAbsent(ts_node_symbol(current), symbol -> ts_node_type(current));
    String field =
        fields.computeIfAbsent(
            ts_tree_cursor_current_field_id(cursor),
            id -> ts_tree_cursor_current_field_name(cursor));
    addHiddenText(parent, start);
    SyntaxNode node = parent.add(kind, field, start, end);
    if (node.is("ERROR")) {
      node.markBroken();
    } else if (start == end && ts_node_is_missing(current)) {
      parent.markBroken();
    }
    return node;
  }

  private int startOf(TSNode node) {
    try {
      return startOfNode.getInt(node);
    } catch (IllegalAccessException e) {
      throw new LinkageError("tree-sitter cannot be called", e);
    }
  }

  /** Grammars hide some tokens. They become nodes whose kind is their text, like punctuation. */
  private static void addHiddenText(SyntaxNode parent, int until) {
    List<SyntaxNode> children = parent.children();
    int from = children.isEmpty() ? parent.start() : children.get(children.size() - 1).end();
    if (from < until) {
      for (Lexeme hidden : Lexer.CODE.split(from, parent.textBetween(from, until))) {
        if (!hidden.text().equals("\\")) {
          parent.add(hidden.text(), "", hidden.offset(), hidden.end());
        }
      }
    }
  }
}
