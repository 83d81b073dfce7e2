package dev.linelore.blame.internal.syntax.language;

import dev.linelore.blame.internal.syntax.lexing.TextLines;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Lines of a file that are in one language.
 *
 * @param end the line after the last
 */
public record Section(Language language, int start, int end) {
  private static final String OPENING = "\\s*<(script|style)\\b([^>]*)(>\\s*)?";
  private static final String LANGUAGE = "\\blang=[\"']?(\\w+)";

  /** Returns a file's sections: the script and style blocks of a page, and last the whole file. */
  public static List<Section> of(Language language, TextLines text) {
    List<Section> sections = language instanceof Html ? blocksOf(text) : new ArrayList<>();
    sections.add(new Section(language, 0, text.size()));
    return sections;
  }

  private static List<Section> blocksOf(TextLines page) {
    List<Section> blocks = new ArrayList<>();
    Pattern opening = Pattern.compile(OPENING);
    for (int line = 0; line < page.size(); line++) {
      Matcher tag = opening.matcher(page.line(line));
      if (tag.matches()) {
        var attributes = new StringBuilder(tag.group(2));
        while (!page.line(line).contains(">") && line + 1 < page.size()) {
          attributes.append(page.line(++line));
        }
        int start = line + 1;
        while (line < page.size() && !page.line(line).contains("</" + tag.group(1))) {
          line++;
        }
        Matcher named = Pattern.compile(LANGUAGE).matcher(attributes);
        String usual = tag.group(1).equals("style") ? "css" : "js";
        Optional<Language> language = Languages.named(named.find() ? named.group(1) : usual);
        if (language.isPresent() && line > start) {
          blocks.add(new Section(language.get(), start, line));
        }
      }
    }
    return blocks;
  }

  public boolean contains(int line) {
    return line >= start && line < end;
  }
}
