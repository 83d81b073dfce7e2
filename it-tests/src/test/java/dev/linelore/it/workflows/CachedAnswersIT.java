package dev.linelore.it.workflows;

import static dev.linelore.testkit.TestRepository.code;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.api.BlameRequest;
import dev.linelore.api.LineLore;
import dev.linelore.api.Options;
import dev.linelore.testkit.TestRepository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Whatever happens to a repository, a long-lived instance with a cache answers as a fresh one does.
 */
class CachedAnswersIT {
  private static final List<String> FILES = List.of("a.py", "b.py");

  private TestRepository repo;
  private Random random;
  private int step;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void theCacheNeverChangesAnAnswer(int seed, @TempDir Path scratch) throws IOException {
    repo = TestRepository.create(scratch);
    random = new Random(seed);
    repo.commit("Begin", "a.py", code("cart", 300), "b.py", code("tax", 20));
    try (LineLore resident = repo.lineLore()) {
      for (step = 1; step <= 30; step++) {
        change();
        try (LineLore fresh = repo.lineLore()) {
          assertThat(answers(resident, false)).as("step %d", step).isEqualTo(answers(fresh, true));
        }
      }
    }
  }

  private void change() throws IOException {
    String file = FILES.get(random.nextInt(FILES.size()));
    switch (random.nextInt(12)) {
      case 0, 1 -> repo.squashPr(step, file, edited(file));
      case 2 -> repo.mergePr(step, file, edited(file));
      case 3 -> repo.rebasePr(step, file, edited(file));
      case 4 ->
          repo.commit("Wrap", file, read(file).replace("(", "(\n    ").replace("\n    \n", "\n"));
      case 5 -> repo.commit("Join", file, read(file).replace("(\n    ", "("));
      case 6 -> repo.git("update-ref", "refs/remotes/origin/main", "HEAD");
      case 7 -> repo.git("checkout", "-q", "-b", "branch" + step, isYoung() ? "HEAD" : "HEAD~");
      case 8 ->
          repo.git("commit", "-q", "--amend", "--allow-empty", "-m", "Reworded (#" + step + ")");
      case 9 -> repo.git("gc", "-q");
      case 10 -> replace(file);
      default -> repo.commit("Push", file, edited(file));
    }
  }

  /** Git then reads other lines under the same id. */
  private void replace(String file) throws IOException {
    String blob =
        repo.run(Map.of(), edited(file).getBytes(UTF_8), "hash-object", "-w", "--stdin").strip();
    repo.git("replace", "-f", repo.git("rev-parse", "HEAD:" + file), blob);
    repo.commit("Go on", file, edited(file));
  }

  private boolean isYoung() {
    return Integer.parseInt(repo.git("rev-list", "--count", "--first-parent", "HEAD")) < 3;
  }

  private String edited(String file) throws IOException {
    List<String> lines = new ArrayList<>(read(file).lines().toList());
    int at = random.nextInt(lines.size());
    lines.set(at, lines.get(at).replace("limit", "limit" + step));
    return String.join("\n", lines) + "\n" + code("part" + step + "x" + random.nextInt(1000), 1);
  }

  private String read(String file) throws IOException {
    return Files.readString(repo.path().resolve(file));
  }

  private static List<Object> answers(LineLore lore, boolean noCache) {
    List<Object> answers = new ArrayList<>();
    lore.blame(
        BlameRequest.of(FILES),
        Options.builder().noCache(noCache).build(),
        file ->
            file.spans()
                .forEach(
                    span ->
                        answers.add(
                            List.of(
                                file.path(),
                                span.startLine(),
                                span.endLine(),
                                span.outcome(),
                                span.nodes()))));
    return answers;
  }
}
