package dev.linelore.blame.internal.syntax.alignment;

import dev.linelore.blame.internal.syntax.language.Language;
import dev.linelore.blame.internal.syntax.language.Locals;
import dev.linelore.blame.internal.syntax.parsing.SyntaxNode;
import dev.linelore.blame.internal.syntax.tokens.Token;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Pairs the occurrences of renamed locals.
 *
 * <p>A rename stands if, in the outermost function, every mention of the old name became the new
 * name, the new name was not in use, all mentions mean a local, and what is declared is otherwise
 * unchanged.
 */
final class RenamedLocals {
  private final TokenPairs pairing;
  private final Locals locals;

  /** For each newer token that replaced one of the same shape, the token it replaced. */
  private final Map<Integer, Integer> replaced = new LinkedHashMap<>();

  private final VariableUses before;
  private final VariableUses after;

  private RenamedLocals(TokenPairs pairing, Language language) {
    this.pairing = pairing;
    this.locals = language.locals();
    this.before = new VariableUses(pairing.before, language);
    this.after = new VariableUses(pairing.after, language);
  }

  static void pair(TokenPairs pairing, Language language) {
    RenamedLocals renames = new RenamedLocals(pairing, language);
    renames.findReplacements();
    renames.pairConsistentOnes();
  }

  private void findReplacements() {
    int a = 0;
    for (int b = 0; b < pairing.after.size(); b++) {
      if (pairing.older(b) != TokenPairs.NONE) {
        a = pairing.older(b) + 1;
      } else if (a < pairing.before.size() && pairing.newer(a) == TokenPairs.NONE) {
        Token token = pairing.after.get(b);
        if (token.shape() == pairing.before.get(a).shape()) {
          replaced.put(b, a);
        }
        a++;
      }
    }
  }

  private void pairConsistentOnes() {
    BitSet judged = new BitSet();
    for (Map.Entry<Integer, Integer> replacement : replaced.entrySet()) {
      int b = replacement.getKey();
      int a = replacement.getValue();
      if (judged.get(b) || !locals.isVariable(pairing.after.get(b).node())) {
        continue;
      }
      String oldName = pairing.before.get(a).text();
      String newName = pairing.after.get(b).text();
      List<Integer> olds = before.around(a, oldName);
      List<Integer> newTokens = after.around(b, newName);
      newTokens.forEach(judged::set);
      boolean free = before.around(a, newName).isEmpty() && after.around(b, oldName).isEmpty();
      if (free && correspond(olds, newTokens) && !before.isReflective(a) && areLocal(newTokens)) {
        newTokens.forEach(
            index -> pairing.pair(Objects.requireNonNull(replaced.get(index)), index));
      }
    }
  }

  private boolean correspond(List<Integer> olds, List<Integer> newTokens) {
    if (olds.size() != newTokens.size()) {
      return false;
    }
    for (int i = 0; i < newTokens.size(); i++) {
      if (!olds.get(i).equals(replaced.get(newTokens.get(i)))
          || !locals.isVariable(pairing.before.get(olds.get(i)).node())
          || !locals.isVariable(pairing.after.get(newTokens.get(i)).node())) {
        return false;
      }
    }
    return true;
  }

  private boolean areLocal(List<Integer> mentions) {
    List<SyntaxNode> declarations = new ArrayList<>();
    List<SyntaxNode> uses = new ArrayList<>();
    for (int index : mentions) {
      SyntaxNode name = pairing.after.get(index).node();
      if (!locals.declares(name)) {
        uses.add(name);
      } else if (declaresTheSame(index)) {
        declarations.add(name);
      } else {
        return false;
      }
    }
    return uses.stream()
        .allMatch(
            use -> declarations.stream().anyMatch(declaration -> locals.reaches(declaration, use)));
  }

  /** A variable that gets another type or value as well as another name is another variable. */
  private boolean declaresTheSame(int declaration) {
    SyntaxNode statement = pairing.after.get(declaration).statement();
    for (int step : new int[] {-1, 1}) {
      for (int b = declaration; isIn(b, statement); b += step) {
        boolean renamed = replaced.containsKey(b) && mayBeRenamed(b);
        if (pairing.older(b) == TokenPairs.NONE && !renamed) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean isIn(int index, SyntaxNode statement) {
    return index >= 0
        && index < pairing.after.size()
        && pairing.after.get(index).statement().equals(statement);
  }

  private boolean mayBeRenamed(int index) {
    for (int mention : after.around(index, pairing.after.get(index).text())) {
      if (locals.declares(pairing.after.get(mention).node()) && replaced.containsKey(mention)) {
        return true;
      }
    }
    return false;
  }
}
