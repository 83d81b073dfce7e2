package dev.linelore.blame.internal.syntax.tokens;

import dev.linelore.blame.internal.syntax.language.Language;
import dev.linelore.blame.internal.syntax.lexing.Lexer;
import dev.linelore.blame.internal.syntax.parsing.SyntaxNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** Puts neighbouring imports in one order, so that the order they were written in is not seen. */
final class ImportOrder {
  private ImportOrder() {}

  /** Sorts each run of imports. The commas in a run are dropped; its comments keep their order. */
  static List<SyntaxNode> sort(List<SyntaxNode> siblings, Language language) {
    if (!hasImport(siblings, language)) {
      return siblings;
    }
    List<SyntaxNode> sorted = new ArrayList<>();
    List<Map.Entry<String, SyntaxNode>> run = new ArrayList<>();
    for (SyntaxNode node : siblings) {
      if (language.isUnordered(node)) {
        run.add(Map.entry(keyOf(node), node));
      } else if (node.isComment()) {
        sorted.add(node);
      } else if (run.isEmpty() || !isSeparator(node)) {
        flush(run, sorted);
        sorted.add(node);
      }
    }
    flush(run, sorted);
    return sorted;
  }

  private static boolean hasImport(List<SyntaxNode> siblings, Language language) {
    for (SyntaxNode node : siblings) {
      if (language.isUnordered(node)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isSeparator(SyntaxNode node) {
    return node.is(",") || node.is(";") || node.kind().isBlank() || node.is("line_continuation");
  }

  private static void flush(List<Map.Entry<String, SyntaxNode>> run, List<SyntaxNode> sorted) {
    run.sort(Map.Entry.comparingByKey());
    for (Map.Entry<String, SyntaxNode> entry : run) {
      sorted.add(entry.getValue());
    }
    run.clear();
  }

  /** The key must not depend on layout, quotes or the order of the names within the import. */
  private static String keyOf(SyntaxNode node) {
    List<String> words = Lexer.PROSE.texts(node.text());
    words.removeIf(word -> !Lexer.hasWord(word));
    Collections.sort(words);
    return String.join(" ", words);
  }
}
