package dev.linelore.cli.internal.command;

import dev.linelore.api.ShortlogReport;
import dev.linelore.api.ShortlogRequest;
import dev.linelore.cli.internal.arguments.Arguments;
import dev.linelore.cli.internal.arguments.CommandSyntax;
import dev.linelore.cli.internal.arguments.Flag;
import dev.linelore.cli.internal.arguments.Operand;
import dev.linelore.cli.internal.arguments.UsageErrors;
import dev.linelore.cli.internal.output.format.FormatInput;
import dev.linelore.cli.internal.output.format.PrettyFormat;
import dev.linelore.cli.internal.output.format.TypedDate;
import dev.linelore.cli.internal.output.html.ShortlogPage;
import dev.linelore.cli.internal.output.json.ViewJson;
import dev.linelore.cli.internal.output.markdown.MarkdownView;
import dev.linelore.cli.internal.output.view.ShortlogView;
import dev.linelore.cli.internal.output.view.Wrapping;
import java.time.Clock;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

final class ShortlogCommand implements Command {
  private static final Flag NUMBERED = Flag.toggle("-n --numbered", "Put the largest group first.");
  private static final Flag SUMMARY = Flag.toggle("-s --summary", "Print the counts alone.");
  private static final Flag EMAIL = Flag.toggle("-e --email", "Show each person's address.");
  private static final Flag COMMITTER =
      Flag.toggle("-c --committer", "The same as --group committer.");
  private static final Flag GROUP =
      Flag.repeated(
          "--group",
          "BY",
          "Group by author (the default), committer, trailer:KEY or format:FORMAT. Repeatable.");
  private static final Flag WRAP =
      Flag.value(
          "-w --wrap",
          "WIDTH,I1,I2",
          "Wrap lines, indenting the first by I1 and the rest by I2. As in git, -w alone is -w76,6,9.");
  private static final Flag NO_MERGES = Flag.toggle("--no-merges", "Leave out merges.");
  private static final Flag NO_REVERTED =
      Flag.toggle("--no-reverted", "Leave out what was reverted within the range, and its revert.");
  private static final Flag SINCE =
      Flag.value(
          "--after --since",
          "DATE",
          "Only commits from this time on: 2024-03-01, '2 weeks ago' and so on.");
  private static final Flag UNTIL =
      Flag.value("--before --until", "DATE", "Only commits up to this time.");
  private static final Flag AUTHOR =
      Flag.repeated(
          "--author", "PATTERN", "Only commits whose author matches, as in git. Repeatable.");

  @Override
  public CommandSyntax syntax() {
    return CommandSyntax.of("shortlog", "Write release notes by pull request.")
        .operand(
            Operand.any(
                "RANGE",
                "Revisions as git reads them, such as v1.0..; HEAD by default. Pathspecs go after --."))
        .flags(
            NUMBERED,
            SUMMARY,
            EMAIL,
            COMMITTER,
            GROUP,
            WRAP,
            NO_MERGES,
            NO_REVERTED,
            SINCE,
            UNTIL,
            AUTHOR)
        .flags(Flags.LOOKUP)
        .flags(Flags.FORMAT, Flags.DATE)
        .flags(Output.flags(Output.HTML, Output.MARKDOWN))
        .flags(Paging.NO_PAGER)
        .flags(Flags.GENERAL)
        .examples(
            "shortlog --no-merges v1.0..v2.0",
            "shortlog -sn --since '3 months ago' -- src",
            "shortlog v1.0.. --group trailer:reviewed-by")
        .build();
  }

  /** Git's {@code -w} takes only an attached value, and the parser would take the next word. */
  @Override
  public List<String> spelledOut(List<String> words) {
    var spelled = new ArrayList<>(words);
    spelled
        .subList(0, words.contains("--") ? words.indexOf("--") : words.size())
        .replaceAll(word -> word.matches("-[nsec]*w") ? word + "," : word);
    return spelled;
  }

