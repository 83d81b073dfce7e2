package dev.linelore.cli.internal.command;

import static dev.linelore.testkit.TestRepository.code;
import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.api.CommitId;
import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.cli.internal.arguments.CommandSyntax;
import dev.linelore.cli.internal.arguments.Flag;
import dev.linelore.cli.internal.command.Shell.Result;
import dev.linelore.cli.internal.terminal.OutputDevice;
import dev.linelore.cli.internal.terminal.TerminalText;
import dev.linelore.testkit.TestRepository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CliTest {
  private static Shell shell;
  private static CommitId work;
  private static CommitId merge;
  private static CommitId pushed;

  @BeforeAll
  static void createShop(@TempDir Path scratch) {
    TestRepository shop = TestRepository.create(scratch);
    work =
        shop.mergePr(
            12, "src/a.py", code("cart", 2), "-dash.py", code("dash"), "@args", code("at"));
    merge = shop.head();
    pushed =
        shop.commit(
            "Add tax \033]0;title\007 \u202ereversed",
            "src/a.py",
            code("cart", 2) + code("tax", 1));
    shell = new Shell(shop);
  }

  @Test
  void showsTheAnswerThenTheEvidence() {
    assertThat(shell.run("trace", "src/a.py:1").out())
        .isEqualTo(
            """
        src/a.py:1  cart_0 = compute_cart(0, limit_for_cart_0)

        #12  Title of 12                                      merged 2023-11-14
             https://github.com/acme/shop/pull/12

          ● %s  Do the work                              wrote the line
          ◆ %s  Merge pull request #12 from dev/topic    brought it into main
        """
                .formatted(work.abbreviated(), merge.abbreviated()));
  }

  @Test
  void showsTheCommitAndTheNextStepWhenThereIsNoPullRequest() {
    assertThat(shell.run("trace", "src/a.py:3").out())
        .contains("No pull request found", "hint: ", pushed.abbreviated());
    assertThat(shell.run("trace", "src/a.py:1-3", "--exit-code").status())
        .isEqualTo(ExitStatus.NO_PULL_REQUEST);
    assertThat(shell.run("trace", "src/a.py:1-2", "--exit-code").status())
        .isEqualTo(ExitStatus.ANSWERED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--output=human", "--output=json", "--format=%B"})
  void printsNoControlFromTheRepository(String output) {
    assertThat(shell.run("commit", "HEAD", output).out())
        .contains("reversed")
        .doesNotContain("\033", "\007", "\u202e");
  }

  @Test
  void coloursAndLinksOnATerminalUnlessToldNotTo() {
    var terminal = new OutputDevice(true, true, 50);
    Map<String, String> environment = shell.repository().environment();

    assertThat(shell.run(terminal, environment, "", "trace", "src/a.py:1").out())
        .contains("\033]8;;https://github.com/acme/shop/pull/12");
    assertThat(
            shell.run(terminal, environment, "", "trace", "src/a.py:1", "--no-color").out().lines())
        .isNotEmpty()
        .allMatch(line -> TerminalText.width(line) <= 50 && !line.contains("\033"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "trace src/a.py:1 -q",
        "trace -qL1 src/a.py",
        "trace src/a.py --line=1 --end-line 3 --json -q",
        "-C src trace a.py#L2 -q",
        "trace -C src -C .. -q -L 1 -- -dash.py",
        "trace @args:1 -q",
        "commit HEAD~1^2 --quiet"
      })
  void takesEachSpelling(String line) {
    assertThat(shell.run(line.split(" ", -1)))
        .isEqualTo(new Result(ExitStatus.ANSWERED, "12\n", ""));
  }

  @Test
  void answersEachInputOnItsOwnLine() {
    String inputs = "src/a.py:3\ngone.py:1\nsrc/a.py:1\n";
    Result quiet = shell.pipe(inputs, "trace", "--stdin", "-q");
    Result rows = shell.pipe(inputs, "trace", "--stdin", "--output", "jsonl");

    assertThat(quiet.out()).isEqualTo(pushed.abbreviated() + "\n\n12\n");
    assertThat(quiet.err()).startsWith("error: ").contains("gone.py");
    assertThat(rows.status()).isEqualTo(ExitStatus.FAILED);
    assertThat(rows.out().lines())
        .hasSize(3)
        .element(1)
        .asString()
        .startsWith("{\"input\":\"gone.py:1\",\"error\":{\"code\":\"FILE_NOT_FOUND\"");
  }

  @Test
  void pointsEachSpanAtItsNodes() {
    assertThat(shell.run("trace", "src/a.py:1-3", "--output", "llm").out())
        .startsWith("{\"tool\":\"line-lore\",\"command\":\"trace\"")
        .contains(
            "\"status\":\"success\"",
            "\"nodeIndexes\":[0,1,2]",
            "\"outcome\":\"not-found\"",
            "\"nodeIndexes\":[3]")
        .doesNotContain("null")
        .hasLineCount(1);
  }

  @Test
  void tracesAnUnsavedBuffer() {
    assertThat(
            shell
                .pipe(
                    "# note\n" + code("cart", 2),
                    "trace",
                    "src/a.py:1-3",
                    "--contents",
                    "-",
                    "--format",
                    "%(lines) %(pr)")
                .out())
        .isEqualTo("1 \n2-3 12\n");
  }

  @Test
  void givesTheLinkToTheBrowserAsOneArgument(@TempDir Path folder)
      throws IOException, InterruptedException {
    Path opened = folder.resolve("opened");
    assertThat(new ProcessBuilder("mkfifo", opened.toString()).start().waitFor()).isZero();
    Path browser =
        Files.writeString(
            folder.resolve("my browser"), "#!/bin/sh\necho \"$# $1\" > '" + opened + "'\n");
    assertThat(browser.toFile().setExecutable(true)).isTrue();
    Map<String, String> environment = shell.repository().environment();
    environment.put("BROWSER", browser.toString());

    assertThat(shell.run(OutputDevice.NONE, environment, "", "trace", "src/a.py:1", "-q", "--web"))
        .isEqualTo(new Result(ExitStatus.ANSWERED, "12\n", ""));
    Process reader = new ProcessBuilder("cat", opened.toString()).start();
    assertThat(reader.waitFor(30, TimeUnit.SECONDS)).isTrue();
    assertThat(reader.getInputStream()).hasContent("1 https://github.com/acme/shop/pull/12\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      tarce a.py:1 --deep             | did you mean trace?
      src/a.py                        | run `linelore src/a.py:LINE`
      trace a.py:1 --ofline           | did you mean --offline?
      trace                           | needs either a FILE or --stdin
      trace a.py                      | add -L RANGE
      history a.py                    | add -L RANGE
      trace a.py -L                   | --line
      trace a.py --end-line 3         | --end-line needs -L
      trace a.py:1 --mode old         | use one of: origin, change
      trace a.py:1 --graph-depth 11   | from 0 to 10
      trace a.py:1 --output dot       | use one of: human, json, jsonl, llm
      trace a.py:1 --format %Q        | %(pr:title)
      trace a.py:1 --format %s --date x | iso-strict
      trace --stdin --contents -      | cannot be used with --stdin
      graph pr twelve                 | is not a number
      graph pr                        | graph needs NUMBER
      cache purge                     | use one of: stats, clear
      health now                      | unexpected argument 'now'
      """)
  void explainsAUsageMistake(String line, String explanation) {
    Result result = shell.run(line.split(" ", -1));

    assertThat(result.status()).isEqualTo(ExitStatus.USAGE);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).matches("error: .*\nhint: .*\n").contains(explanation);
  }

  @Test
  void failsOnlyTheListedNameThatHasNoLines() {
    Result result = shell.pipe("src/a.py\nsrc/a.py:1\n", "trace", "--stdin", "-q");

    assertThat(result.out()).isEqualTo("\n12\n");
    assertThat(result.status()).isEqualTo(ExitStatus.FAILED);
  }

  @Test
  void offersOnlyStepsThatCanBeTaken() {
    var clone = new Shell(shell.repository().cloneAs("of-a-folder"));

    assertThat(clone.run("graph", "pr", "1").err()).contains("git remote add upstream");
    assertThat(shell.run("cache", "stats", "-C", "..").err()).contains("in a clone", "--all");
    assertThat(shell.run("removed", "nothing-like-it").err()).contains("--diff-filter=D");
  }

  @Test
  void reportsErrorsAsJsonWhenJsonWasAskedFor() {
    assertThat(shell.run("commit", "HEAD", "HEAD~1", "--json").err())
        .contains("\"status\":\"error\"", "\"code\":\"INVALID_OPTION\"", "jsonl");
    assertThat(shell.run("trace", "src/a.py:9", "--json"))
        .satisfies(
            result -> assertThat(result.out()).isEmpty(),
            result -> assertThat(result.err()).contains("\"code\":\"INVALID_LINE\""));
  }

  @Test
  void describesEveryOptionOfEveryCommand() {
    String described = shell.run("--describe").out();

    for (CommandSyntax command : Commands.program().commands()) {
      String help = shell.run("help", command.name()).out();
      for (Flag flag : command.flags()) {
        assertThat(help).contains(flag.synopsis());
        assertThat(described).contains("\"name\": \"" + flag.name() + "\"");
      }
    }
  }

  @Test
  void namesTheCureForLackOfMemory() {
    LineLoreException error = Failures.explain(new ExecutionException(new OutOfMemoryError()));

    assertThat(error.code()).isEqualTo(ErrorCode.LIMIT_EXCEEDED);
    assertThat(error.hint()).contains("LINELORE_OPTS=-Xmx");
  }
}
