package dev.linelore.it.accuracy;

import java.util.List;
import java.util.Optional;
import java.util.Random;

/** Small changes to a line that alter its meaning in any language. */
final class TokenEdits {
  private record Edit(String regex, String replacement) {}

  private static final List<Edit> EDITS =
      List.of(
          new Edit("\\b([A-Za-z_]\\w{4,})\\b", "$1s"),
          new Edit("(?<![\\w.#])([1-9]\\d*)(?![\\w.])", "$17"),
          new Edit(" == ", " != "),
          new Edit(" && ", " || "),
          new Edit(", [a-z]\\w*\\)", ")"));

  private TokenEdits() {}

  /** Returns the line with one edit, if any fits it. */
  static Optional<String> applyOne(String line, Random random) {
    List<String> results =
        EDITS.stream()
            .map(edit -> line.replaceFirst(edit.regex(), edit.replacement()))
            .filter(result -> !result.equals(line))
            .toList();
    return results.isEmpty()
        ? Optional.empty()
        : Optional.of(results.get(random.nextInt(results.size())));
  }
}
