package dev.linelore.blame.internal.git.process;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.blame.internal.git.refs.PullNamespace;
import dev.linelore.blame.internal.git.refs.Refs;
import dev.linelore.internal.backend.GitRepository;
import dev.linelore.internal.backend.RepositoryLocation;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/** Keeps a copy of a remote's pull request refs in linelore's own namespace. */
public final class PullRefFetcher {
  private static final Duration LIMIT = Duration.ofHours(2);

  private final UserGit git;
  private final RepositoryLocation location;

  public PullRefFetcher(UserGit git, RepositoryLocation location) {
    this.git = git;
    this.location = location;
  }

  /**
   * Fetches from the namespace that the remote publishes. Refs that it has dropped are kept: GitLab
   * deletes them two weeks after a merge, and they are still evidence.
   */
  public GitRepository.RefCounts fetch(String remote) {
    PullNamespace own = PullNamespace.own(remote);
    int before = names(own.folder()).size();
    Optional<PullNamespace> published = publishedBy(remote);
    if (published.isPresent()) {
      String refspec = '+' + published.get().pattern() + ':' + own.pattern();
      List<String> arguments = List.of("--no-show-forced-updates", "--", remote, refspec);
      require(git.online("", FetchArguments.of(List.of(), arguments), LIMIT), remote);
    }
    return new GitRepository.RefCounts(before, names(own.folder()).size());
  }

  /** Deletes the refs below a folder of our namespace, in one transaction. */
  public GitRepository.RefCounts remove(String folder) {
    Set<String> names = names(folder);
    if (!names.isEmpty()) {
      String commands =
          names.stream().map(name -> "delete " + name + '\n').collect(Collectors.joining());
      UserGit.Result result = git.local(commands, "update-ref", "--no-deref", "--stdin");
      if (!result.succeeded()) {
        throw new LineLoreException(
            ErrorCode.GIT_COMMAND_FAILED,
            "cannot delete the refs in " + folder + ": " + result.errorOutput(),
            "wait for other git commands to end, and try again");
      }
    }
    return new GitRepository.RefCounts(names.size(), names(folder).size());
  }

  /** Asks rather than guesses by host. A mirror may carry another forge's too: the most win. */
  private Optional<PullNamespace> publishedBy(String remote) {
    List<String> arguments = new ArrayList<>(List.of("ls-remote", "--refs", "--", remote));
    PullNamespace.PUBLISHED.forEach(namespace -> arguments.add(namespace.pattern()));
    List<String> refs =
        require(git.online("", arguments, LIMIT), remote)
            .lines()
            .map(line -> line.substring(line.indexOf('\t') + 1))
            .toList();
    ToIntFunction<PullNamespace> count =
        namespace -> (int) refs.stream().filter(ref -> namespace.number(ref) > 0).count();
    return PullNamespace.PUBLISHED.stream()
        .filter(namespace -> count.applyAsInt(namespace) > 0)
        .max(Comparator.comparingInt(count));
  }

  private Set<String> names(String folder) {
    return new Refs(location).list(folder, List.of()).keySet();
  }

  private static String require(UserGit.Result result, String remote) {
    if (!result.succeeded()) {
      throw new LineLoreException(
          ErrorCode.GIT_COMMAND_FAILED,
          "cannot fetch from " + remote + ": " + result.errorOutput(),
          "check that `git fetch " + remote + "` works");
    }
    return result.output();
  }
}
