package dev.linelore.blame.internal.syntax.language;

import dev.linelore.blame.internal.syntax.lexing.TextLines;
import dev.linelore.blame.internal.syntax.parsing.Grammar;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Chooses a language by a file's name. */
public final class Languages {
  private static final Set<String> LINE_ORIENTED =
      Language.kinds(
          "zsh fish ps1 bat cmd toml ini cfg conf properties env csv tsv mk makefile dockerfile gitignore gitattributes txt diff patch s asm gradle groovy");

  private static final Map<String, Optional<Language>> BY_EXTENSION = new ConcurrentHashMap<>();

  private Languages() {}

  /**
   * Returns a file's language; plain text if it is unknown, and nothing if its line ends then
   * matter.
   */
  public static Optional<Language> of(String path, TextLines text) {
    Optional<Language> named = named(extension(path));
    if (named.isEmpty() && text.size() > 0 && text.line(0).startsWith("#!")) {
      return text.line(0).matches(".*[/ ](ba|da|k)?sh\\b.*") ? named("sh") : Optional.empty();
    }
    return named.isPresent() || LINE_ORIENTED.contains(extension(path)) ? named : named("text");
  }

  /** Returns the language that a file's name alone shows. */
  public static Optional<Language> ofName(String path) {
    return named(extension(path));
  }

  /** Returns the language that files with an extension are in. */
  public static Optional<Language> named(String extension) {
    return BY_EXTENSION.computeIfAbsent(extension, key -> Optional.ofNullable(create(key)));
  }

  private static @Nullable Language create(String extension) {
    return switch (extension) {
      case "java" -> new Java();
      case "kt", "kts" -> new Kotlin();
      case "scala", "sc", "sbt" -> new Scala();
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
      case "php" -> new Php();
      case "sh", "bash", "ksh" -> new Shell();
      case "css", "scss", "less", "pcss", "postcss" -> new Css();
      case "md", "markdown" -> new Markdown();
      case "yml", "yaml" -> new Yaml();
      case "html", "htm", "vue", "svelte" -> new Html();
      case "text" -> new PlainText();
      default -> null;
    };
  }

  /** Returns the whole name of a file that has no extension. */
  private static String extension(String path) {
    int start = Math.max(path.lastIndexOf('.'), path.lastIndexOf('/')) + 1;
    return path.substring(start).toLowerCase(Locale.ROOT);
  }
}
