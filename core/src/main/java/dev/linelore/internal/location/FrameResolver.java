package dev.linelore.internal.location;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.api.Location;
import dev.linelore.internal.backend.GitRepository;
import dev.linelore.internal.backend.Pathspec;
import dev.linelore.internal.backend.text.StackFrame;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the tracked file that a stack frame means, though it may have run on another machine. */
final class FrameResolver {
  /** Where languages keep other people's code, whose paths may end as one of ours does. */
  private static final Pattern LIBRARY =
      Pattern.compile(
          "/(?:(?:site|dist)-packages|node_modules|gems|pkg/mod|\\.cargo|rustc|lib/python[\\d.]*|lib/ruby|(?:local|lib)/go[-\\d.]*/src)/");

  private FrameResolver() {}

  /** Returns the frame's file from the root. The path, if given, is where it is on this machine. */
  static ParsedLocation of(
      StackFrame frame, Optional<Path> here, Location location, GitRepository git) {
    List<String> tracked =
        git.lines().trackedFiles(location.revision().map(name -> git.revision(name).id()));
    List<String> found;
    if (here.isPresent()) {
      Pathspec file =
          git.lines().pathspec(git.location().root(), List.of(":(literal)" + here.get()));
      found = tracked.stream().filter(file::matches).toList();
    } else {
      List<String> spellings = PastedPath.spellings(frame.file());
      found = endingAlike("/" + spellings.get(spellings.size() - 1), frame.inPackage(), tracked);
    }
    if (found.size() != 1) {
      throw new LineLoreException(
          ErrorCode.FILE_NOT_FOUND,
          found.isEmpty()
              ? frame.file() + " is not a file of this repository"
              : frame.file() + " could be any of " + String.join(", ", found),
          "name the file by its path, as in FILE:" + frame.line());
    }
    return new ParsedLocation(found.get(0), frame.line(), location.revision());
  }

  private static List<String> endingAlike(String path, boolean inPackage, List<String> tracked) {
    if (inPackage) {
      return tracked.stream().filter(file -> ("/" + file).endsWith(path)).toList();
    }
    return tracked.stream()
        .filter(
            file ->
                path.endsWith("/" + file)
                    && !LIBRARY.matcher(path.substring(0, path.length() - file.length())).find())
        .max(Comparator.comparingInt(String::length))
        .stream()
        .toList();
  }
}
