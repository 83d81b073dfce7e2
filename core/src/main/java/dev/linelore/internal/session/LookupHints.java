package dev.linelore.internal.session;

import dev.linelore.internal.backend.GitRepository;
import dev.linelore.spi.Remote;
import java.util.Optional;

/** What a user can do to get an answer that linelore could not give. */
public final class LookupHints {
  public static final String DEEPEN = "run `git fetch --unshallow` to get the whole history";
  public static final String FETCH =
      "run `linelore fetch` to get the pull request refs, which show rebased and squashed work";

  private LookupHints() {}

  /** Returns the one step that is likeliest to find a pull request that was not found. */
  static Optional<String> toFind(Session session) {
    GitRepository repository = session.repository();
    if (session.options().cacheOnly()) {
      return Optional.of("run it again without --cache-only");
    }
    if (repository.storage().shallow()) {
      return Optional.of(DEEPEN);
    }
    if (fetchWouldHelp(repository)) {
      return Optional.of(FETCH);
    }
    if (repository.offline() && session.forge().platform().isPresent()) {
      return Optional.of("run it again online, so that the forge can be asked");
    }
    return session.options().deep()
        ? Optional.empty()
        : Optional.of("add --deep to search further for a copy of the change");
  }

  public static boolean fetchWouldHelp(GitRepository repository) {
    return repository.remote().isPresent() && repository.history().pullRefsVersion().isEmpty();
  }

  /** Says why no forge was recognised, and how to name one. */
  static String noForgeWarning(Session session) {
    Remote remote = session.repository().remote().orElse(null);
    if (remote == null) {
      return "no remote says where the forge is, so there are no links; add one with `git remote add origin URL`, or choose one with --remote";
    }
    if (remote.host().isEmpty()) {
      return "remote '"
          + remote.name()
          + "' is a folder, not a forge, so there are no links; choose another with --remote, or set linelore.prUrl";
    }
    return "no adapter recognises "
        + remote.host()
        + ", so there are no links; run `git config linelore."
        + remote.host()
        + ".platform ID` with an id from `linelore plugins`, or set linelore.prUrl";
  }
}
