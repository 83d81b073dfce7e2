package dev.linelore.blame.internal.syntax.alignment;

import dev.linelore.blame.internal.syntax.language.Language;
import dev.linelore.blame.internal.syntax.parsing.NodeFilter;
import dev.linelore.blame.internal.syntax.parsing.SourceText;
import dev.linelore.blame.internal.syntax.parsing.SyntaxNode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.eclipse.jgit.diff.Edit;

/**
 * Two versions of a file with their unchanged members emptied, so that the parser reads little more
 * than what changed. Lines keep their numbers.
 *
 * <p>Members are guessed from blank lines and indentation. The trees then say whether each guess
 * was harmless, and those that were not are put back. The code next to a change always stays, since
 * it decides whether a comma or semicolon there is optional.
 */
public final class AbridgedVersions {
  private final SourceText before;
  private final SourceText after;
  private final Language language;
  private final List<Edit> edits;
  private final List<Gap> gaps;

  /** Lines that both versions have, from a line of each on. */
  private record Gap(int before, int after, int lines) {}

  /** One version, as far as it is worth parsing, and the parts of its tree not worth reading. */
  public record Side(SourceText source, NodeFilter nodeFilter) {}

  private AbridgedVersions(
      SourceText before, SourceText after, Language language, List<Edit> edits, List<Gap> gaps) {
    this.before = before;
    this.after = after;
    this.language = language;
    this.edits = edits;
    this.gaps = gaps;
  }

  public static AbridgedVersions of(SourceText before, SourceText after, Language language) {
    List<Edit> edits = ListDiff.between(before.lines(), after.lines());
    var gaps = new ArrayList<Gap>();
    var paragraphs = new MemberBoundaries(after, language);
    int shift = 0;
    int from = 0;
    for (int i = 0; i <= edits.size(); i++) {
      int until =
          i < edits.size() ? paragraphs.codeBefore(edits.get(i).getBeginB()) : after.lineCount();
      for (MemberBoundaries.Run run : paragraphs.wholeMembersWithin(from, until)) {
        gaps.add(new Gap(run.start() + shift, run.start(), run.end() - run.start()));
      }
      if (i < edits.size()) {
        from = paragraphs.codeFrom(edits.get(i).getEndB()) + 1;
        shift = edits.get(i).getEndA() - edits.get(i).getEndB();
      }
    }
    return new AbridgedVersions(before, after, language, edits, gaps);
  }

  public Side before() {
    var emptied = new BitSet();
    var changed = new BitSet();
    for (Gap gap : gaps) {
      emptied.set(gap.before(), gap.before() + gap.lines());
    }
    for (Edit edit : edits) {
      changed.set(Math.max(0, edit.getBeginA() - 1), edit.getEndA() + 1);
    }
    return side(before.without(emptied), changed);
  }

  public Side after() {
    var emptied = new BitSet();
    var changed = new BitSet();
    for (Gap gap : gaps) {
      emptied.set(gap.after(), gap.after() + gap.lines());
    }
    for (Edit edit : edits) {
      changed.set(Math.max(0, edit.getBeginB() - 1), edit.getEndB() + 1);
    }
    return side(after.without(emptied), changed);
  }

  private Side side(SourceText source, BitSet changed) {
    return new Side(source, new UnchangedParts(source, language, changed));
  }

  /** Returns this, if the tree of {@link #before} bears it out, or else a smaller one. */
  public AbridgedVersions checkedBefore(SyntaxNode root) {
    return checked(root, true);
  }

  /** Returns this, if the tree of {@link #after} bears it out, or else a smaller one. */
  public AbridgedVersions checkedAfter(SyntaxNode root) {
    return checked(root, false);
  }

  private AbridgedVersions checked(SyntaxNode root, boolean older) {
    var harmless = new ArrayList<Gap>();
    for (Gap gap : root.holdsError() ? List.<Gap>of() : gaps) {
      int indent = after.indentOf(gap.after());
      if (isBetweenMembers(root, older ? gap.before() : gap.after(), indent)) {
        harmless.add(gap);
      }
    }
    return harmless.size() == gaps.size()
        ? this
        : new AbridgedVersions(before, after, language, edits, harmless);
  }

  /** A gap may also be the end of what starts before it with less indentation, as in Python. */
  private boolean isBetweenMembers(SyntaxNode root, int line, int indent) {
    SourceText source = root.source();
    int offset = source.startOf(line);
    SyntaxNode holder = root;
    for (SyntaxNode child = root.lastChildBefore(offset);
        child != null
            && (child.end() > offset || source.indentOf(source.lineAt(child.start())) < indent);
        child = child.lastChildBefore(offset)) {
      if (child.isComment() || language.isLiteral(child)) {
        return false;
      }
      holder = child;
    }
    return language.locals().functionOf(holder.part("gap", offset, offset)).isEmpty();
  }
}
