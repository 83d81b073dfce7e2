package dev.linelore.blame.internal.repository;

import com.google.auto.service.AutoService;
import dev.linelore.api.Options;
import dev.linelore.blame.internal.git.config.ConfigLoader;
import dev.linelore.blame.internal.git.discovery.RepositoryLocator;
import dev.linelore.blame.internal.git.io.GitFiles;
import dev.linelore.blame.internal.git.objects.SharedObjects;
import dev.linelore.blame.internal.git.objects.content.CommittedFiles;
import dev.linelore.blame.internal.git.objects.storage.UnpackCache;
import dev.linelore.blame.internal.git.process.UserGit;
import dev.linelore.blame.internal.git.refs.Refs;
import dev.linelore.internal.backend.Configuration;
import dev.linelore.internal.backend.Environment;
import dev.linelore.internal.backend.GitBackend;
import dev.linelore.internal.backend.ObjectFormat;
import dev.linelore.internal.backend.QueryContext;
import dev.linelore.internal.backend.RepositoryLocation;
import dev.linelore.internal.backend.text.QuotedPath;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Opens repositories on disk. It changes none of JGit's process-wide settings. */
@AutoService(GitBackend.class)
public final class DiskBackend implements GitBackend {
  /** A resident server keeps the packs and caches of this many repositories, the latest used. */
  private static final int MOST_KEPT = 8;

  private final UnpackCache cache = new UnpackCache();
  private final Map<List<File>, RepositoryCaches> kept = new LinkedHashMap<>(16, 0.75f, true);

  @Override
  public RepositoryLocation locate(Path path, Path directory, Environment environment) {
    return new RepositoryLocator(
            environment, directory, (outer, folder) -> commits(outer, folder, environment))
        .locate(path);
  }

  @Override
  public OpenRepository open(
      RepositoryLocation location, Environment environment, QueryContext query) {
    return new OpenRepository(
        location,
        environment,
        query,
        keep(objectFolders(location, environment), location.objectFormat()),
        query.options().remote());
  }

  @Override
  public Configuration userConfiguration(Environment environment) {
    return ConfigLoader.ofUser(environment);
  }

  @Override
  public Optional<String> gitVersion(Environment environment) {
    return UserGit.version(environment);
  }

  @Override
  public synchronized void close() {
    kept.clear();
    cache.close();
  }

  /** A hook that sees objects being received finds the older ones among these alternates. */
  private static List<File> objectFolders(RepositoryLocation location, Environment environment) {
    List<File> folders = new ArrayList<>(List.of(location.objects().toFile()));
    String list = environment.get("GIT_ALTERNATE_OBJECT_DIRECTORIES").orElse("");
    for (int start = 0; start < list.length(); ) {
      int end =
          (list + File.pathSeparator).indexOf(File.pathSeparator, QuotedPath.end(list, start));
      folders.add(
          location.root().resolve(QuotedPath.unquoted(list.substring(start, end))).toFile());
      start = end + 1;
    }
    return folders;
  }

  private synchronized RepositoryCaches keep(List<File> folders, ObjectFormat format) {
    RepositoryCaches repository = kept.get(folders);
    if (repository == null || repository.objects().format() != format) {
      repository = new RepositoryCaches(new SharedObjects(folders, format, cache));
      kept.put(folders, repository);
      if (kept.size() > MOST_KEPT) {
        kept.remove(kept.keySet().iterator().next());
      }
    }
    return repository;
  }

  private boolean commits(RepositoryLocation location, Path folder, Environment environment) {
    var offline = new QueryContext(Options.builder().offline(true).build());
    String path = location.root().relativize(folder).toString().replace(File.separatorChar, '/');
    try (OpenRepository repository = open(location, environment, offline)) {
      Optional<Refs.Leaf> head = new Refs(location).resolve(Refs.HEAD);
      return head.isPresent()
          && CommittedFiles.find(repository.store(), head.get().id(), path) != null;
    } catch (IOException e) {
      throw GitFiles.unreadable(e);
    }
  }
}
