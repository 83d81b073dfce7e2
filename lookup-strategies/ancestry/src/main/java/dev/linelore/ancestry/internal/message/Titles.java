package dev.linelore.ancestry.internal.message;

import dev.linelore.api.Commit;
import org.jspecify.annotations.Nullable;

/** Finds a pull request's title in a message whose convention does not mark one. */
final class Titles {
  private Titles() {}

  /**
   * A merge has it on the first line of its body. Another commit's subject is the best there is.
   */
  static @Nullable String of(Commit commit, int number) {
    String subject = commit.subject();
    if (!subject.regionMatches(true, 0, "Merge", 0, 5) && !subject.contains("erge of #")) {
      return subject;
    }
    String listed = number + ": ";
    for (String line : commit.body().lines().toList()) {
      int reviewer = line.lastIndexOf(" r=");
      if (line.startsWith(listed) && reviewer > listed.length()) {
        return line.substring(listed.length(), reviewer);
      }
    }
    return commit
        .body()
        .lines()
        .findFirst()
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !line.startsWith("See merge request"))
        .orElse(null);
  }
}
