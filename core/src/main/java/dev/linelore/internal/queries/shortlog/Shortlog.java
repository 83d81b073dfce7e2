package dev.linelore.internal.queries.shortlog;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.linelore.api.Commit;
import dev.linelore.api.CommitId;
import dev.linelore.api.PullRequest;
import dev.linelore.api.Report;
import dev.linelore.api.ShortlogReport;
import dev.linelore.api.ShortlogRequest;
import dev.linelore.internal.lookup.PullRequestKey;
import dev.linelore.internal.lookup.Resolution;
import dev.linelore.internal.queries.trace.CommitTraces;
import dev.linelore.internal.session.DelegatingAttribution;
import dev.linelore.internal.session.DelegatingReport;
import dev.linelore.internal.session.Session;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Groups the commits of a range, with one entry for all those of a pull request. */
public final class Shortlog {
  private static final Comparator<String> AS_GIT_SORTS =
      Comparator.comparing(name -> name.getBytes(UTF_8), Arrays::compareUnsigned);

  private Shortlog() {}

  /** Answers the request, whose pathspecs start from the directory, and finishes the session. */
  public static ShortlogReport of(Session session, ShortlogRequest request, Path directory) {
    List<Commit> commits =
        session
            .query()
            .step("list the commits", () -> new CommitWalk(session, request, directory).commits());
    Map<CommitId, Resolution> answers = new CommitTraces(session).answers(commits);
    var names = new GroupNames(request, session.repository()::mapped);
    var byName = new HashMap<String, Map<String, List<Commit>>>();
    for (Commit commit : commits) {
      Resolution answer = Objects.requireNonNull(answers.get(commit.id()));
      String entry =
          answer
              .answer()
              .map(node -> PullRequestKey.of(node).toString())
              .orElse(commit.id().toString());
      for (String name : names.of(commit, answer)) {
        byName
            .computeIfAbsent(name, key -> new LinkedHashMap<>())
            .computeIfAbsent(entry, key -> new ArrayList<>())
            .add(commit);
      }
    }
    var groups = new ArrayList<ShortlogReport.Group>();
    byName.forEach(
        (name, entries) ->
            groups.add(
                new Named(
                    name, entries.values().stream().map(own -> entry(own, answers)).toList())));
    groups.sort(
        Comparator.comparingInt(
                (ShortlogReport.Group group) -> request.numbered() ? -group.entries().size() : 0)
            .thenComparing(ShortlogReport.Group::name, AS_GIT_SORTS));
    return new Summary(List.copyOf(groups), session.finish());
  }

  private static ShortlogReport.Entry entry(
      List<Commit> commits, Map<CommitId, Resolution> answers) {
    Resolution answer = Objects.requireNonNull(answers.get(commits.get(commits.size() - 1).id()));
    String title =
        answer.pullRequest().flatMap(PullRequest::title).orElseGet(commits.get(0)::subject).strip();
    int tagEnd = title.startsWith("[PATCH") ? title.indexOf(']') : -1;
    return new Listed(title.substring(tagEnd + 1).strip(), List.copyOf(commits), answer);
  }

  private record Listed(String title, List<Commit> commits, Resolution resolution)
      implements ShortlogReport.Entry, DelegatingAttribution {}

  private record Named(String name, List<ShortlogReport.Entry> entries)
      implements ShortlogReport.Group {}

  private record Summary(List<Group> groups, Report metadata)
      implements ShortlogReport, DelegatingReport {}
}
