package dev.linelore.internal.forge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.spi.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoginFileTest {
  @TempDir Path folder;

  @Test
  void readsNestedMappings() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("config.yml"),
            """
        \uFEFF# token: commented
        hosts:
          git.example:8443:
            users:
              other:
                token: not-this
            token: !!null abc # a note
            user: "dev"
          'two.example':
            token: null
        editor: vi
        """
                .replace("\n", "\r\n"));
    Json hosts = LoginFile.read(file).get("hosts");
    assertThat(hosts.get("git.example:8443", "token").text()).contains("abc");
    assertThat(hosts.get("git.example:8443", "user").text()).contains("dev");
    assertThat(hosts.get("two.example").exists()).isTrue();
    assertThat(hosts.get("two.example", "token").text()).isEmpty();
    assertThat(hosts.get("editor").exists()).isFalse();
  }
}
