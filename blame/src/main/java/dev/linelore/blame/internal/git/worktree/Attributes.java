package dev.linelore.blame.internal.git.worktree;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.linelore.blame.internal.git.config.Glob;
import dev.linelore.blame.internal.git.io.GitFiles;
import dev.linelore.blame.internal.git.objects.content.FileText;
import dev.linelore.internal.backend.Configuration;
import dev.linelore.internal.backend.GitRepository;
import dev.linelore.internal.backend.RepositoryLocation;
import dev.linelore.internal.backend.text.QuotedPath;
import dev.linelore.internal.backend.text.SavedText;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The gitattributes(5) that bear on a file's text. Line ends need no undoing, and filters are
 * programs, which are never run.
 */
final class Attributes {
  private static final String IDENT = "ident";
  private static final String WORK_TREE_ENCODING = "working-tree-encoding";
  private static final String ENCODING = "encoding";
  private static final String FILTER = "filter";

  /** Git passes over longer lines. */
  private static final int LONGEST_LINE = 2048;

  private boolean ident;
  private final Map<String, String> values = new HashMap<>();

  /** Reads those of a path, from the weakest file to the strongest. */
  Attributes(GitRepository repository, String path) {
    RepositoryLocation location = repository.location();
    read(location.root().resolve(usersFile(repository.configuration())), path);
    int folderEnd = 0;
    do {
      Path file = location.root().resolve(path.substring(0, folderEnd) + ".gitattributes");
      if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
        read(file, path.substring(folderEnd));
      }
      folderEnd = path.indexOf('/', folderEnd) + 1;
    } while (folderEnd > 0);
    read(location.commonDir().resolve("info/attributes"), path);
  }

  /** Returns a file as git would store it. An editor's buffer may be UTF-8 already. */
  byte[] stored(byte[] checkedOut) {
    byte[] bytes = checkedOut;
    Optional<Charset> charset = value(WORK_TREE_ENCODING).flatMap(SavedText::charset);
    if (charset.isPresent()
        && (FileText.isBinary(bytes) || !SavedText.isUtf8(bytes))
        && SavedText.wideCharset(bytes).isEmpty()) {
      bytes = new String(bytes, charset.get()).getBytes(UTF_8);
    }
    return ident
        ? new String(bytes, ISO_8859_1)
            .replaceAll("\\$Id:[^$\n]*+\\$", "\\$Id\\$")
            .getBytes(ISO_8859_1)
        : bytes;
  }

  /** Returns the code page in which the file is stored, as gitk would show it. */
  Optional<Charset> encoding() {
    return value(ENCODING).or(() -> value(WORK_TREE_ENCODING)).flatMap(SavedText::charset);
  }

  /** Returns the name of the filter that git runs the file through. */
  Optional<String> filter() {
    return value(FILTER);
  }

  private Optional<String> value(String attribute) {
    return Optional.ofNullable(values.get(attribute)).filter(value -> !value.isEmpty());
  }

  private static Path usersFile(Configuration configuration) {
    List<Path> named = configuration.paths("core.attributesFile");
    String usual = configuration.home().resolve(".config").toString();
    return named.isEmpty()
        ? Path.of(configuration.variable("XDG_CONFIG_HOME").orElse(usual), "git", "attributes")
        : named.get(named.size() - 1);
  }

  private void read(Path file, String path) {
    if (!file.toFile().canRead()) {
      return;
    }
    for (String line : SavedText.entries(GitFiles.bytes(file.toFile()))) {
      if ((line.contains(IDENT) || line.contains(ENCODING) || line.contains(FILTER))
          && !line.startsWith("#")
          && line.length() < LONGEST_LINE) {
        apply(line.replace('\t', ' '), path);
      }
    }
  }

  private void apply(String line, String path) {
    int end = line.indexOf(' ', QuotedPath.end(line, 0));
    if (end < 0 || !matches(QuotedPath.unquoted(line.substring(0, end)), path)) {
      return;
    }
    for (String word : line.substring(end).split(" ", -1)) {
      boolean unset = word.startsWith("-") || word.startsWith("!");
      String[] parts = word.substring(unset ? 1 : 0).split("=", 2);
      if (parts[0].equals(IDENT)) {
        ident = !unset && parts.length == 1;
      } else {
        values.put(parts[0], unset || parts.length == 1 ? "" : parts[1]);
      }
    }
  }

  private static boolean matches(String pattern, String path) {
    return pattern.contains("/")
        ? Glob.matches(pattern.substring(pattern.startsWith("/") ? 1 : 0), path)
        : Glob.matches(pattern, path.substring(path.lastIndexOf('/') + 1));
  }
}
