package dev.linelore.ancestry.internal.message;

import dev.linelore.api.Commit;
import java.util.regex.Pattern;

/** Tells, by its name, the merge of a branch that pull requests are themselves merged into. */
public final class ReleaseMerges {
  private static final Pattern SUBJECT =
      Pattern.compile(
          "(?i)\\b(?:from|branch|in|merge) ['\"`]?(?:[\\w.-]++[/:])?"
              + "(?:dev(?:el(?:op(?:ment)?)?)?|next|staging|(?:un)?stable|beta|main|master"
              + "|release[\\w./-]*+|v?\\d++(?:\\.[\\dx]++)*+)['\"`]?(?: |$)");

  private ReleaseMerges() {}

  public static boolean isRelease(Commit merge, Mention mention) {
    return merge.parents().size() > 1
        && !mention.fromFork()
        && SUBJECT.matcher(merge.subject()).find();
  }
}
