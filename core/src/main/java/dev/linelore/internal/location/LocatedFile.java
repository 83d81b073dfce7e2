package dev.linelore.internal.location;

import dev.linelore.api.Attempt;
import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.api.Location;
import dev.linelore.internal.backend.GitRepository;
import dev.linelore.internal.backend.LineTracker;
import dev.linelore.internal.backend.RepositoryLocation;
import dev.linelore.internal.backend.SourceFile;
import dev.linelore.internal.backend.text.StackFrame;
import dev.linelore.internal.forge.Permalink;
import dev.linelore.internal.session.Session;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** A typed place whose repository is known, and whose file is yet to be read. */
public final class LocatedFile {
  private final Location location;
  private final RepositoryLocation repository;
  private final Path base;
  private final Function<Session, List<ParsedLocation>> readings;

  private LocatedFile(
      Location location,
      RepositoryLocation repository,
      Path base,
      Function<Session, List<ParsedLocation>> readings) {
    this.location = location;
    this.repository = repository;
    this.base = base;
    this.readings = readings;
  }

  /**
   * Finds a location's repository: from its file, or for a link or another machine's stack frame,
   * from the directory.
   */
  public static LocatedFile of(
      Location location, Path directory, Function<Path, RepositoryLocation> locate) {
    if (Permalink.isLink(location.name())) {
      RepositoryLocation here = locate.apply(directory);
      return new LocatedFile(
          location, here, here.root(), session -> PermalinkResolver.of(location, session));
    }
    Attempt<List<ParsedLocation>> typed =
        Attempt.of(
            () ->
                ParsedLocation.of(location).stream()
                    .flatMap(reading -> reading.spellings().stream())
                    .toList());
    Optional<Path> existing =
        firstExisting(
            directory, typed.value().orElse(List.of()).stream().map(ParsedLocation::file).toList());
    Optional<StackFrame> frame =
        existing.isPresent() || location.range().isPresent()
            ? Optional.empty()
            : StackFrame.parse(location.name());
    if (frame.isPresent()) {
      Optional<Path> file =
          frame.get().inPackage()
              ? Optional.empty()
              : firstExisting(directory, PastedPath.spellings(frame.get().file()));
      RepositoryLocation repository = locate.apply(file.orElse(directory));
      return new LocatedFile(
          location,
          repository,
          repository.root(),
          session -> List.of(FrameResolver.of(frame.get(), file, location, session.repository())));
    }
    List<ParsedLocation> readings = typed.get();
    RepositoryLocation repository =
        locate.apply(existing.orElseGet(() -> resolve(directory, readings.get(0).file())));
    return new LocatedFile(location, repository, directory, session -> readings);
  }

  private static Optional<Path> firstExisting(Path directory, List<String> names) {
    for (String name : names) {
      Optional<Path> file =
          Attempt.of(() -> resolve(directory, name)).value().filter(Files::exists);
      if (file.isPresent()) {
        return file;
      }
    }
    return Optional.empty();
  }

  public RepositoryLocation repository() {
    return repository;
  }

  /** Reads the file and finds the lines. */
  public LineTracker.Selection select(Session session) {
    GitRepository git = session.repository();
    LineLoreException firstError = null;
    for (ParsedLocation reading : readings.apply(session)) {
      Attempt<SourceFile> file =
          Attempt.of(
              () ->
                  git.lines()
                      .read(
                          resolve(base, reading.file()),
                          reading.revision().map(revision -> git.revision(revision).id()),
                          location.contents()));
      if (file.error().isEmpty()) {
        LineRange range = LineRange.parse(reading.range(), file.get(), git.lines());
        return new LineTracker.Selection(file.get(), range.first(), range.last());
      }
      if (firstError == null) {
        firstError = file.error().get();
      }
    }
    throw Objects.requireNonNull(firstError);
  }

  /** Resolves a name that this system may be unable to spell. */
  public static Path resolve(Path base, String file) {
    try {
      return base.resolve(file);
    } catch (InvalidPathException e) {
      throw new LineLoreException(
          ErrorCode.FILE_NOT_FOUND,
          "'" + file + "' cannot be a file's name here: " + e.getReason(),
          "check the name, and that the locale is UTF-8",
          e);
    }
  }
}
