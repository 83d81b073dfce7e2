package dev.linelore.cli.internal.output.format;

import dev.linelore.api.Commit;
import dev.linelore.api.CommitId;
import dev.linelore.api.LineLoreException;
import dev.linelore.api.Person;
import dev.linelore.api.PullRequest;
import dev.linelore.api.Release;
import dev.linelore.cli.internal.arguments.UsageErrors;
import dev.linelore.cli.internal.terminal.TerminalText;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The value of each placeholder. Text from the repository loses its control characters here. */
final class Placeholders {
  private static final String KNOWN =
      "%H %h %T %t %P %p, %an %aN %ae %aE %al %aL %ad %aD %ar %at %ai %aI %as and the same with %c, %s %f %b %B, %n %xNN %%, %(trailers[:OPTIONS]), %(pr) %(pr:title) %(pr:url) %(pr:merged) %(release) %(path) %(lines)";
  private static final int ABBREVIATED = 7;

  private final Function<OffsetDateTime, String> dates;
  private final Clock clock;

  Placeholders(String dateStyle, Clock clock) {
    this.dates = DateStyle.parse(dateStyle, clock);
    this.clock = clock;
  }

  /** Returns the placeholder with this name, which is what follows the percent sign. */
  Function<FormatInput, String> named(String name) {
    return switch (name) {
      case "(pr)" -> ofPullRequest(pull -> Optional.of(pull.number()));
      case "(pr:title)" -> ofPullRequest(PullRequest::title);
      case "(pr:url)" -> ofPullRequest(PullRequest::url);
      case "(pr:merged)" -> subject -> subject.merged().map(dates).orElse("");
      case "(release)" ->
          subject -> TerminalText.line(subject.release().map(Release::tag).orElse(""));
      case "(path)" -> subject -> TerminalText.line(subject.path());
      case "(lines)" -> FormatInput::lines;
      default -> {
        Function<Commit, String> field = ofCommit(name);
        yield subject -> subject.commit().map(field).orElse("");
      }
    };
  }

  private static Function<FormatInput, String> ofPullRequest(
      Function<PullRequest, Optional<?>> field) {
    return subject ->
        subject
            .pullRequest()
            .flatMap(field)
            .map(value -> TerminalText.line(value.toString()))
            .orElse("");
  }

  private Function<Commit, String> ofCommit(String name) {
    if (name.equals("(trailers)") || name.startsWith("(trailers:")) {
      return new TrailerFormat(name.substring("(trailers".length(), name.length() - 1))::apply;
    }
    return switch (name) {
      case "H" -> commit -> commit.id().toString();
      case "h" -> commit -> commit.id().abbreviated();
      case "T" -> Commit::tree;
      case "t" -> commit -> commit.tree().substring(0, ABBREVIATED);
      case "P" -> commit -> parents(commit, CommitId::toString);
      case "p" -> commit -> parents(commit, CommitId::abbreviated);
      case "s" -> commit -> TerminalText.block(commit.subject());
      case "f" -> Placeholders::fileName;
      case "b" -> commit -> TerminalText.block(commit.body());
      case "B" -> commit -> TerminalText.block(commit.message());
      default -> ofPerson(name);
    };
  }

  private Function<Commit, String> ofPerson(String name) {
    if (name.length() != 2 || "ac".indexOf(name.charAt(0)) < 0) {
      throw unknown(name);
    }
    boolean mapped = "NEL".indexOf(name.charAt(1)) >= 0;
    Function<Commit, Person> person =
        name.charAt(0) == 'a'
            ? (mapped ? Commit::mappedAuthor : Commit::author)
            : (mapped ? Commit::mappedCommitter : Commit::committer);
    Function<Person, String> field =
        switch (name.charAt(1)) {
          case 'n', 'N' -> Person::name;
          case 'e', 'E' -> Person::email;
          case 'l', 'L' -> who -> who.email().split("@", -1)[0];
          case 'd' -> dates.compose(Person::time);
          case 'D' -> time("rfc");
          case 'r' -> time("relative");
          case 't' -> time("unix");
          case 'i' -> time("iso");
          case 'I' -> time("iso-strict");
          case 's' -> time("short");
          default -> throw unknown(name);
        };
    return person.andThen(field).andThen(TerminalText::block);
  }

  private Function<Person, String> time(String style) {
    return DateStyle.parse(style, clock).compose(Person::time);
  }

  private static String parents(Commit commit, Function<CommitId, String> spelling) {
    return commit.parents().stream().map(spelling).collect(Collectors.joining(" "));
  }

  private static String fileName(Commit commit) {
    String first = commit.message().stripLeading().lines().findFirst().orElse("");
    return first
        .replaceAll("[^A-Za-z0-9._]+", "-")
        .replaceAll("\\.+", ".")
        .replaceAll("^-|(?<![.-])[.-]++$", "");
  }

  private static LineLoreException unknown(String name) {
    return UsageErrors.mistake("unknown placeholder %" + name + " in --format", "use " + KNOWN);
  }
}
