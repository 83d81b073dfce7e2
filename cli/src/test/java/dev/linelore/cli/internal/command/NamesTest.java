package dev.linelore.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.testkit.TestRepository;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamesTest {
  private static final String CART =
      """
      class Cart:
          @property
          def total(self):
              return 1

          def clear(self):
              pass

      class Order:
          def total(self):
              return 2

      def clear():
          pass
      """;

  private static Shell shell;

  @BeforeAll
  static void buildHistory(@TempDir Path scratch) {
    var shop = TestRepository.create(scratch);
    shop.squashPr(
        1,
        "cart.py",
        CART,
        "A.java",
        "class Outer {\n class A {\n  A() {}\n  void f() {}\n  void f(int n) {}\n }\n}\n",
        "Makefile",
        "all: a\n\techo\n\n# next\nclean:\n\trm a\n");
    shop.squashPr(2, "cart.py", CART.replace("return 1", "return 10"));
    shell = new Shell(shop);
  }

  @ParameterizedTest
  @CsvSource({
    "cart.py::Cart.total, 2, 4",
    "cart.py::Order::total, 10, 11",
    "cart.py::Order#total, 10, 11",
    "cart.py::Order::total[case-1], 10, 11",
    "cart.py::clear, 13, 14",
    "cart.py -L :Cart.clear, 6, 7",
    "A.java::A, 2, 6",
    "A.java::A.A, 3, 3",
    "Makefile -L :^a.l, 1, 4",
    "Makefile::clean, 5, 6"
  })
  void aNameStandsForItsLines(String place, int first, int last) {
    String[] lines =
        shell.run(("trace --format %(lines) " + place).split(" ")).out().split("[-\n]", 0);

    assertThat(lines).startsWith("" + first).endsWith("" + last);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cart.py::total      | Cart.total at 2-4, Order.total at 10-11
          A.java::f           | give the lines of one
          cart.py::Order.totl | the nearest names are Order.total, Cart.total
          cart.py::           | the name is missing
          Makefile::echo      | no grammar
          """)
  void aNameThatIsNotOneDefinitionIsExplained(String place, String words) {
    Shell.Result result = shell.run("trace", place);

    assertThat(result.status()).isEqualTo(ExitStatus.FAILED);
    assertThat(result.err()).contains(words);
  }

  @Test
  void everyCommandThatTakesARangeTakesAName() {
    assertThat(shell.run("history", "cart.py::Cart.total", "--format", "%(pr)").out())
        .isEqualTo("2\n1\n");
    assertThat(shell.run("blame", "cart.py", "-L", ":Order").out())
        .contains("return 2")
        .doesNotContain("return 10");
    assertThat(shell.run("removed", "cart.py::Cart.total", "--rev", "HEAD~1").out())
        .contains("cart.py:4 was deleted");
  }
}
