package dev.linelore.internal.queries.reasons;

import static java.util.stream.Collectors.joining;

import dev.linelore.api.PullRequest;
import dev.linelore.api.Reasons;
import dev.linelore.internal.forge.http.WebAddress;
import dev.linelore.spi.Forge;
import dev.linelore.spi.Settings;
import java.net.URI;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds what texts cite: issues, links, CVEs, and the items of the user's own trackers. */
final class References {
  private static final int MOST = 30;
  private static final String SETTING = "linelore.autolink";
  private static final Pattern CODE = Pattern.compile("(?s)```.*?(?:```|\\z)|`[^`\\n]*`");
  private static final Pattern CLOSING =
      Pattern.compile(
          "(?i)\\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?)(?: (?:issue|bug))?:?\\s*[(\\[]?$");
  private static final int LONGEST_CLOSING = 20;

  private static final String FORMS =
      "(?<link>https?://[^\\s<>\"`\\[\\]]*[^\\s<>\"`\\[\\].,;:!?)'])"
          + "|(?<![\\w/&>\\[-])(?:(?:(?<project>[\\w.-]+(?:/[\\w.-]+)+)?#|(?i:GH-))(?<issue>[1-9]\\d{0,8})(?! +0x)"
          + "|(?<cve>CVE-\\d{4}-\\d{4,})|(?<prefix>%s)(?<id>\\d+))\\b";

  private final Map<String, String> autolinks = new HashMap<>();
  private final Pattern pattern;

  private record Cited(String text, Optional<URI> url, boolean closes)
      implements Reasons.Reference {}

  References(Settings settings, Consumer<String> warnings) {
    for (String value : settings.all(SETTING)) {
      String[] parts = value.strip().split("\\s+", 2);
      if (parts.length == 2
          && parts[1].contains("{id}")
          && WebAddress.parse(parts[1].replace("{id}", "1")).isPresent()) {
        autolinks.put(parts[0], parts[1]);
      } else {
        warnings.accept(
            SETTING
                + " '"
                + value
                + "' is ignored; set it to a prefix, a space and an http or https address with {id} in it");
      }
    }
    pattern =
        Pattern.compile(
            FORMS.formatted(
                autolinks.isEmpty()
                    ? "(?!)"
                    : autolinks.keySet().stream().map(Pattern::quote).collect(joining("|"))));
  }

  /**
   * Returns each thing once, in order, without the pull request itself.
   *
   * @param forge the project whose issues the bare numbers are, if that is known
   */
  List<Reasons.Reference> in(List<String> texts, Optional<PullRequest> own, Optional<Forge> forge) {
    String text = CODE.matcher(String.join("\n\n", texts)).replaceAll(" ");
    var found = new LinkedHashMap<String, Cited>();
    for (Matcher match = pattern.matcher(text); found.size() < MOST && match.find(); ) {
      if (own.isEmpty() || !names(match, own.get())) {
        Optional<URI> url = urlOf(match, forge);
        boolean closes =
            CLOSING
                .matcher(text)
                .region(Math.max(0, match.start() - LONGEST_CLOSING), match.start())
                .useTransparentBounds(true)
                .find();
        found.merge(
            url.map(URI::toString).orElse(match.group()),
            new Cited(match.group(), url, closes),
            (first, again) ->
                new Cited(first.text(), first.url(), first.closes() || again.closes()));
      }
    }
    return List.copyOf(found.values());
  }

  private static boolean names(Matcher match, PullRequest pull) {
    String project = match.group("project");
    String page = pull.url().map(URI::toString).orElse(" ");
    return pull.citation().equals("#" + match.group("issue"))
        ? project == null || page.contains("/" + project + "/")
        : (match.group() + "/").startsWith(page + "/");
  }

  private Optional<URI> urlOf(Matcher match, Optional<Forge> forge) {
    if (match.group("issue") != null) {
      return forge.flatMap(
          host ->
              host.issueUrl(
                  Objects.requireNonNullElse(match.group("project"), host.project()),
                  Integer.parseInt(match.group("issue"))));
    }
    if (match.group("cve") != null) {
      return WebAddress.parse("https://www.cve.org/CVERecord?id=" + match.group());
    }
    return WebAddress.parse(
        match.group("link") != null
            ? match.group()
            : autolinks.getOrDefault(match.group("prefix"), "").replace("{id}", match.group("id")));
  }
}
