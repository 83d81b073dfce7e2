package dev.linelore.blame.internal.syntax.alignment;

import dev.linelore.blame.internal.syntax.language.Language;
import dev.linelore.blame.internal.syntax.lexing.Lexer;
import dev.linelore.blame.internal.syntax.parsing.SyntaxNode;
import dev.linelore.blame.internal.syntax.tokens.Token;
import dev.linelore.blame.internal.syntax.tokens.TokenSequence;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the tokens of a function that may mean a variable of some name. */
final class VariableUses {
  private final TokenSequence tokens;
  private final Language language;
  private final Map<SyntaxNode, Map<String, List<Integer>>> byFunction = new HashMap<>();

  VariableUses(TokenSequence tokens, Language language) {
    this.tokens = tokens;
    this.language = language;
  }

  /** Returns, in order, the mentions of a name in the outermost function around a token. */
  List<Integer> around(int index, String name) {
    return namesAround(index).getOrDefault(name, List.of());
  }

  /** Returns whether the function around a token can look its variables up by name. */
  boolean isReflective(int index) {
    return language.locals().reflects(namesAround(index).keySet());
  }

  private Map<String, List<Integer>> namesAround(int index) {
    return language
        .locals()
        .functionOf(tokens.get(index).node())
        .map(function -> byFunction.computeIfAbsent(function, key -> namesIn(function, index)))
        .orElse(Map.of());
  }

  private Map<String, List<Integer>> namesIn(SyntaxNode function, int inside) {
    int first = inside;
    while (first > 0 && function.contains(tokens.get(first - 1).node())) {
      first--;
    }
    Map<String, List<Integer>> names = new HashMap<>();
    for (int i = first; i < tokens.size() && function.contains(tokens.get(i).node()); i++) {
      for (String name : namesOf(tokens.get(i))) {
        names.computeIfAbsent(name, key -> new ArrayList<>()).add(i);
      }
    }
    return names;
  }

  private List<String> namesOf(Token token) {
    String text = token.text();
    if (language.isLiteral(token.node())) {
      String literal = token.node().text();
      boolean mayInterpolate =
          literal.contains("{") || literal.contains("$") || literal.contains("\\(");
      return mayInterpolate ? Lexer.PROSE.texts(text) : List.of();
    }
    return language.locals().isMember(token.node()) ? List.of() : List.of(text);
  }
}
