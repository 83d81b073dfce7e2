package dev.linelore.blame.internal.syntax.language;

import dev.linelore.blame.internal.syntax.lexing.Lexeme;
import dev.linelore.blame.internal.syntax.lexing.LexicalSyntax;
import dev.linelore.blame.internal.syntax.lexing.LexicalSyntax.Feature;
import dev.linelore.blame.internal.syntax.parsing.Grammar;
import dev.linelore.blame.internal.syntax.parsing.SyntaxNode;
import java.util.List;

/** Shell scripts, read as Bash. */
final class Shell extends Language {
  Shell() {
    super(
        Grammar.BASH,
        LexicalSyntax.of(Feature.HEREDOCS, Feature.SPACED_COMMENTS)
            .lineComment("#")
            .longString("\"")
            .rawString("'", "'"),
        "compound_statement do_group if_statement elif_clause else_clause case_statement case_item subshell",
        "string_content raw_string ansi_c_string heredoc_body heredoc_content regex",
        "",
        Locals.NONE);
  }

  @Override
  public boolean isOptional(SyntaxNode leaf) {
    SyntaxNode parent = leaf.parent();
    return (leaf.is(";") && !parent.is("c_style_for_statement"))
        || (leaf.is(";;") && parent.kindAfter().equals("esac"))
        || (leaf.is("(") && parent.is("case_item"));
  }

  @Override
  public String kindOf(SyntaxNode node) {
    return node.is("`") ? (node.kindBefore().isEmpty() ? "$(" : ")") : node.kind();
  }

  @Override
  public List<Lexeme> spell(SyntaxNode leaf) {
    return leaf.is("`") ? List.of(new Lexeme(leaf.start(), kindOf(leaf))) : super.spell(leaf);
  }

  @Override
  public String volatileMarks() {
    return "`$";
  }

  @Override
  public boolean allSpacesMatter() {
    return true;
  }
}
