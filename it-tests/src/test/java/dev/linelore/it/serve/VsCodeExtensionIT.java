package dev.linelore.it.serve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.it.Installation;
import dev.linelore.it.Npm;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Checks and packs the extension, and runs its own test in {@code code-server} and Chromium. */
@Tag("external")
class VsCodeExtensionIT {
  @Test
  void isTypedLintedPackedAndWorksInARealEditor() throws IOException {
    Path extension = Installation.project().resolve("cli/editors/vscode");

    Npm.run(extension, "ci");
    Npm.run(extension, "run", "check");
    Npm.run(extension, "run", "package");
    Npm.run(extension, "test");

    assertThat(Installation.project().resolve("cli/target/linelore.vsix")).isNotEmptyFile();
  }
}
