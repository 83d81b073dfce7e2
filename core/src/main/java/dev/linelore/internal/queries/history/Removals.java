package dev.linelore.internal.queries.history;

import dev.linelore.api.CommitId;
import dev.linelore.api.Outcome;
import dev.linelore.api.RemovalReport;
import dev.linelore.api.Report;
import dev.linelore.internal.backend.Fate;
import dev.linelore.internal.backend.Lines;
import dev.linelore.internal.location.Target;
import dev.linelore.internal.lookup.Resolution;
import dev.linelore.internal.queries.trace.CommitTraces;
import dev.linelore.internal.session.Attributed;
import dev.linelore.internal.session.Reported;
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
  private final Lines lines;

  public Removals(Session session) {
    this.session = session;
    this.lines = session.repository().lines();
  }

  /** Follows a file, given by its absolute path, through its renames. */
  public RemovalReport ofFile(Path file) {
    Path root = session.repository().location().root();
    Fate fate =
        session.inquiry().step("find the removal", () -> lines.fateOf(file, Optional.empty()));
    var runs = new ArrayList<>(List.of(new Run(pathOf(file, root), fate, new TreeMap<>())));
    var names = new HashSet<String>();
    while (fate.kind() == Fate.Kind.MOVED && names.add(fate.path().orElseThrow())) {
      String name = fate.path().orElseThrow();
      fate = lines.fateOf(Target.resolve(root, name), Optional.empty());
      if (fate.kind() != Fate.Kind.PRESENT) {
        runs.add(new Run(name, fate, new TreeMap<>()));
      }
    }
    List<RemovalReport.Part> parts = attribute(runs);
    return new Removal(parts, parts.get(0), session.finish());
  }

  /** Follows lines of an old revision forward to HEAD. */
  public RemovalReport ofLines(Lines.Selection selection) {
    CommitId head = session.repository().revision("HEAD").id();
    List<Fate> fates =
        session.inquiry().step("find the removal", () -> lines.fatesOf(selection, head));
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
                    .flatMap(run -> run.culprit().stream())
                    .distinct()
                    .map(session::commit)
                    .toList());
    return runs.stream()
        .map(run -> run.part(run.culprit().map(answers::get).orElseGet(run::untouched)))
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
  private record Run(String path, Fate fate, NavigableMap<Integer, String> lines) {
    boolean goesOnWith(Fate next) {
      return next.kind() == fate.kind()
          && next.commit().equals(fate.commit())
          && next.path().equals(fate.path());
    }

    Optional<CommitId> culprit() {
      return fate.kind() == Fate.Kind.DELETED || fate.kind() == Fate.Kind.MOVED
          ? fate.commit()
          : Optional.empty();
    }

    Resolution untouched() {
      String why =
          fate.kind() == Fate.Kind.PRESENT
              ? "nothing removed it: HEAD still has it"
              : "it is from another branch, and HEAD never had it";
      return new Resolution(Outcome.NOT_FOUND, List.of(), Optional.of(why), Optional.empty());
    }

    RemovalReport.Part part(Resolution resolution) {
      return new Piece(
          RemovalReport.Fate.valueOf(fate.kind().name()),
          path,
          Collections.unmodifiableNavigableMap(lines),
          fate.path(),
          fate.line(),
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
      implements RemovalReport.Part, Attributed {}

  private record Removal(List<Part> parts, Part principal, Report circumstances)
      implements RemovalReport, Reported {}
}
