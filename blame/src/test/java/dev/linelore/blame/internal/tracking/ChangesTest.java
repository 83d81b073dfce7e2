package dev.linelore.blame.internal.tracking;

import static dev.linelore.testkit.TestRepository.code;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.linelore.api.CommitId;
import dev.linelore.internal.backend.LineChange;
import dev.linelore.internal.backend.LineChange.Kind;
import dev.linelore.internal.backend.LineTracker;
import dev.linelore.testkit.TestRepository;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChangesTest {
  private TestRepository repository;

  @BeforeEach
  void createRepository(@TempDir Path scratch) {
    repository = TestRepository.create(scratch);
  }

  @Test
  void goesOnPastEditsReformatsMovesAndRenames() {
    String first = "send('mail', retries=3, timeout=seconds_to_wait_for_the_server)";
    String second = first.replace('3', '5');
    String third = second.replace('\'', '"');
    CommitId added =
        repository.commit("Add", "a.py", code("cart") + first + "\n", "b.py", code("ship"));
    CommitId edited = repository.commit("Edit", "a.py", code("cart") + second + "\n");
    repository.commit("Elsewhere", "a.py", code("tax") + code("cart") + second + "\n");
    CommitId quoted = repository.commit("Quote", "a.py", code("tax") + code("cart") + third + "\n");
    CommitId moved =
        repository.commit(
            "Move", "a.py", code("tax") + code("cart"), "b.py", code("ship") + third + "\n");
    repository.git("mv", "b.py", "c.py");
    CommitId renamed = repository.commit("Rename");
    repository.write("c.py", "draft\n" + code("ship") + third + "\n");

    assertThat(changes("c.py", 6, 6))
        .extracting(LineChange::commit, LineChange::kind, LineChange::path, LineChange::text)
        .containsExactly(
            tuple(renamed, Kind.MOVED, "c.py", third),
            tuple(moved, Kind.MOVED, "b.py", third),
            tuple(quoted, Kind.COSMETIC, "a.py", third),
            tuple(edited, Kind.EDITED, "a.py", second),
            tuple(added, Kind.ADDED, "a.py", first));
  }

  @Test
  void insertionsAndDeletionsInsideTheRangeAreEdits() {
    CommitId added = repository.commit("Add", "a.txt", "one\ntwo\nthree\n");
    CommitId deleted = repository.commit("Delete", "a.txt", "one\nthree\n");
    CommitId inserted = repository.commit("Insert", "a.txt", "one\nthree\nfour\n");

    assertThat(changes("a.txt", 1, 3))
        .extracting(LineChange::commit, LineChange::kind, LineChange::text)
        .containsExactly(
            tuple(inserted, Kind.EDITED, "one\nthree\nfour"),
            tuple(deleted, Kind.EDITED, "one\nthree"),
            tuple(added, Kind.ADDED, "one\ntwo\nthree"));
  }

  @Test
  void listsBothSidesOfAMergeButNotTheMerge() {
    CommitId added = repository.commit("Add", "a.py", "first = 1\n" + code("cart") + "last = 1\n");
    repository.branch("topic");
    CommitId theirs =
        repository.commit("Theirs", "a.py", "first = 2\n" + code("cart") + "last = 1\n");
    repository.checkout("main");
    CommitId ours = repository.commit("Ours", "a.py", "first = 1\n" + code("cart") + "last = 2\n");
    repository.merge("topic", "Merge");

    assertThat(changes("a.py", 1, 6))
        .extracting(LineChange::commit)
        .containsExactly(ours, theirs, added);
  }

  @Test
  void aLineDeletedBesideAnEditKeepsItsPast() {
    CommitId added =
        repository.commit("Add", "A.java", method("warnAbove(100);", "charge(total);"));
    CommitId raised =
        repository.commit("Raise", "A.java", method("warnAbove(200);", "charge(total);"));
    CommitId dropped = repository.commit("Drop", "A.java", method("charge(total, currency);"));

    assertThat(changes("A.java", 2, 5))
        .extracting(LineChange::commit)
        .containsExactly(dropped, raised, added);
  }

  @Test
  void removingATryIsAnEdit() {
    repository.commit("Add", "A.java", method("try {", "  waitForTheBank();", "} finally {", "}"));
    repository.commit("Unwrap", "A.java", method("waitForTheBank();"));

    assertThat(changes("A.java", 2, 5))
        .extracting(LineChange::kind)
        .containsExactly(Kind.EDITED, Kind.ADDED);
  }

  @Test
  void aFunctionThatShrankRegainsItsBody() {
    String head = "@JvmStatic\nfun defaultPort(scheme: String): Int";
    String body = " {\n  return when (scheme) {\n    HTTP -> %d\n  }\n}\n";
    CommitId added = repository.commit("Add", "A.kt", head + body.formatted(8080));
    CommitId edited = repository.commit("Edit", "A.kt", head + body.formatted(80));
    CommitId shrunk = repository.commit("Shrink", "A.kt", head + " = common()\n");

    assertThat(changes("A.kt", 1, 2))
        .extracting(LineChange::commit)
        .containsExactly(shrunk, edited, added);
  }

  @Test
  void aNewMethodEndsItsHistoryThoughItSharesLines() {
    String older = method("Receipt receipt = printTheReceipt(order);");
    repository.commit("Add", "A.java", older);
    CommitId added =
        repository.commit(
            "Copy", "A.java", older + older.replace("A {", "B {").replace("pay", "refund"));

    assertThat(changes("A.java", 8, 11))
        .extracting(LineChange::commit, LineChange::kind)
        .containsExactly(tuple(added, Kind.ADDED));
  }

  @Test
  void aMethodThatWasMovedAndChangedGoesOn() {
    String[] calls = {"chargeTheCard(total, currency);", "printTheReceipt(items);"};
    CommitId added = repository.commit("Add", "A.java", method(calls) + code("stock", 9));
    CommitId moved =
        repository.commit(
            "Move",
            "A.java",
            code("stock", 9),
            "B.java",
            method(calls).replace("    ", "    shop."));

    assertThat(changes("B.java", 2, 6))
        .extracting(LineChange::commit)
        .containsExactly(moved, added);
  }

  private static String method(String... statements) {
    return "class A {\n  void pay() {\n    openTheTill();\n    "
        + String.join("\n    ", statements)
        + "\n  }\n}\n";
  }

  private List<LineChange> changes(String file, int first, int last) {
    var tracker = new Tracker(repository);
    return tracker.lines().changes(new LineTracker.Selection(tracker.read(file), first, last));
  }
}
