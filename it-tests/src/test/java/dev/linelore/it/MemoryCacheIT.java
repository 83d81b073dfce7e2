package dev.linelore.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.testkit.CacheContract;
import dev.linelore.testkit.TestRepository;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The example cache keeps the contract, and replaces the built-in one in an installation. */
class MemoryCacheIT extends CacheContract {
  private static ExampleProject example;
  private static URLClassLoader jar;

  /** The contract looks for providers through the thread's class loader. */
  @RegisterExtension
  final BeforeEachCallback useJar = test -> Thread.currentThread().setContextClassLoader(jar);

  @BeforeAll
  static void build() throws IOException {
    example = ExampleProject.build("memory-cache");
    jar =
        new URLClassLoader(
            new URL[] {example.jar().toUri().toURL()}, CacheContract.class.getClassLoader());
  }

  @AfterEach
  void restoreClassLoader() {
    Thread.currentThread().setContextClassLoader(jar.getParent());
  }

  @AfterAll
  static void closeJar() throws IOException {
    jar.close();
  }

  @Override
  protected String id() {
    return "memory";
  }

  @Test
  void anInstallationWithItWritesNoCacheFile(@TempDir Path scratch) {
    Path folder = scratch.resolve("cache folder");
    Installation linelore =
        example
            .installIn(scratch.resolve("linelore"))
            .with("LINELORE_CACHE_DIR", folder.toString());
    TestRepository shop = TestRepository.create(scratch);
    shop.mergePr(12, "a.py", TestRepository.code("cart"));

    assertThat(linelore.run(shop, "trace", "a.py:1", "-q")).isEqualTo(new Run(0, "12\n", ""));
    assertThat(folder).doesNotExist();
  }
}
