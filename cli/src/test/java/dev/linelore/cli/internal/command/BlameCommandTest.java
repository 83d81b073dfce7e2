package dev.linelore.cli.internal.command;

import static dev.linelore.testkit.TestRepository.code;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import dev.linelore.api.BlameReport;
import dev.linelore.api.BlameRequest;
import dev.linelore.api.LineLore;
import dev.linelore.api.Location;
import dev.linelore.api.Options;
import dev.linelore.api.Span;
import dev.linelore.cli.internal.terminal.OutputDevice;
import dev.linelore.cli.internal.terminal.TerminalText;
import dev.linelore.testkit.TestRepository;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BlameCommandTest {
  private static final OutputDevice TERMINAL = new OutputDevice(true, false, 40);

  private static TestRepository repository;
  private static Shell shell;

  @BeforeAll
  static void buildShop(@TempDir Path scratch) {
    repository = TestRepository.create(scratch);
    shell = new Shell(repository);
    repository.mergePr(
        1,
        "src/cart.py",
        "items = []\n\ttotal = 0\n",
        "src/é.py",
        code("accent", 1),
        "src/empty.py",
        "",
        "src/logo.png",
        "PNG\0\1\2\3",
        "docs/guide.md",
        code("guide", 1),
        ".gitignore",
        "*.log\n");
    repository.squashPr(
        2, "src/cart.py", "items = []\n\ttotal = 0\nname = '" + "商品".repeat(12) + "'\n");
    repository.commit(
        "Add </script><img src=x> \033[2J(#3)", "docs/page.html", "<b>bold</b></script>\033[2J\n");
    repository.write("src/untracked.py", code("new"));
    repository.write("src/run.log", code("log"));
  }

  @Test
  void namesEveryLineInAPipe() {
    assertThat(shell.run("blame", "src/cart.py", "-L", "1,2").out())
        .isEqualTo(
            """
        src/cart.py
        #1      2023-11-14 │ 1 items = []
        #1      2023-11-14 │ 2 \ttotal = 0

        #1      Title of 1                                    2 lines  2023-11-14
        """);
  }

  @Test
  void groupsRunsAndFitsWideCharactersOnATerminal() {
    String out =
        shell
            .run(TERMINAL, repository.environment(), "", "blame", "src/cart.py", "--no-pager")
            .out();

    assertThat(out)
        .startsWith(
            """
        src/cart.py
        #1      ┬ 1 items = []
                ╰ 2     total = 0
        #2      ─ 3 name = '商品商品商品商品商…
        """);
    assertThat(out.lines()).allMatch(line -> TerminalText.width(line) <= TERMINAL.columns());
  }

  @Test
  void usesThePagerThatGitWould(@TempDir Path scratch) {
    Path paged = scratch.resolve("paged");
    Map<String, String> environment = repository.environment();
    environment.putAll(
        Map.of(
            "PAGER",
            "false",
            "GIT_CONFIG_COUNT",
            "1",
            "GIT_CONFIG_KEY_0",
            "core.pager",
            "GIT_CONFIG_VALUE_0",
            "(echo $LESS; cat) > '" + paged + "'"));

    assertThat(shell.run(TERMINAL, environment, "", "blame", "src/cart.py").out()).isEmpty();
    assertThat(paged).content(UTF_8).startsWith("FRX\nsrc/cart.py\n").contains("Title of 2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ".",
        "*.py",
        ":/docs",
        ". :!*.py",
        ":(glob)../*/*.md",
        ":(icase)CART.PY",
        "../README cart.py"
      })
  void selectsTheTextFilesThatGitLists(String pathspecs) {
    TestRepository src = repository.at(repository.path().resolve("src"));
    List<String> listed =
        Stream.of(
                src.git(("ls-files -z --full-name -- " + pathspecs).split(" ", -1)).split("\0", -1))
            .filter(path -> !path.isEmpty() && !path.endsWith(".png"))
            .toList();

    assertThat(paths(new Shell(src).run(("blame --json -- " + pathspecs).split(" ", -1))))
        .isEqualTo(listed);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
  void readsAListHoweverItWasSaved(String charset, @TempDir Path scratch) throws IOException {
    Path list =
        Files.writeString(
            scratch.resolve("list"), "src/é.py \r\n\r\nREADME", Charset.forName(charset));

    assertThat(paths(shell.run("blame", "--json", "--pathspec-from-file", list.toString())))
        .containsExactly("README", "src/é.py");
  }

  @Test
  void readsListsAsGitPrintsThem() {
    String quoted = repository.git("ls-files", "src/é.py");
    String terminated = "README\0src/é.py\0";

    assertThat(paths(shell.pipe(quoted, "blame", "--json", "--pathspec-from-file=-")))
        .containsExactly("src/é.py");
    assertThat(
            paths(
                shell.pipe(
                    terminated,
                    "blame",
                    "--json",
                    "--pathspec-from-file=-",
                    "--pathspec-file-nul")))
        .containsExactly("README", "src/é.py");
    assertThat(shell.pipe(terminated, "blame", "--pathspec-from-file=-").err())
        .contains("add --pathspec-file-nul");
  }

  @Test
  void passesNoSingleCommitsSubjectOffAsATitle(@TempDir Path scratch) {
    TestRepository shop = TestRepository.create(scratch);
    shop.branch("topic");
    shop.commit("Add the hints", "b.py", code("hints"));
    shop.commit("Fix a typo on the way", "a.py", code("cart"));
    shop.checkout("main");
    shop.merge("topic", "Merge pull request #7 from dev/typing");

    assertThat(new Shell(shop).run("blame", "a.py").out())
        .contains("from dev/typing")
        .doesNotContain("typo");
  }

  @Test
  void findsTheRepositoryFromTheFile() {
    assertThat(paths(shell.run("blame", "--json", "-C", "..", "shop/docs/*.md")))
        .containsExactly("docs/guide.md");
  }

  @ParameterizedTest
  @CsvSource({
    "src/untracked.py,no tracked file matches",
    "src/logo.png,is a binary file",
    "src/cart.py:2,src/cart.py -L 2",
    "src/crat.py,did you mean src/cart.py"
  })
  void saysWhyThereIsNothingToShow(String path, String cause) {
    Shell.Result result = shell.run("blame", "--output", "html", path);

    assertThat(result.status()).isEqualTo(ExitStatus.FAILED);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains(cause);
  }

  @Test
  void warnsOfWhatItSkipsAmongOthers() {
    Shell.Result result = shell.run("blame", "-L", "3", "src/cart.py", "README", "src/run.log");

    assertThat(result.out()).contains("Title of 2");
    assertThat(result.err()).contains("skipped README", "no tracked file matches 'src/run.log'");
  }

  @Test
  void streamsTheSameJsonThatTheEnvelopeHolds() throws IOException {
    String compact = shell.run("blame", "src", "--output", "jsonl").out().strip();

    assertThat(shell.run("blame", "src", "--output", "llm").out()).contains("\"data\":" + compact);
    assertThat(tokens(shell.run("blame", "src", "--json").out())).isEqualTo(tokens(compact));
  }

  @Test
  void keepsTheRepositorysTextAsText() {
    assertThat(shell.run("blame", "docs").out()).contains("<b>bold</b>").doesNotContain("\033");
    assertThat(shell.run("blame", "docs", "--output", "html").out())
        .contains("acme/shop/pull/3")
        .doesNotContain("<img", "<b>bold");
  }

  @Test
  void agreesWithTraceOnEveryLine() {
    try (LineLore lineLore = repository.lineLore()) {
      var files = new ArrayList<BlameReport.File>();
      BlameReport report =
          lineLore.blame(BlameRequest.of(List.of(".")), Options.defaults(), files::add);

      assertThat(report.pullRequests())
          .map(node -> node.pullRequest().orElseThrow().number())
          .containsExactly(1, 2, 3);
      for (BlameReport.File file : files) {
        for (Span span : file.spans()) {
          for (int line = span.startLine(); line <= span.endLine(); line++) {
            Span alone = lineLore.trace(Location.of(Path.of(file.path()), line)).spans().get(0);
            assertThat(alone.origin()).isEqualTo(span.origin());
            assertThat(alone.pullRequest()).isEqualTo(span.pullRequest());
          }
        }
      }
    }
  }

  @Test
  void handsOverEachFileOnceAndInOrderAcrossBatches(@TempDir Path scratch) {
    TestRepository large = TestRepository.create(scratch);
    large.squashPr(1, "a", "a\n".repeat(60_000), "b", "b\n".repeat(60_000), "c", "c\n");
    var seen = new ArrayList<String>();

    try (LineLore lineLore = large.lineLore()) {
      lineLore.blame(
          BlameRequest.of(List.of("c", "b", "a")),
          Options.builder().noCache(true).build(),
          file -> seen.add(file.path() + ":" + file.spans().get(0).endLine()));
    }

    assertThat(seen).containsExactly("a:60000", "b:60000", "c:1");
  }

  private static List<String> paths(Shell.Result result) {
    return Pattern.compile("\"path\": \"(.*)\"")
        .matcher(result.out())
        .results()
        .map(path -> path.group(1))
        .toList();
  }

  private static List<String> tokens(String json) throws IOException {
    var tokens = new ArrayList<String>();
    try (var parser = new JsonFactory().createParser(json)) {
      while (parser.nextToken() != null) {
        tokens.add(parser.getText());
      }
    }
    return tokens;
  }
}
