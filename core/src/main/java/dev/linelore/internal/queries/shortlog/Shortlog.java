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
import java.util.Set;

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
    var entries = new LinkedHashMap<String, List<Commit>>();
    for (Commit commit : commits) {
      // An entry takes the place of its newest commit, which is when it landed.
      String key = keyOf(commit, answers);
      List<Commit> own = Objects.requireNonNullElseGet(entries.remove(key), ArrayList::new);
      own.add(commit);
      entries.put(key, own);
    }
    var reverts = new Reverts(entries, answers);
    Set<String> dropped = request.noReverted() ? reverts.cancelled() : Set.of();
    var byName = new HashMap<String, Map<String, List<Commit>>>();
    for (Commit commit : commits) {
      Resolution answer = Objects.requireNonNull(answers.get(commit.id()));
      String entry = keyOf(commit, answers);
      for (String name : dropped.contains(entry) ? Set.<String>of() : names.of(commit, answer)) {
        byName
            .computeIfAbsent(name, key -> new LinkedHashMap<>())
            .computeIfAbsent(entry, key -> new ArrayList<>())
            .add(commit);
      }
    }
    var groups = new ArrayList<ShortlogReport.Group>();
    byName.forEach(
        (name, own) ->
            groups.add(
                new Named(
                    name,
                    own.entrySet().stream()
                        .map(
                            each ->
                                entry(each.getValue(), answers, reverts.isReverted(each.getKey())))
                        .toList())));
    groups.sort(
        Comparator.comparingInt(
                (ShortlogReport.Group group) -> request.numbered() ? -group.entries().size() : 0)
            .thenComparing(ShortlogReport.Group::name, AS_GIT_SORTS));
    return new Summary(List.copyOf(groups), session.finish());
  }

  private static String keyOf(Commit commit, Map<CommitId, Resolution> answers) {
    return Objects.requireNonNull(answers.get(commit.id()))
        .answer()
        .map(node -> PullRequestKey.of(node).toString())
        .orElse(commit.id().toString());
  }

  private static ShortlogReport.Entry entry(
      List<Commit> commits, Map<CommitId, Resolution> answers, boolean reverted) {
    Resolution answer = Objects.requireNonNull(answers.get(commits.get(commits.size() - 1).id()));
    String title =
        answer.pullRequest().flatMap(PullRequest::title).orElseGet(commits.get(0)::subject).strip();
    int tagEnd = title.startsWith("[PATCH") ? title.indexOf(']') : -1;
    return new Listed(title.substring(tagEnd + 1).strip(), List.copyOf(commits), reverted, answer);
  }

  private record Listed(String title, List<Commit> commits, boolean reverted, Resolution resolution)
      implements ShortlogReport.Entry, DelegatingAttribution {}

  private record Named(String name, List<ShortlogReport.Entry> entries)
      implements ShortlogReport.Group {}

  private record Summary(List<Group> groups, Report metadata)
      implements ShortlogReport, DelegatingReport {}
}
