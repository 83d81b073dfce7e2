package dev.linelore.blame.internal.tracking;

import static dev.linelore.testkit.TestRepository.code;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.linelore.api.CommitId;
import dev.linelore.api.Monitor;
import dev.linelore.api.Options;
import dev.linelore.internal.backend.LineOrigin;
import dev.linelore.internal.backend.LineOrigin.Hop;
import dev.linelore.internal.backend.LineOrigin.Kind;
import dev.linelore.internal.backend.LineOrigin.Place;
import dev.linelore.internal.backend.SourceFile;
import dev.linelore.testkit.TestRepository;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OriginTest {
  private TestRepository repository;
  private Tracker tracker;

  @BeforeEach
  void createRepository(@TempDir Path scratch) {
    repository = TestRepository.create(scratch);
    tracker = new Tracker(repository);
  }

  @Test
  void recordsEachHopAndTheOriginalPlace() {
    CommitId wrote =
        repository.commit("Write", "a.py", code("tax", 9) + code("cart"), "b.py", code("ship"));
    CommitId moved =
        repository.commit("Move", "a.py", code("tax", 9), "b.py", code("ship") + code("cart"));
    CommitId indented =
        repository.commit("Indent", "b.py", code("ship") + "if open:\n" + code("cart").indent(4));
    repository.git("mv", "b.py", "c.py");
    CommitId renamed = repository.commit("Rename");

    LineOrigin origin = tracker.origin("c.py", 7);

    assertThat(origin.place()).contains(new Place(wrote, "a.py", 11));
    assertThat(origin.hops())
        .extracting(Hop::commit, Hop::kind, Hop::note)
        .containsExactly(
            tuple(renamed, Kind.MOVED, "renamed from b.py"),
            tuple(indented, Kind.COSMETIC, "whitespace only"),
            tuple(moved, Kind.MOVED, "moved or copied from a.py"));
    assertThat(tracker.with(options -> options.mode(Options.Mode.CHANGE)).writer("c.py", 7))
        .isEqualTo(moved);
  }

  @Test
  void aShortLineMovesWithItsBlockAndNotAlone() {
    String block = code("cart") + "return None\n";
    CommitId wrote =
        repository.commit(
            "Write", "a.py", block + code("tax"), "b.py", code("ship"), "c.py", code("mail"));
    CommitId moved =
        repository.commit(
            "Move",
            "a.py",
            code("tax"),
            "b.py",
            code("ship") + block,
            "c.py",
            code("mail") + "return None\n");

    assertThat(tracker.writer("b.py", 9)).isEqualTo(wrote);
    assertThat(tracker.writer("c.py", 5)).isEqualTo(moved);
  }

  @Test
  void aLoneLineIsNoCopyOfOneThatStays() {
    String idiom = "with application.request_context():\n";
    String twice = "timeout = seconds_to_wait_for(60)\n";
    String rare = "register_the_error_handlers(application)\n";
    String start = idiom + twice + idiom + rare + idiom + code("cart");
    repository.commit("Write", "a.txt", start + twice.replace("60", "5") + code("tax"));
    CommitId later =
        repository.commit("Edit", "a.txt", start + twice + code("tax") + idiom + "other\n" + rare);

    assertThat(Stream.of(10, 15, 17).map(line -> tracker.writer("a.txt", line)))
        .containsExactly(later, later, later);
  }

  @Test
  void aLoneLineComesFromAnotherFileOnlyIfItLeftThatFile() {
    String stays = "from application.handlers import register_the_error_handlers\n";
    String leaves = "from application.settings import seconds_to_wait_for_a_reply\n";
    CommitId wrote =
        repository.commit("Write", "a.py", stays + code("cart") + leaves, "b.py", code("tax"));
    CommitId later =
        repository.commit(
            "Edit",
            "a.py",
            stays + code("cart"),
            "b.py",
            stays + code("tax") + leaves,
            "c.py",
            stays + code("ship"));

    assertThat(
            List.of(
                tracker.writer("b.py", 1), tracker.writer("b.py", 6), tracker.writer("c.py", 1)))
        .containsExactly(later, wrote, later);
  }

  @Test
  void onlyANewFileIsComparedWithUnchangedFiles() {
    CommitId wrote = repository.commit("Write", "a.py", code("cart"), "b.py", code("ship"));
    CommitId copied =
        repository.commit(
            "Copy", "b.py", code("ship") + code("cart"), "c.py", code("mail") + code("cart"));

    assertThat(tracker.writer("b.py", 5)).isEqualTo(copied);
    assertThat(tracker.writer("c.py", 5)).isEqualTo(wrote);
  }

  @Test
  void findsAnEditedRenameAmongThousands() {
    var importer = new Importer();
    for (String folder : List.of("old", "new")) {
      importer.commit(
          IntStream.range(0, 1500)
              .boxed()
              .collect(
                  Collectors.toMap(
                      i -> folder + "/" + folder + i, i -> folder + "\n" + code("part" + i))));
    }
    List<CommitId> commits = importer.importInto(repository);

    assertThat(tracker.with(options -> options.mode(Options.Mode.CHANGE)).writers("new/new1234"))
        .map(commits::indexOf)
        .containsExactly(1, 0, 0, 0, 0);
  }

  @Test
  void aFileThatIsLessThanHalfTheSameIsNoRename() {
    repository.commit("Write", "a.py", code("cart") + code("tax", 6));
    CommitId replaced =
        repository.commit("Replace", "a.py", null, "b.py", code("cart") + code("mail", 6));

    assertThat(tracker.with(options -> options.mode(Options.Mode.CHANGE)).writer("b.py", 1))
        .isEqualTo(replaced);
  }

  @Test
  void aMergeOwnsOnlyTheLinesThatItWrote() {
    CommitId base = repository.commit("Write", "a.py", code("cart", 1) + "limit = 1\n");
    repository.branch("topic");
    CommitId theirs =
        repository.commit("Theirs", "a.py", code("cart", 1) + "limit = 2\n" + code("tax", 1));
    repository.checkout("main");
    CommitId ours =
        repository.commit("Ours", "a.py", code("ship", 1) + code("cart", 1) + "limit = 3\n");
    repository.git("merge", "-q", "--no-commit", "-s", "ours", "topic");
    repository.write("a.py", code("ship", 1) + code("cart", 1) + "limit = 5\n" + code("tax", 1));
    assertThat(tracker.writers("a.py")).containsExactly(ours, base, null, theirs);

    CommitId merge = repository.commit("Merge");
    assertThat(tracker.writers("a.py")).containsExactly(ours, base, merge, theirs);
  }

  @Test
  void aMethodAddedAboveAnotherHasItsOwnAnnotation() {
    String first = "  @Test\n  void first() {\n    check(1);\n  }\n";
    String second = "  @Test\n  void second() {\n    check(2);\n  }\n";
    CommitId wrote = repository.commit("Write", "A.java", "class A {\n\n" + second + "}\n");
    CommitId added =
        repository.commit("Add", "A.java", "class A {\n\n" + first + "\n" + second + "}\n");

    assertThat(tracker.writer("A.java", 3)).isEqualTo(added);
    assertThat(tracker.writer("A.java", 8)).isEqualTo(wrote);
  }

  @Test
  void aJoinedLineBelongsToItsNewestPartEvenWhenClocksLie() {
    repository.commit("Write", "a.py", "send(\n    mail,\n    3,\n)\n");
    CommitId edit =
        repository.commit(
            Map.of("GIT_COMMITTER_DATE", "1000000000 +0000"),
            "Edit",
            "a.py",
            "send(\n    mail,\n    5,\n)\n");
    CommitId join = repository.commit("Join", "a.py", "send(mail, 5)\n");

    assertThat(tracker.writer("a.py", 1)).isEqualTo(edit);
    assertThat(tracker.with(options -> options.noAst(true)).writer("a.py", 1)).isEqualTo(join);
  }

  @Test
  void aLoneBracketDoesNotDecideAJoin() {
    CommitId wrote = repository.commit("Write", "a.py", "send(\n    mail,\n    retries)\n");
    repository.commit("Edit", "a.py", "send(\n    mail,\n    other\n)\n");
    repository.commit("Drop", "a.py", "send(\n    mail,\n)\n");
    repository.commit("Join", "a.py", "send(mail)\n");

    assertThat(tracker.writer("a.py", 1)).isEqualTo(wrote);
  }

  @Test
  void swappedStatementsAreNotFormatting() {
    List<String> statements =
        List.of("Thread.sleep(50);\n", "poll.countDown();\n", "n++;\n", "log(a, b, c, d);\n");
    int files = 0;
    for (String one : statements) {
      for (String other : statements.stream().filter(each -> !each.equals(one)).toList()) {
        String file = "A" + files++ + ".java";
        String method = "class A {\nvoid f() {\n%s%s}\n}\n";
        repository.commit("Write", file, method.formatted(one, other));
        CommitId swapped = repository.commit("Swap", file, method.formatted(other, one));

        assertThat(tracker.writers(file)).as(one + other).containsOnlyOnce(swapped);
      }
    }
  }

  @Test
  void aSpaceInAStringIsAChangeInEveryMode() {
    CommitId wrote = repository.commit("Write", "a.py", "names = text.split(', ')\ntotal = a+b\n");
    CommitId edit = repository.commit("Edit", "a.py", "names = text.split(',')\ntotal = a + b\n");

    assertThat(tracker.writers("a.py")).containsExactly(edit, wrote);
    assertThat(tracker.with(options -> options.noAst(true)).writers("a.py"))
        .containsExactly(edit, wrote);
    assertThat(tracker.with(options -> options.mode(Options.Mode.CHANGE)).writers("a.py"))
        .containsExactly(edit, wrote);
  }

  @Test
  void oneBackendSeesNewCommitsAndGrafts() {
    CommitId wrote = repository.commit("Write", "a.py", code("cart"));
    repository.git("checkout", "-q", "--orphan", "fresh");
    CommitId root = repository.commit("Start afresh");
    repository.commit("Other", "b.py", code("tax"));
    assertThat(tracker.writer("a.py", 1)).isEqualTo(root);

    repository.git("replace", "--graft", root.toString(), wrote.toString());
    assertThat(tracker.writer("a.py", 1)).isEqualTo(wrote);
  }

  @Test
  void changedPathFiltersChangeNoAnswer() {
    CommitId wrote = repository.commit("Write", "src/a.py", code("cart", 1));
    repository.mergePr(1, "src/b.py", code("tax"));
    CommitId added = repository.mergePr(2, "src/a.py", code("cart", 2));
    repository.git("commit-graph", "write", "--reachable", "--changed-paths");

    assertThat(tracker.writers("src/a.py")).containsExactly(wrote, added);
  }

  @Test
  void stopsWhenCancelled() {
    repository.commit("Write", "a.py", code("cart"));
    SourceFile file = tracker.read("a.py");
    tracker.with(
        options ->
            options.monitor(
                new Monitor() {
                  @Override
                  public boolean isCancelled() {
                    return true;
                  }
                }));

    assertThatThrownBy(() -> tracker.origins(file, 1, 1)).isInstanceOf(CancellationException.class);
  }

  @Test
  void codeThatWasMovedAndReformattedIsFollowed() {
    String function =
        "def notify(customer):\n    send_message('order shipped', customer.address, retries=3)\n";
    CommitId wrote = repository.commit("Write", "a.py", code("cart", 9) + "\n" + function);
    CommitId moved =
        repository.commit(
            "Extract",
            "a.py",
            code("cart", 9),
            "b.py",
            function
                .replace("('", "(\n        \"")
                .replace("', ", "\",\n        ")
                .replace(", retries=3", ",\n        retries=4"));

    assertThat(tracker.writers("b.py")).containsExactly(wrote, wrote, wrote, wrote, moved);
  }
}