  @Override
  public ExitStatus run(Invocation invocation) {
    Arguments arguments = invocation.arguments();
    // --date may be meant for --group alone.
    Optional<PrettyFormat> format =
        arguments.has(Flags.FORMAT) || !arguments.has(GROUP)
            ? invocation.format()
            : Optional.empty();
    Wrapping wrapping = arguments.get(WRAP).map(ShortlogCommand::wrapping).orElse(Wrapping.NONE);
    ShortlogReport report =
        Pathspecs.afterRevisions(
            invocation,
            (revisions, pathspecs) ->
                invocation
                    .lineLore()
                    .shortlog(
                        request(arguments).revisions(revisions).pathspecs(pathspecs).build(),
                        invocation.options()));
    return Paging.answer(
        invocation,
        () -> ViewJson.shortlog(report),
        () -> text(report, format, wrapping, invocation),
        report.warnings());
  }

  private static ShortlogRequest.Builder request(Arguments arguments) {
    var groupings = new ArrayList<ShortlogRequest.Grouping>();
    if (arguments.has(COMMITTER)) {
      groupings.add(ShortlogRequest.Grouping.committer());
    }
    arguments.all(GROUP).forEach(by -> groupings.add(grouping(by, arguments)));
    Clock clock = Clock.system(ZoneId.systemDefault());
    return ShortlogRequest.builder()
        .groupings(groupings)
        .emails(arguments.has(EMAIL))
        .numbered(arguments.has(NUMBERED))
        .noMerges(arguments.has(NO_MERGES))
        .noReverted(arguments.has(NO_REVERTED))
        .authors(arguments.all(AUTHOR))
        .since(arguments.get(SINCE).map(date -> TypedDate.start(date, clock)).orElse(null))
        .until(arguments.get(UNTIL).map(date -> TypedDate.end(date, clock)).orElse(null));
  }

  private static ShortlogRequest.Grouping grouping(String by, Arguments arguments) {
    if (by.equalsIgnoreCase("author")) {
      return ShortlogRequest.Grouping.author();
    }
    if (by.equalsIgnoreCase("committer")) {
      return ShortlogRequest.Grouping.committer();
    }
    if (by.startsWith("trailer:")) {
      return ShortlogRequest.Grouping.trailer(by.substring("trailer:".length()));
    }
    if (by.startsWith("format:") || by.contains("%")) {
      PrettyFormat format =
          PrettyFormat.parse(by, arguments.get(Flags.DATE).orElse("default"), Clock.systemUTC());
      return ShortlogRequest.Grouping.by(commit -> format.text(FormatInput.of(commit)));
    }
    throw UsageErrors.mistake(
        "'" + by + "' is not a value for --group",
        "use author, committer, trailer:KEY or format:FORMAT");
  }

  private static Wrapping wrapping(String value) {
    Matcher numbers =
        Pattern.compile("(\\d{1,4})?(?:,(\\d{1,4})?(?:,(\\d{1,4})?)?)?").matcher(value);
    if (numbers.matches()) {
      Wrapping usual = Wrapping.USUAL;
      var given =
          new Wrapping(
              number(numbers.group(1), usual.width()),
              number(numbers.group(2), usual.first()),
              number(numbers.group(3), usual.rest()));
      if (given.width() == 0 || given.width() > Math.max(given.first(), given.rest())) {
        return given;
      }
    }
    throw UsageErrors.mistake(
        "'" + value + "' is not a value for -w",
        "write -w[WIDTH[,INDENT1[,INDENT2]]], with indents below the width");
  }

  private static int number(@Nullable String digits, int usual) {
    return digits == null ? usual : Integer.parseInt(digits);
  }

  private static String text(
      ShortlogReport report,
      Optional<PrettyFormat> format,
      Wrapping wrapping,
      Invocation invocation) {
    if (invocation.output() == Output.MARKDOWN) {
      return MarkdownView.shortlog(report);
    }
    if (invocation.output() == Output.HTML) {
      return ShortlogPage.of(String.join(" ", invocation.arguments().operands()), report);
    }
    return invocation.arguments().has(SUMMARY)
        ? ShortlogView.summary(report)
        : ShortlogView.of(report, format, wrapping, invocation.screen());
  }
}
