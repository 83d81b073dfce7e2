package dev.linelore.platformapi.internal;

import com.google.auto.service.AutoService;
import dev.linelore.api.CommitId;
import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.api.PullRequest;
import dev.linelore.spi.Forge;
import dev.linelore.spi.ForgeContext;
import dev.linelore.spi.PlatformAdapter;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A forge in memory, found as an adapter is, that says what the running test has told it to. */
@AutoService(PlatformAdapter.class)
public final class ScriptedForge implements PlatformAdapter, Forge {
  static final Map<CommitId, List<PullRequest>> LISTS = new ConcurrentHashMap<>();
  static final Map<Integer, PullRequest> PULLS = new ConcurrentHashMap<>();
  static final Set<Integer> FAILING = ConcurrentHashMap.newKeySet();

  static void reset() {
    LISTS.clear();
    PULLS.clear();
    FAILING.clear();
  }

  @Override
  public String id() {
    return "scripted";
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
    return URI.create("https://forge.example/acme/shop/pull/" + number);
  }

  @Override
  public Optional<String> currentProject() {
    return Optional.of("acme/renamed");
  }

  @Override
  public Optional<List<PullRequest>> pullRequestsOf(CommitId commit) {
    return Optional.ofNullable(LISTS.get(commit));
  }

  @Override
  public Optional<PullRequest> pullRequest(int number) {
    if (FAILING.contains(number)) {
      throw new LineLoreException(ErrorCode.API_REQUEST_FAILED, "down", "wait");
    }
    return Optional.ofNullable(PULLS.get(number));
  }
}
