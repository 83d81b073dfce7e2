package dev.linelore.blame.internal.git.io;

import dev.linelore.internal.backend.Environment;
import java.io.File;
import java.util.Optional;

/** Finds the user's git. */
public final class GitExecutable {
  private GitExecutable() {}

  /** Searches {@code PATH}, except its relative folders, which a repository could supply. */
  public static Optional<File> find(Environment environment) {
    boolean windows = File.separatorChar == '\\';
    String variable = windows && environment.get("Path").isPresent() ? "Path" : "PATH";
    for (File folder : GitFiles.folders(environment, variable)) {
      var program = new File(folder, windows ? "git.exe" : "git");
      if (folder.isAbsolute() && program.isFile() && program.canExecute()) {
        return Optional.of(program);
      }
    }
    return Optional.empty();
  }
}
