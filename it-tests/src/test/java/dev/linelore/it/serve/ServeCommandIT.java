package dev.linelore.it.serve;

import static dev.linelore.testkit.TestRepository.code;
import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.it.Installation;
import dev.linelore.it.Run;
import dev.linelore.testkit.TestRepository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServeCommandIT {
  @TempDir Path scratch;

  @Test
  void anotherCommandLoadsNothingOfTheServers() throws IOException {
    TestRepository shop = TestRepository.create(scratch);
    shop.mergePr(12, "a.py", code("cart"));
    Path log = scratch.resolve("classes.log");

    Run run =
        Installation.built()
            .with(
                "LINELORE_OPTS", "-Dlinelore.warmup=false -Xlog:class+load,class+path:file=" + log)
            .run(shop, "trace", "a.py:1", "--json");

    assertThat(run.status()).isZero();
    assertThat(Files.readAllLines(log))
        .anyMatch(line -> line.contains("TraceCommand"))
        .noneMatch(line -> line.contains(".internal.serve.") || line.contains("lib/serve"));
  }

  @ParameterizedTest
  @CsvSource({
    "serve, 2, either --lsp or --mcp",
    "serve --mcp --root none, 1, there is no folder none"
  })
  void refusesToStartAmiss(String words, int status, String message) {
    Run run = Installation.built().run(TestRepository.create(scratch), words.split(" ", -1));

    assertThat(run.status()).isEqualTo(status);
    assertThat(run.err()).contains(message);
    assertThat(run.out()).isEmpty();
  }
}
