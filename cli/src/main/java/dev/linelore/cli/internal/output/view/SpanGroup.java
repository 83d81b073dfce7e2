package dev.linelore.cli.internal.output.view;

import static java.util.stream.Collectors.joining;

import dev.linelore.api.Attribution;
import dev.linelore.api.DiffReport;
import dev.linelore.api.Node;
import dev.linelore.api.Outcome;
import dev.linelore.api.Reasons;
import dev.linelore.api.Span;
import dev.linelore.cli.internal.output.format.FormatInput;
import dev.linelore.cli.internal.terminal.TerminalText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The spans that share a pull request, or where there is none a commit.
 *
 * @param files the spans of each file, by its path
 */
public record SpanGroup(Map<String, List<Span>> files) implements Attribution {

  /** Groups a file's spans, in the order of their first lines. */
  public static List<SpanGroup> of(String path, List<Span> spans) {
    return of(Map.of(path, spans));
  }

  /** Groups the spans of a diff: pull requests first, and the largest first. */
  public static List<SpanGroup> of(DiffReport report) {
    var files = new LinkedHashMap<String, List<Span>>();
    report.files().forEach(file -> files.put(file.path(), file.spans()));
    return of(files).stream()
        .sorted(
            Comparator.comparing((SpanGroup group) -> group.answer().isEmpty())
                .thenComparingInt(group -> -group.lineCount()))
        .toList();
  }

  private static List<SpanGroup> of(Map<String, List<Span>> files) {
    var groups = new LinkedHashMap<String, SpanGroup>();
    files.forEach(
        (path, spans) -> {
          for (Span span : spans) {
            groups
                .computeIfAbsent(
                    AttributionLabel.of(span).label(),
                    label -> new SpanGroup(new LinkedHashMap<>()))
                .files
                .computeIfAbsent(path, absent -> new ArrayList<>())
                .add(span);
          }
        });
    return List.copyOf(groups.values());
  }

  /** Returns what a diff's groups come to, as a sentence. */
  public static String summary(List<SpanGroup> groups) {
    long pulls = groups.stream().filter(group -> group.answer().isPresent()).count();
    long commits =
        groups.stream()
            .filter(group -> group.answer().isEmpty() && group.origin().isPresent())
            .count();
    String sources =
        Stream.of(
                pulls == 0 ? "" : TerminalText.count(pulls, "pull request"),
                commits == 0
                    ? ""
                    : TerminalText.count(commits, "commit") + " with no known pull request")
            .filter(part -> !part.isEmpty())
            .collect(joining(" and "));
    return groups.isEmpty()
        ? "This change deletes or rewrites no line: it is empty, only adds, moves or reformats, or changes no text file."
        : "This change deletes or rewrites "
            + TerminalText.count(groups.stream().mapToInt(SpanGroup::lineCount).sum(), "line")
            + (sources.isEmpty() ? "" : ", from " + sources)
            + ".";
  }

  public int lineCount() {
    return spans().mapToInt(span -> span.text().size()).sum();
  }

  /** Returns a file's lines by their numbers. */
  public NavigableMap<Integer, String> lines(String path) {
    var lines = new TreeMap<Integer, String>();
    for (Span span : files.getOrDefault(path, List.of())) {
      for (int i = 0; i < span.text().size(); i++) {
        lines.put(span.startLine() + i, span.text().get(i));
      }
    }
    return lines;
  }

  /** Returns a file's lines as in {@code cart.py:3-5, 9}. */
  public String place(String path) {
    NavigableMap<Integer, String> lines = lines(path);
    var ranges = new StringJoiner(", ", path + ":", "");
    int first = lines.firstKey();
    for (int line : lines.keySet()) {
      if (!lines.containsKey(line + 1)) {
        ranges.add(FormatInput.range(first, line));
        first = Objects.requireNonNullElse(lines.higherKey(line), line);
      }
    }
    return ranges.toString();
  }

  /** Returns the names of those who wrote the lines. */
  public List<String> authors() {
    return spans()
        .flatMap(span -> span.origin().stream())
        .map(commit -> commit.mappedAuthor().name())
        .distinct()
        .toList();
  }

  public Optional<Reasons> reasons() {
    List<Reasons> parts = spans().flatMap(span -> span.reasons().stream()).toList();
    return parts.isEmpty() ? Optional.empty() : Optional.of(new MergedReasons(parts));
  }

  /** Returns each step of any span's evidence once, with the steps of one kind together. */
  @Override
  public List<Node> nodes() {
    if (spans().count() == 1) {
      return first().nodes();
    }
    var nodes = new LinkedHashMap<String, Node>();
    spans()
        .flatMap(span -> span.nodes().stream())
        .forEach(node -> nodes.putIfAbsent(node.type() + Labels.name(node), node));
    return nodes.values().stream().sorted(Comparator.comparing(Node::type)).toList();
  }

  @Override
  public Outcome outcome() {
    return first().outcome();
  }

  @Override
  public Optional<String> explanation() {
    return first().explanation();
  }

  @Override
  public Optional<String> hint() {
    return first().hint();
  }

  private Span first() {
    return spans().findFirst().orElseThrow();
  }

  private Stream<Span> spans() {
    return files.values().stream().flatMap(List::stream);
  }
}
