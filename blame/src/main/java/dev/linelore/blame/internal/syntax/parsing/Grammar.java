package dev.linelore.blame.internal.syntax.parsing;

import java.util.Locale;
import org.treesitter.TSLanguage;
import org.treesitter.TreeSitterBash;
import org.treesitter.TreeSitterC;
import org.treesitter.TreeSitterCSharp;
import org.treesitter.TreeSitterCpp;
import org.treesitter.TreeSitterGo;
import org.treesitter.TreeSitterJava;
import org.treesitter.TreeSitterJavascript;
import org.treesitter.TreeSitterKotlin;
import org.treesitter.TreeSitterPhp;
import org.treesitter.TreeSitterPython;
import org.treesitter.TreeSitterRuby;
import org.treesitter.TreeSitterRust;
import org.treesitter.TreeSitterScala;
import org.treesitter.TreeSitterSwift;
import org.treesitter.TreeSitterTsx;
import org.treesitter.TreeSitterTypescript;

/** The tree-sitter grammars, each named as its native library is. */
public enum Grammar {
  BASH,
  C,
  CPP,
  C_SHARP,
  GO,
  JAVA,
  JAVASCRIPT,
  KOTLIN,
  PHP,
  PYTHON,
  RUBY,
  RUST,
  SCALA,
  SWIFT,
  TSX,
  TYPESCRIPT;

  String library() {
    return "tree-sitter-" + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  TSLanguage load() {
    return switch (this) {
      case BASH -> new TreeSitterBash();
      case PHP -> new TreeSitterPhp();
      case SCALA -> new TreeSitterScala();
      case C -> new TreeSitterC();
      case CPP -> new TreeSitterCpp();
      case C_SHARP -> new TreeSitterCSharp();
      case GO -> new TreeSitterGo();
      case JAVA -> new TreeSitterJava();
      case JAVASCRIPT -> new TreeSitterJavascript();
      case KOTLIN -> new TreeSitterKotlin();
      case PYTHON -> new TreeSitterPython();
      case RUBY -> new TreeSitterRuby();
      case RUST -> new TreeSitterRust();
      case SWIFT -> new TreeSitterSwift();
      case TSX -> new TreeSitterTsx();
      case TYPESCRIPT -> new TreeSitterTypescript();
    };
  }
}
