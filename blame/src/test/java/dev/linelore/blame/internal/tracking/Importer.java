package dev.linelore.blame.internal.tracking;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.linelore.api.CommitId;
import dev.linelore.testkit.TestRepository;
import java.util.List;
import java.util.Map;

/** Adds many commits to main with one run of git. */
final class Importer {
  private final StringBuilder stream = new StringBuilder();
  private int commits;

  /** Adds a commit that has these files and no others. */
  void commit(Map<String, String> files) {
    stream
        .append("commit refs/heads/main\ncommitter Dev <dev@example.com> ")
        .append(1_800_000_000 + commits)
        .append(" +0000\ndata 0\n");
    stream.append(commits++ == 0 ? "from refs/heads/main^0\n" : "").append("deleteall\n");
    files.forEach(
        (path, text) ->
            stream
                .append("M 100644 inline ")
                .append(path)
                .append("\ndata ")
                .append(text.length())
                .append('\n')
                .append(text)
                .append('\n'));
  }

  /** Returns the commits, oldest first. The work tree is left as it was. */
  List<CommitId> importInto(TestRepository repository) {
    repository.run(Map.of(), stream.toString().getBytes(UTF_8), "fast-import", "--quiet");
    return repository
        .git("rev-list", "--reverse", "-" + commits, "main")
        .lines()
        .map(CommitId::of)
        .toList();
  }
}
