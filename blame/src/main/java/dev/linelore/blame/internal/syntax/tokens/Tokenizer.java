package dev.linelore.blame.internal.syntax.tokens;

import dev.linelore.blame.internal.syntax.language.Language;
import dev.linelore.blame.internal.syntax.lexing.Lexeme;
import dev.linelore.blame.internal.syntax.lexing.Lexer;
import dev.linelore.blame.internal.syntax.parsing.SourceText;
import dev.linelore.blame.internal.syntax.parsing.SyntaxNode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;

/** Walks a syntax tree, without recursion, and keeps what its language does not ignore. */
final class Tokenizer {
  private final SourceText source;
  private final TokenSequence code;
  private final CommentWords comments;
  private final Language language;

  private final Deque<Visit> path = new ArrayDeque<>();

  /** The nodes entered since the last token, which the next one starts. */
  private long opened;

  /** Whether a block has ended since the last token: what ends with a block is not its shape. */
  private boolean sealed;

  Tokenizer(TokenizedFile reading, Language language) {
    this.source = reading.source();
    this.code = reading.code();
    this.comments = new CommentWords(source, reading.comments(), language);
    this.language = language;
  }

  void read(SyntaxNode root) {
    path.push(new Visit(root, Form.BLOCK, "", "", root, root.isBroken()));
    while (!path.isEmpty()) {
      Visit visit = path.element();
      if (visit.children.hasNext()) {
        enter(visit.children.next(), visit);
      } else {
        leave(path.pop());
      }
    }
  }

  private void enter(SyntaxNode node, Visit parent) {
    if (node.isComment()) {
      comments.read(node);
    } else if (isPunctuationOfWrapper(node, parent)
        || (node.children().isEmpty() && language.isOptional(node))) {
      boolean opens = node.is("(") || node.is("{") || node.is("|");
      code.tie(source.lineAt(node.start()), opens ? code.size() : code.size() - 1);
    } else {
      descend(node, parent);
    }
  }

  private static boolean isPunctuationOfWrapper(SyntaxNode node, Visit parent) {
    return parent.form == Form.WRAPPER && !Lexer.hasWord(node.kind());
  }

  private void descend(SyntaxNode node, Visit parent) {
    String field = parent.form == Form.WRAPPER ? parent.field : language.fieldOf(node);
    SyntaxNode statement = parent.form == Form.BLOCK ? node : parent.statement;
    boolean doubtful = parent.doubtful || node.isBroken();
    Form form = formOf(node);
    String kind =
        switch (form) {
          case WRAPPER -> parent.kind;
          case BLOCK -> "";
          case PLAIN -> language.kindOf(node);
        };
    Visit visit = new Visit(node, form, kind, field, statement, doubtful);
    path.push(visit);
    if (form == Form.PLAIN) {
      opened = Token.mix(Token.mix(Token.mix(opened, parent.kind), field), kind);
      opened = Token.mix(opened, operatorOf(node));
    }
    if (node.children().isEmpty()) {
      for (Lexeme lexeme : language.spell(node)) {
        int line = source.lineAt(lexeme.offset());
        code.add(
            new Token(
                lexeme.text(),
                line,
                node,
                statement,
                parent.shaped ? Token.mix(opened, kind) : 0,
                doubtful));
        opened = 0;
        sealed = false;
      }
    }
  }

  private Form formOf(SyntaxNode node) {
    if (!node.children().isEmpty() && language.isWrapper(node)) {
      return Form.WRAPPER;
    }
    return language.isBlock(node) ? Form.BLOCK : Form.PLAIN;
  }

  private static String operatorOf(SyntaxNode node) {
    List<SyntaxNode> children = node.children();
    for (int i = 1; i < children.size() - 1; i++) {
      if (children.get(i).field().equals("operator")) {
        return children.get(i).kind();
      }
    }
    return "";
  }

  private void leave(Visit visit) {
    if (code.size() == visit.tokensBefore) {
      opened = visit.openedBefore;
    } else if (visit.form == Form.BLOCK) {
      sealed = true;
    } else if (visit.form == Form.PLAIN && !sealed && visit.shaped) {
      code.get(code.size() - 1).close(visit.kind);
    }
  }

  private enum Form {
    PLAIN,
    WRAPPER,
    BLOCK
  }

  /** A node being walked. A wrapper has its parent's kind, and hands its field on to its child. */
  private final class Visit {
    final Form form;
    final String kind;
    final String field;
    final SyntaxNode statement;
    final boolean doubtful;
    final boolean shaped;
    final Iterator<SyntaxNode> children;
    final int tokensBefore = code.size();
    final long openedBefore = opened;

    Visit(
        SyntaxNode node,
        Form form,
        String kind,
        String field,
        SyntaxNode statement,
        boolean doubtful) {
      this.form = form;
      this.kind = kind;
      this.field = field;
      this.statement = statement;
      this.doubtful = doubtful;
      this.shaped = (path.isEmpty() || path.element().shaped) && language.hasShapesWithin(node);
      this.children = ImportOrder.sort(language.childrenOf(node), language).iterator();
    }
  }
}
