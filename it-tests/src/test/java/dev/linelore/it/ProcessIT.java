package dev.linelore.it;

import static dev.linelore.testkit.TestRepository.code;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.testkit.TestRepository;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a real process shows: pipes, signals, the locale and the heap. */
class ProcessIT {
  private static final Installation LINELORE = Installation.built();

  @TempDir Path scratch;
  private TestRepository shop;

  @BeforeEach
  void createRepository() {
    shop = TestRepository.create(scratch);
    shop.squashPr(12, "a.py", code("cart"));
  }

  @Test
  void answersBeforeWaitingForMoreAndEndsQuietlyWhenTheReaderHasGone() throws IOException {
    Process process = LINELORE.process(shop, "trace", "--stdin", "-q").start();
    try (Writer input = process.outputWriter(UTF_16LE)) {
      input.append("\uFEFFa.py:1\r\n").flush();
      assertThat(process.inputReader().readLine()).isEqualTo("12");

      process.inputReader().close();
      input.append("a.py:2\r\n").flush();

      assertThat(Installation.await(process)).isZero();
    }
    assertThat(process.getErrorStream()).isEmpty();
  }

  @Test
  void isTheProcessThatSignalsReach() throws IOException {
    Process process = LINELORE.process(shop, "commit", "--stdin", "-q").start();
    try (Writer input = process.outputWriter()) {
      input.append("HEAD\n").flush();
      assertThat(process.inputReader().readLine()).isEqualTo("12");

      process.toHandle().destroy();

      assertThat(Installation.await(process)).isEqualTo(128 + 15);
    }
    assertThat(process.getErrorStream()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"C", "xx_XX.UTF-8"})
  void readsAnyNameInAPlainOrMissingLocale(String locale) {
    // The shell spells the name, since this JVM's own locale may be unable to.
    String script =
        "name=$(printf 'gr\\303\\266\\303\\237e.py'); git mv a.py $name && git -c user.name=Dev -c user.email=dev@example.com commit -qm Rename && exec \"$0\" trace $name:1 --format '%(pr) %(path)'";

    Run run =
        LINELORE
            .with("LC_ALL", locale)
            .through(Path.of("/bin/sh"))
            .run(shop, "-c", script, LINELORE.home().resolve("bin/linelore").toString());

    assertThat(run.out()).isEqualTo("12 größe.py\n");
  }

  @Test
  void runsOutOfMemoryWithoutAStackTrace() {
    Run run =
        LINELORE
            .with("LINELORE_OPTS", "-Dlinelore.warmup=false -Xmx16m")
            .run(shop, new byte[30 << 20], "trace", "a.py:1", "--contents", "-");

    assertThat(run.status()).isOne();
    assertThat(run.err()).matches("error: out of memory.*\nhint: .*-Xmx.*\n");
  }
}
