package dev.linelore.internal.location;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.internal.backend.Definition;
import dev.linelore.internal.backend.LineTracker;
import dev.linelore.internal.backend.SourceFile;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the lines that {@code -L :NAME} and {@code FILE::NAME} stand for. */
final class NamedRange {
  private static final int MOST_LISTED = 10;
  private static final int MOST_SUGGESTED = 3;
  private static final Pattern SEPARATOR = Pattern.compile("::|\\.|(?<=[^.:])#");

  /** What may be pasted with a name: a call's parentheses, or the id of a parametrised test. */
  private static final Pattern ARGUMENTS = Pattern.compile("(?<=.)(?:\\(.*\\)|\\[.*])$");

  private NamedRange() {}

  static LineRange of(String name, SourceFile file, LineTracker tracker) {
    if (name.isEmpty()) {
      throw invalid("the name is missing", "write FILE::NAME or -L :NAME");
    }
    return tracker
        .definitions(file)
        .map(definitions -> choose(name, file.path(), definitions))
        .orElseGet(() -> asGitDoes(name, file));
  }

  private static LineRange choose(String name, String path, List<Definition> definitions) {
    List<Definition> found = matches(name, definitions);
    if (found.isEmpty()) {
      found = matches(ARGUMENTS.matcher(name).replaceFirst(""), definitions);
    }
    if (found.isEmpty()) {
      throw invalid(
          path + " defines no '" + name + "'",
          definitions.isEmpty()
              ? "it has no functions or types; give a line number"
              : "the nearest names are " + nearest(name, definitions));
    }
    if (found.size() > 1) {
      boolean overloaded = found.stream().map(Definition::name).distinct().count() == 1;
      throw invalid(
          path + " defines '" + name + "' " + found.size() + " times: " + listed(found),
          overloaded ? "give the lines of one" : "give the whole name, or the lines");
    }
    return new LineRange(found.get(0).first(), found.get(0).last());
  }

  /** A whole qualified name wins over those that end so, and a class over its constructors. */
  private static List<Definition> matches(String name, List<Definition> definitions) {
    String wanted = dotted(name);
    List<Definition> whole =
        definitions.stream().filter(each -> each.qualifiedName().equals(wanted)).toList();
    List<Definition> ending =
        definitions.stream().filter(each -> each.qualifiedName().endsWith("." + wanted)).toList();
    Set<List<String>> names = ending.stream().map(Definition::name).collect(Collectors.toSet());
    return whole.isEmpty()
        ? ending.stream()
            .filter(each -> !names.contains(each.name().subList(0, each.name().size() - 1)))
            .toList()
        : whole;
  }

  private static String dotted(String name) {
    return SEPARATOR.matcher(name).replaceAll(".");
  }

  private static String listed(List<Definition> found) {
    return found.stream()
            .limit(MOST_LISTED)
            .map(each -> each.qualifiedName() + " at " + each.first() + "-" + each.last())
            .collect(Collectors.joining(", "))
        + (found.size() > MOST_LISTED ? " and more" : "");
  }

  /** Ranks by the likeness of the last part, and then of the whole name. */
  private static String nearest(String name, List<Definition> definitions) {
    String wanted = dotted(name);
    return definitions.stream()
        .map(Definition::qualifiedName)
        .distinct()
        .sorted(
            Comparator.comparingDouble(
                    (String each) -> -similarity(lastPart(wanted), lastPart(each)))
                .thenComparingDouble(each -> -similarity(wanted, each)))
        .limit(MOST_SUGGESTED)
        .collect(Collectors.joining(", "));
  }

  private static String lastPart(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  /**
   * Returns the share of letters, and of pairs of neighbouring letters, that two names both have.
   */
  private static double similarity(String one, String other) {
    Set<String> shared = fragments(one);
    Set<String> others = fragments(other);
    int total = shared.size() + others.size();
    shared.retainAll(others);
    return (double) shared.size() / total;
  }

  private static Set<String> fragments(String name) {
    String padded = " " + name.toLowerCase(Locale.ROOT) + " ";
    var fragments = new HashSet<String>();
    for (int i = 0; i + 1 < padded.length(); i++) {
      fragments.add(padded.substring(i, i + 1));
      fragments.add(padded.substring(i, i + 2));
    }
    return fragments;
  }

  /** Git's default rule: from the first heading that matches, to the line before the next one. */
  private static LineRange asGitDoes(String regex, SourceFile file) {
    List<String> lines = file.lines();
    for (Predicate<String> test : LineRange.tests(regex)) {
      int start = nextHeading(lines, 0);
      while (start < lines.size()) {
        int next = nextHeading(lines, start + 1);
        if (test.test(lines.get(start))) {
          return new LineRange(start + 1, next);
        }
        start = next;
      }
    }
    throw invalid(
        "no line of " + file.path() + " that starts with a letter, _ or $ matches '" + regex + "'",
        "there is no grammar for this kind of file; give /regex/ or a line number");
  }

  private static int nextHeading(List<String> lines, int from) {
    int index = from;
    while (index < lines.size() && !isHeading(lines.get(index))) {
      index++;
    }
    return index;
  }

  private static boolean isHeading(String line) {
    char first = line.isEmpty() ? ' ' : line.charAt(0);
    return (first < 128 && Character.isLetter(first)) || first == '_' || first == '$';
  }

  private static LineLoreException invalid(String message, String hint) {
    return new LineLoreException(ErrorCode.INVALID_LINE, message, hint);
  }
}
