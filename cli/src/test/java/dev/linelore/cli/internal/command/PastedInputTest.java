package dev.linelore.cli.internal.command;

import static dev.linelore.testkit.TestRepository.code;
import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.testkit.TestRepository;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PastedInputTest {
  private TestRepository shop;
  private Shell shell;

  @BeforeEach
  void create(@TempDir Path scratch) {
    shop = TestRepository.create(scratch);
    shell = new Shell(shop);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "File \"ROOT/src/a.py\", line 2, in total",
        "File \"/app/src/a.py\", line 2, in <module>",
        "at total (ROOT/src/a.py:2:7)",
        "at async file://ROOT/src/a.py:2:7",
        "file://ROOT/src/a.py#L2",
        "ROOT/src/a.py:2 +0x1d",
        "--> src/a.py:2:7",
        "thread 'main' panicked at src/a.py:2:7:",
        "src/a.py(2,7): error TS2304: no x",
        "at Shop.Total() in C:\\build\\src\\a.py:line 2",
        "/srv/src/a.py:2:in 'total'",
        "src\\a.py:2",
        "'src/a.py:2'",
        "\"src/a.py\":2",
        "src/a.py:L2",
        "at app//com.acme.Cart$Line.lambda$total$0(Cart.java:2) ~[shop.jar:1]"
      })
  void tracesAPlaceAsProgramsPrintIt(String text) {
    shop.squashPr(
        11,
        "src/a.py",
        code("first", 1),
        "a.py",
        code("other"),
        "lib/com/other/Cart.java",
        code("foreign"));
    shop.squashPr(
        12, "src/a.py", code("first", 1) + code("cart"), "main/com/acme/Cart.java", code("java"));
    assertThat(
            shell
                .pipe(text.replace("ROOT", shop.path().toString()), "trace", "--stdin", "-q")
                .out())
        .isEqualTo("12\n");
  }

  @Test
  void answersOnlyThisRepositorysFramesOfAStackTrace() {
    shop.squashPr(12, "main.py", code("cart"));
    shop.write(".venv/lib.py", code("untracked"));
    String foreign =
        """
        Traceback (most recent call last):
          File "/usr/lib/python3.12/unittest/main.py", line 1, in run
          File ".venv/lib.py", line 1, in call
          at /home/dev/.cargo/registry/src/shop-1.0/main.py:1:5
        """;
    assertThat(
            shell.pipe(
                foreign
                    + "  File \"/app/main.py\", line 2, in total\n    x[1:2] = 1\nKeyError: 3\n",
                "trace",
                "--stdin",
                "--format",
                "%(path):%(lines) %(pr)"))
        .isEqualTo(new Shell.Result(ExitStatus.ANSWERED, "main.py:2 12\n", ""));
    assertThat(shell.pipe(foreign, "trace", "--stdin").err())
        .contains("no frame of the stack trace is in this repository");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"gitlab.com/acme/shop/-", "github.com/other/acme/shop", "github.com/acme/shops"})
  void refusesALinkIntoAnotherProject(String project) {
    shop.squashPr(12, "a.py", code("cart"));
    assertThat(shell.run("https://" + project + "/blob/main/a.py#L1").err())
        .contains("which is not this repository's remote");
    assertThat(shell.run("https://github.com/Acme/shop/blob/main/a.py#L1", "-q").out())
        .isEqualTo("12\n");
  }
}
