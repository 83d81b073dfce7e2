package dev.linelore.internal.queries.history;

import dev.linelore.api.CommitId;
import dev.linelore.api.Outcome;
import dev.linelore.api.RemovalReport;
import dev.linelore.api.Report;
import dev.linelore.internal.backend.LineTracker;
import dev.linelore.internal.backend.RemovalStatus;
import dev.linelore.internal.location.LocatedFile;
import dev.linelore.internal.lookup.Resolution;
import dev.linelore.internal.queries.trace.CommitTraces;
import dev.linelore.internal.session.DelegatingAttribution;
import dev.linelore.internal.session.DelegatingReport;
import dev.linelore.internal.session.Session;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;

/** Finds what deleted or moved a file or some lines. Each answer finishes the session. */
public final class Removals {
  private final Session session;
  private final LineTracker lines;

  public Removals(Session session) {
    this.session = session;
    this.lines = session.repository().lines();
  }

  /** Follows a file, given by its absolute path, through its renames. */
  public RemovalReport ofFile(Path file) {
    Path root = session.repository().location().root();
    RemovalStatus status =
        session.query().step("find the removal", () -> lines.fateOf(file, Optional.empty()));
    var runs = new ArrayList<>(List.of(new Run(pathOf(file, root), status, new TreeMap<>())));
    var names = new HashSet<String>();
    while (status.kind() == RemovalStatus.Kind.MOVED && names.add(status.path().orElseThrow())) {
      String name = status.path().orElseThrow();
      status = lines.fateOf(LocatedFile.resolve(root, name), Optional.empty());
      if (status.kind() != RemovalStatus.Kind.PRESENT) {
        runs.add(new Run(name, status, new TreeMap<>()));
      }
    }
    List<RemovalReport.Part> parts = attribute(runs);
    return new Removal(parts, parts.get(0), session.finish());
  }

  /** Follows lines of an old revision forward to HEAD. */
  public RemovalReport ofLines(LineTracker.Selection selection) {
    CommitId head = session.repository().revision("HEAD").id();
    List<RemovalStatus> fates =
        session.query().step("find the removal", () -> lines.fatesOf(selection, head));
    var runs = new ArrayList<Run>();
    for (int i = 0; i < fates.size(); i++) {
      if (runs.isEmpty() || !runs.get(runs.size() - 1).goesOnWith(fates.get(i))) {
        runs.add(new Run(selection.file().path(), fates.get(i), new TreeMap<>()));
      }
      int number = selection.first() + i;
      runs.get(runs.size() - 1).lines().put(number, selection.file().lines().get(number - 1));
    }
    List<RemovalReport.Part> parts = attribute(runs);
    RemovalReport.Part principal =
        first(parts, RemovalReport.Fate.DELETED)
            .or(() -> first(parts, RemovalReport.Fate.MOVED))
            .orElse(parts.get(0));
    return new Removal(parts, principal, session.finish());
  }

  private List<RemovalReport.Part> attribute(List<Run> runs) {
    Map<CommitId, Resolution> answers =
        new CommitTraces(session)
            .answers(
                runs.stream()
                    .flatMap(run -> run.removedBy().stream())
                    .distinct()
                    .map(session::commit)
                    .toList());
    return runs.stream()
        .map(run -> run.part(run.removedBy().map(answers::get).orElseGet(run::untouched)))
        .toList();
  }

  private static Optional<RemovalReport.Part> first(
      List<RemovalReport.Part> parts, RemovalReport.Fate fate) {
    return parts.stream().filter(part -> part.fate() == fate).findFirst();
  }

  /** Returns the path from the root, which is a real path, of a file that need not exist. */
  private static String pathOf(Path file, Path root) {
    Path plain = file.normalize();
    for (Path folder = plain.getParent(); folder != null; folder = folder.getParent()) {
      try {
        Path real = folder.toRealPath().resolve(folder.relativize(plain));
        return root.relativize(real).toString().replace(root.getFileSystem().getSeparator(), "/");
      } catch (IOException gone) {
        // The folder went with the file, so try the one above it.
      }
    }
    return plain.toString();
  }

  /** A file, or neighbouring lines whose fate is that of the first. */
  private record Run(String path, RemovalStatus status, NavigableMap<Integer, String> lines) {
    boolean goesOnWith(RemovalStatus next) {
      return next.kind() == status.kind()
          && next.commit().equals(status.commit())
          && next.path().equals(status.path());
    }

    Optional<CommitId> removedBy() {
      return status.kind() == RemovalStatus.Kind.DELETED
              || status.kind() == RemovalStatus.Kind.MOVED
          ? status.commit()
          : Optional.empty();
    }

    Resolution untouched() {
      String why =
          status.kind() == RemovalStatus.Kind.PRESENT
              ? "nothing removed it: HEAD still has it"
              : "it is from another branch, and HEAD never had it";
      return new Resolution(Outcome.NOT_FOUND, List.of(), Optional.of(why), Optional.empty());
    }

    RemovalReport.Part part(Resolution resolution) {
      return new Piece(
          RemovalReport.Fate.valueOf(status.kind().name()),
          path,
          Collections.unmodifiableNavigableMap(lines),
          status.path(),
          status.line(),
          resolution);
    }
  }

  private record Piece(
      RemovalReport.Fate fate,
      String path,
      NavigableMap<Integer, String> lines,
      Optional<String> newPath,
      OptionalInt newLine,
      Resolution resolution)
      implements RemovalReport.Part, DelegatingAttribution {}

  private record Removal(List<Part> parts, Part principal, Report metadata)
      implements RemovalReport, DelegatingReport {}
}
