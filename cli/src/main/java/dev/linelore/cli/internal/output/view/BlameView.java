package dev.linelore.cli.internal.output.view;

import dev.linelore.api.BlameReport;
import dev.linelore.api.Reasons;
import dev.linelore.api.Span;
import dev.linelore.cli.internal.terminal.OutputDevice;
import dev.linelore.cli.internal.terminal.Style;
import dev.linelore.cli.internal.terminal.TerminalText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Files with a gutter of pull requests, then a legend. A terminal names each run once; a pipe names
 * every line, so that it can be searched.
 */
public final class BlameView {
  private static final int LABEL_WIDTH = 7;
  private static final int DAY_WIDTH = 10;
  private static final int ROOM_FOR_CODE = 112;
  private static final int NARROWEST_TITLE = 12;
  private static final int WIDEST_TITLE = 44;
  private static final int NARROWEST_WITH_DAYS = 80;
  private static final List<Style> COLOURS =
      List.of(Style.GOOD, Style.LINK, Style.MERGE, Style.COMMIT);

  private final OutputDevice screen;
  private final int dayWidth;
  private final int titleWidth;
  private final Map<String, Share> shares = new LinkedHashMap<>();
  private boolean started;

  public BlameView(OutputDevice screen) {
    int spare = Math.min(screen.columns() - ROOM_FOR_CODE, WIDEST_TITLE);
    this.screen = screen;
    this.dayWidth = screen.columns() >= NARROWEST_WITH_DAYS ? DAY_WIDTH : 0;
    this.titleWidth = spare >= NARROWEST_TITLE ? spare : 0;
  }

  /** Returns a file's text, and counts its lines towards the legend. */
  public String file(BlameReport.File file) {
    var text =
        new StringBuilder(started ? "\n" : "")
            .append(screen.paint(Style.BOLD, file.path()))
            .append('\n');
    started = true;
    List<Run> runs = runs(file.spans());
    for (Run run : runs) {
      int lastLine = file.spans().get(file.spans().size() - 1).endLine();
      int indent = LABEL_WIDTH + 1 + cell("", dayWidth).length() + cell("", titleWidth).length();
      for (int i = 0; i < run.text().size(); i++) {
        String number = CodeListing.number(run.start() + i, lastLine);
        String code =
            CodeListing.code(
                run.text().get(i), screen, screen.columns() - indent - number.length() - 3);
        text.append(i == 0 || !screen.terminal() ? gutter(run.share()) : " ".repeat(indent))
            .append(screen.paint(run.share().style, bracket(i, run.text().size())))
            .append(' ')
            .append(screen.paint(Style.DIM, number))
            .append(code.isEmpty() ? "" : " ")
            .append(code)
            .append('\n');
      }
    }
    return text.toString();
  }

  /** Returns the titles of all that the files named: pull requests first, and the largest first. */
  public String legend() {
    var ordered = new ArrayList<>(shares.values());
    ordered.sort(
        Comparator.comparing((Share share) -> !share.attribution.isPullRequest())
            .thenComparingInt(share -> -share.lines));
    int widest =
        ordered.stream()
            .mapToInt(share -> TerminalText.count(share.lines, "line").length())
            .max()
            .orElse(0);
    var page = new TwoColumnLayout(screen);
    for (Share share : ordered) {
      String lines = TerminalText.count(share.lines, "line") + (share.lines == 1 ? " " : "");
      page.row(
          label(share),
          LABEL_WIDTH + 1,
          Style.PLAIN,
          share.attribution.markedTitle(),
          TerminalText.padding(lines, widest) + lines + "  " + share.attribution.day());
      if (!share.reasons.isEmpty()) {
        new ReasonsView(page, screen).add(new MergedReasons(share.reasons));
        page.line("");
      }
    }
    return shares.isEmpty() ? "" : "\n" + page.text();
  }

  private List<Run> runs(List<Span> spans) {
    var runs = new ArrayList<Run>();
    for (Span span : spans) {
      AttributionLabel attribution = AttributionLabel.of(span);
      Share share =
          shares.computeIfAbsent(
              attribution.label(),
              label ->
                  new Share(
                      attribution,
                      attribution.isPullRequest()
                          ? COLOURS.get(shares.size() % COLOURS.size())
                          : Style.DIM));
      share.lines += span.text().size();
      span.reasons().ifPresent(share.reasons::add);
      if (runs.isEmpty() || !runs.get(runs.size() - 1).share().equals(share)) {
        runs.add(new Run(share, span.startLine(), new ArrayList<>()));
      }
      runs.get(runs.size() - 1).text().addAll(span.text());
    }
    return runs;
  }

  private String gutter(Share share) {
    return label(share)
        + screen.paint(
            Style.DIM,
            cell(share.attribution.day(), dayWidth)
                + cell(share.attribution.markedTitle(), titleWidth));
  }

  private String label(Share share) {
    String label = share.attribution.label();
    return screen.link(share.style, label, share.attribution.url())
        + TerminalText.padding(label, LABEL_WIDTH)
        + " ";
  }

  private static String cell(String text, int width) {
    if (width == 0) {
      return "";
    }
    String fitted = TerminalText.fit(TerminalText.line(text), width);
    return fitted + TerminalText.padding(fitted, width + 1);
  }

  private String bracket(int index, int lines) {
    if (!screen.terminal()) {
      return "│";
    }
    if (index == 0) {
      return lines == 1 ? "─" : "┬";
    }
    return index == lines - 1 ? "╰" : "│";
  }

  /** Neighbouring lines of one pull request, whichever of its commits wrote them. */
  private record Run(Share share, int start, List<String> text) {}

  private static final class Share {
    final AttributionLabel attribution;
    final Style style;
    final List<Reasons> reasons = new ArrayList<>();
    int lines;

    Share(AttributionLabel attribution, Style style) {
      this.attribution = attribution;
      this.style = style;
    }
  }
}
