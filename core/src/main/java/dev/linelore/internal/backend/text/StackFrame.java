package dev.linelore.internal.backend.text;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A line of a stack trace or of a compiler's output, as Python, Node, Go, Rust, Ruby, .NET, tsc or
 * Java print it.
 *
 * @param file the path as printed; for Java, the folders of the package and the file's name
 * @param inPackage whether the path starts at some source folder, as Java's does
 */
public record StackFrame(String file, String line, boolean inPackage) {
  private static final int LONGEST = 2000;

  private static final Pattern JAVA =
      Pattern.compile(
          "at (?:\\S*/)?((?:[\\w$]+\\.)*)[\\w$]+\\.[^\\s.(]+ ?\\(([^\\s():/\\\\]+\\.(?:java|kt|scala|groovy)):(\\d+)\\).*");

  /** Each has the file as its first group, and the line as its second. */
  private static final List<Pattern> OTHERS =
      Stream.of(
              "File \"(.+)\", line (\\d+).*",
              "at .* in (.+):line (\\d+)",
              "at .*? \\((.+?):(\\d+)(?::\\d+)?\\)(?: \\{)?",
              "(?:at(?: async)?|from|-->|.*panicked at) (.+?):(\\d+)(?::.*)?",
              "(.+?):(\\d+)(?: \\+0x\\p{XDigit}+|:in [`'].*)",
              "([^:]+|\\w:[^:]+)\\((\\d+),\\d+\\)(?::.*)?")
          .map(Pattern::compile)
          .toList();

  /** Returns the frame, if the text is one. */
  public static Optional<StackFrame> parse(String pasted) {
    String text = SavedText.trim(pasted);
    if (text.length() > LONGEST) {
      return Optional.empty();
    }
    Matcher java = JAVA.matcher(text);
    if (java.matches()) {
      return Optional.of(
          new StackFrame(java.group(1).replace('.', '/') + java.group(2), java.group(3), true));
    }
    return OTHERS.stream()
        .map(pattern -> pattern.matcher(text))
        .filter(Matcher::matches)
        .findFirst()
        .map(frame -> new StackFrame(frame.group(1), frame.group(2), false));
  }
}
