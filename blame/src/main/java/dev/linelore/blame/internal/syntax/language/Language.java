package dev.linelore.blame.internal.syntax.language;

import dev.linelore.blame.internal.syntax.lexing.Lexeme;
import dev.linelore.blame.internal.syntax.lexing.LexicalSyntax;
import dev.linelore.blame.internal.syntax.parsing.Grammar;
import dev.linelore.blame.internal.syntax.parsing.SourceText;
import dev.linelore.blame.internal.syntax.parsing.SyntaxNode;
import dev.linelore.blame.internal.syntax.parsing.TokenTree;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One language's rules. The defaults suit a language with braces; whatever no rule excuses counts.
 *
 * <p>No rule has to know about precedence. Tokens are compared with their places in the tree, so
 * parentheses can be passed over: if they were needed, the tree is another without them.
 */
public abstract class Language {
  static final Set<String> OPENERS = kinds("( [ { <");
  static final Set<String> CLOSERS = kinds(") ] } >");

  private final @Nullable Grammar grammar;
  private final LexicalSyntax lexical;
  private final Set<String> blocks;
  private final Set<String> literals;
  private final Set<String> imports;
  private final Locals locals;

  /**
   * Takes node kinds, separated by spaces.
   *
   * @param blocks those whose children are statements or members
   * @param literals those whose text counts to the letter
   * @param imports those that may change places with their like
   */
  Language(
      @Nullable Grammar grammar,
      LexicalSyntax lexical,
      String blocks,
      String literals,
      String imports,
      Locals locals) {
    this.grammar = grammar;
    this.lexical = lexical;
    this.blocks = kinds(blocks);
    this.literals = kinds(literals);
    this.imports = kinds(imports);
    this.locals = locals;
  }

  static Set<String> kinds(String names) {
    return Set.of(names.split(" "));
  }

  /** Returns its grammar. A language without one is read as a {@link TokenTree}. */
  public final Optional<Grammar> grammar() {
    return Optional.ofNullable(grammar);
  }

  public final LexicalSyntax lexical() {
    return lexical;
  }

  /**
   * Returns the rules by which its tokens alone can be compared, if line ends mean nothing in it.
   */
  public final Optional<Language> withoutGrammar() {
    return grammar != null && lexical.has(LexicalSyntax.Feature.FREE_FORM)
        ? Optional.of(new FreeFormCode(this))
        : Optional.empty();
  }

  /** Returns what a parser is to read in place of a text, character for character. */
  public byte[] parserInput(SourceText source) {
    return source.ascii();
  }

  /**
   * A name that a statement imports, with its line, and the first and last lines of the statement.
   */
  public record ImportedName(String name, int line, int firstLine, int lastLine) {}

  /** Returns a tree's imports, in a language whose formatters merge and split them. */
  public List<ImportedName> importedNames(SyntaxNode root) {
    return List.of();
  }

  public final Locals locals() {
    return locals;
  }

  public final boolean isBlock(SyntaxNode node) {
    return node.isRoot() || node.isAny(blocks);
  }

  public final boolean isLiteral(SyntaxNode node) {
    return node.isAny(literals);
  }

  /**
   * Returns whether a node may change places with neighbours of which the same is true, as imports
   * may.
   */
  public boolean isUnordered(SyntaxNode node) {
    return node.isAny(imports);
  }

  /** Returns whether a node only wraps one other in punctuation, and so stands for it. */
  public boolean isWrapper(SyntaxNode node) {
    // (a.f)() calls a field, and a.f() a method; (a?.b).c fails where a?.b.c does not.
    return node.is("parenthesized_expression")
        && !node.field().equals("function")
        && !(node.kindBefore().isEmpty() && node.text().contains("?."));
  }

  /** Returns whether a leaf could be left out. Asked of no wrapper's punctuation. */
  public boolean isOptional(SyntaxNode leaf) {
    return isTrailingComma(leaf);
  }

  /** Returns one name for kinds that mean the same. */
  public String kindOf(SyntaxNode node) {
    return node.kind();
  }

  /** Returns whether the places of the tokens within a node count, beside their text. */
  public boolean hasShapesWithin(SyntaxNode node) {
    return true;
  }

  /** Returns one name for fields that mean the same. */
  public String fieldOf(SyntaxNode node) {
    return node.field();
  }

  public List<SyntaxNode> childrenOf(SyntaxNode node) {
    return node.children();
  }

  /** Returns a leaf or literal in the one spelling that all its equivalents share. */
  public List<Lexeme> spell(SyntaxNode leaf) {
    String text = leaf.text();
    return text.isBlank() && !isLiteral(leaf) ? List.of() : Lexeme.lines(leaf.start(), text);
  }

  /** Returns whether a comment is read by a tool that minds its spacing. */
  public boolean isDirective(String comment) {
    return comment.startsWith("#!");
  }

  /** Returns the marks that its formatters add or drop, beside brackets, quotes and separators. */
  public String volatileMarks() {
    return "";
  }

  /** Returns the words that its formatters add or drop. */
  public Set<String> volatileWords() {
    return Set.of();
  }

  /** Returns whether a space anywhere can have meaning, so that only its tree can tell. */
  public boolean allSpacesMatter() {
    return false;
  }

  /** Returns the characters near which a space may have meaning. */
  public String spaceSensitive() {
    return "\"'";
  }

  /** After an opener or another comma, a comma marks an empty place. */
  static boolean isTrailingComma(SyntaxNode leaf) {
    return leaf.is(",")
        && CLOSERS.contains(leaf.kindAfter())
        && !leaf.kindBefore().equals(",")
        && !OPENERS.contains(leaf.kindBefore());
  }

  static boolean isParenthesis(SyntaxNode leaf) {
    return leaf.is("(") || leaf.is(")");
  }

  static boolean hasOneOperand(SyntaxNode node) {
    return node.operands().size() == 1;
  }
}
