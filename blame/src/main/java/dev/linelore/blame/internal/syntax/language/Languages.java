package dev.linelore.blame.internal.syntax.language;

import dev.linelore.blame.internal.syntax.parsing.Grammar;
import dev.linelore.blame.internal.syntax.parsing.SourceText;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Chooses a language by a file's name. */
public final class Languages {
  private static final Set<String> LINE_ORIENTED =
      Language.kinds(
          "sh bash zsh fish ps1 bat cmd yml yaml toml ini cfg conf properties env csv tsv mk makefile dockerfile gitignore gitattributes txt diff patch s asm gradle groovy scala");

  private Languages() {}

  public static Optional<Language> of(String path) {
    return Optional.ofNullable(
        switch (extension(path)) {
          case "java" -> new Java();
          case "kt", "kts" -> new Kotlin();
          case "py", "pyi", "pyw" -> new Python();
          case "js", "jsx", "mjs", "cjs" -> new JavaScript(Grammar.JAVASCRIPT);
          case "ts", "mts", "cts" -> new JavaScript(Grammar.TYPESCRIPT);
          case "tsx" -> new JavaScript(Grammar.TSX);
          case "go" -> new Go();
          case "rs" -> new Rust();
          case "c" -> new CFamily(Grammar.C);
          case "h", "cc", "cpp", "cxx", "hh", "hpp", "hxx" -> new CFamily(Grammar.CPP);
          case "cs" -> new CSharp();
          case "rb", "rake", "gemspec", "gemfile", "rakefile" -> new Ruby();
          case "swift" -> new Swift();
          default -> null;
        });
  }

  /** For a file in no known language, returns whether its line ends are likely to have meaning. */
  public static boolean isLineOriented(String path, SourceText source) {
    return LINE_ORIENTED.contains(extension(path)) || source.text().startsWith("#!");
  }

  /** Returns the whole name of a file that has no extension. */
  private static String extension(String path) {
    int start = Math.max(path.lastIndexOf('.'), path.lastIndexOf('/')) + 1;
    return path.substring(start).toLowerCase(Locale.ROOT);
  }
}
