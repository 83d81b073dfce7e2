package dev.linelore.it;

import static dev.linelore.testkit.TestRepository.code;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.testkit.TestRepository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DistributionIT {
  private static final Path HOME = Installation.built().home();

  @TempDir Path scratch;

  @Test
  void theTarAloneGivesGitASubcommand() throws IOException {
    TestRepository shop = TestRepository.create(scratch);
    shop.mergePr(12, "src/a.py", code("cart"));
    assertThat(
            Installation.await(
                new ProcessBuilder("tar", "-xzf", HOME + ".tar.gz", "-C", scratch.toString())
                    .start()))
        .isZero();
    Path home = scratch.resolve("linelore");
    Path bin = Files.createDirectory(scratch.resolve("bin"));
    Files.createSymbolicLink(bin.resolve("git-linelore"), home.resolve("bin/git-linelore"));

    Run run =
        Installation.at(home)
            .with("PATH", bin + ":" + System.getenv("PATH"))
            .through(Path.of("git"))
            .run(shop, "-C", "src", "linelore", "trace", "a.py:1", "-q");

    assertThat(run).isEqualTo(new Run(0, "12\n", ""));
    assertThat(home.resolve("plugins")).isEmptyDirectory();
    assertThat(home.resolve("var")).doesNotExist();
    assertThat(home.resolve("share/doc/linelore/api/dev/linelore/spi/Cache.html")).isNotEmptyFile();
    assertThat(home.resolve("share/man/man1/git-linelore.1"))
        .content()
        .contains(".SS trace", "\\-\\-graph\\-depth");
  }

  /** Root may write anywhere, so root runs it as nobody; anyone else is stopped by the modes. */
  @Test
  void theTarRunsReadOnlyWithoutGitOrTheJdksTools() throws IOException {
    TestRepository shop = TestRepository.create(scratch);
    shop.mergePr(12, "a.py", "send('mail', retries=3)\n");
    shop.mergePr(13, "a.py", "send(\"mail\", retries=3)\n");
    Path script =
        Files.writeString(
            scratch.resolve("stranger"),
            """
    set -e
    cd "$HOME/.."
    mkdir opt bin && tar -xzf "$1" -C opt && ln -s "$PWD/opt/linelore/bin/linelore" "$(command -v readlink)" bin/
    chmod -R a+rwX . && chmod -R a-w opt
    git config --global safe.directory '*'
    become=
    [ "$(id -u)" != 0 ] || become='setpriv --reuid=65534 --regid=65534 --clear-groups'
    $become env PATH="$PWD/bin" linelore trace shop/a.py:1 -q
    chmod -R u+w opt
    """);

    Run run =
        Installation.built()
            .through(Path.of("sh"))
            .with("JAVA_HOME", System.getProperty("java.home"))
            .with(
                "LINELORE_OPTS", "--limit-modules=java.se,jdk.unsupported -Dlinelore.warmup=false")
            .run(shop, script.toString(), HOME + ".tar.gz");

    assertThat(run).isEqualTo(new Run(0, "12\n", ""));
    assertThat(scratch.resolve("home/.cache/linelore/natives")).isNotEmptyDirectory();
  }

  @Test
  void theZipHoldsNothingOfThisBuildsTimeOrMachine() throws IOException {
    try (var zip = new ZipFile(HOME + ".zip")) {
      assertThat(zip.stream().map(ZipEntry::getName))
          .contains("linelore/bin/linelore.cmd")
          .noneMatch(name -> name.contains("/var/"));
      assertThat(zip.stream().map(ZipEntry::getTime).distinct()).hasSize(1);
    }
  }

  @Test
  void listsTheLicenceOfEveryLibrary() throws IOException {
    Path licences = HOME.resolve("share/doc/linelore/licenses");
    List<String> listed =
        Pattern.compile("`([^`]+)\\*`")
            .matcher(Files.readString(licences.resolve("README.md")))
            .results()
            .map(match -> match.group(1))
            .toList();

    try (Stream<Path> jars = Files.walk(HOME.resolve("lib")).filter(Files::isRegularFile)) {
      assertThat(
              jars.map(jar -> jar.getFileName().toString())
                  .filter(name -> !name.startsWith("linelore-")))
          .as("jars that cli/src/dist/share/doc/linelore/licenses/README.md lists")
          .isNotEmpty()
          .allMatch(name -> listed.stream().anyMatch(name::startsWith));
    }
    assertThat(licences.resolve("NOTICES.txt"))
        .content(UTF_8)
        .contains("Eclipse Distribution License", "Apache Commons Codec");
  }

  @Test
  void theCommandReferenceIsTheGeneratedOne() {
    assertThat(Installation.project().resolve("docs/commands.md"))
        .as("regenerate with: cp cli/target/linelore/share/doc/linelore/commands.md docs/")
        .hasSameTextualContentAs(HOME.resolve("share/doc/linelore/commands.md"));
  }

  @ParameterizedTest
  @CsvSource({
    "linelore tr, trace",
    "linelore trace --graph, --graph-depth",
    "linelore graph pr 1 --output m, mermaid",
    "linelore -C x cache c, clear",
    "git linelore trace --mode = o, origin"
  })
  void bashCompletes(String typed, String offered) throws IOException {
    String script =
        "source \"$0\"; COMP_WORDS=($1); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _linelore; echo \"${COMPREPLY[*]}\"";
    Process bash =
        new ProcessBuilder(
                "bash",
                "-c",
                script,
                HOME.resolve("share/bash-completion/completions/linelore").toString(),
                typed)
            .start();

    assertThat(bash.inputReader().readLine()).isEqualTo(offered);
  }
}
