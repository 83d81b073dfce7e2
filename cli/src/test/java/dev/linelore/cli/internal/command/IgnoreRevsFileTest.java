package dev.linelore.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.api.CommitId;
import dev.linelore.testkit.TestRepository;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IgnoreRevsFileTest {
  @Test
  void isFoundFromTheDirectoryOrTheRoot(@TempDir Path scratch) {
    TestRepository shop = TestRepository.create(scratch);
    CommitId wrote = shop.commit("Write", "src/a.txt", "the total of an order\n");
    shop.write("src/list", shop.commit("Edit", "src/a.txt", "the total of one order\n") + "\n");

    for (String name : List.of("list", "src/list")) {
      Shell.Result result =
          new Shell(shop).run("trace", "-q", "-C", "src", "a.txt:1", "--ignore-revs-file", name);

      assertThat(result.out()).as(result.err()).isEqualToIgnoringNewLines(wrote.abbreviated());
    }
  }
}
