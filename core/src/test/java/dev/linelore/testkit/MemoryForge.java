package dev.linelore.testkit;

import dev.linelore.api.CommitId;
import dev.linelore.api.Issue;
import dev.linelore.api.PullRequest;
import dev.linelore.api.ReviewThread;
import dev.linelore.spi.Forge;
import dev.linelore.spi.ForgeContext;
import dev.linelore.spi.PlatformAdapter;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** An adapter and its forge in memory, which notes what it is asked. For linelore's own tests. */
public class MemoryForge implements PlatformAdapter, Forge {
  public final List<String> asked = new CopyOnWriteArrayList<>();
  public final Map<CommitId, List<PullRequest>> lists = new HashMap<>();
  public final Map<Integer, PullRequest> pulls = new HashMap<>();
  public final List<ReviewThread> threads = new ArrayList<>();
  private final Map<PullRequest, List<Issue>> closes = new LinkedHashMap<>();

  /** Runs before each answer, with the question. */
  public Consumer<String> before = question -> {};

  public static CommitId commit(int seed) {
    return CommitId.of("%040x".formatted(seed));
  }

  public static PullRequest merged(String project, int number) {
    return PullRequest.numbered(number).project(project).state(PullRequest.State.MERGED).build();
  }

  public void closes(PullRequest pull, Issue... issues) {
    pulls.putIfAbsent(pull.number(), pull);
    closes.put(pull, List.of(issues));
  }

  @Override
  public String id() {
    return "memory";
  }

  @Override
  public Forge open(ForgeContext context) {
    return this;
  }

  @Override
  public String project() {
    return "acme/shop";
  }

  @Override
  public URI pullRequestUrl(int number) {
    return URI.create("https://forge.example/" + number);
  }

  @Override
  public Optional<String> currentProject() {
    return answer("project", Optional.of("acme/store"));
  }

  @Override
  public Optional<List<PullRequest>> pullRequestsOf(CommitId commit) {
    return answer("commit " + commit, Optional.ofNullable(lists.get(commit)));
  }

  @Override
  public Optional<PullRequest> pullRequest(int number) {
    return answer("pull " + number, Optional.ofNullable(pulls.get(number)));
  }

  @Override
  public List<String> approvers(int pullRequest) {
    return answer("approvers", List.of("reviewer"));
  }

  @Override
  public List<ReviewThread> reviewThreads(int pullRequest) {
    return answer("threads", threads);
  }

  @Override
  public Optional<Issue> issue(int number) {
    return answer(
        "issue " + number,
        closes.values().stream()
            .flatMap(List::stream)
            .filter(issue -> issue.number() == number)
            .findFirst());
  }

  @Override
  public List<Issue> issuesClosedBy(PullRequest pull) {
    return answer(
        "closes " + pull.number(),
        closes.getOrDefault(merged(pull.project().orElse(project()), pull.number()), List.of()));
  }

  @Override
  public List<PullRequest> pullRequestsReferencing(Issue issue) {
    return answer(
        "references " + issue.number(),
        closes.keySet().stream().filter(pull -> closes.get(pull).contains(issue)).toList());
  }

  private <T> T answer(String question, T answer) {
    asked.add(question);
    before.accept(question);
    return answer;
  }
}
