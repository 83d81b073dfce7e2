package dev.linelore.testkit;

import dev.linelore.api.CommitId;
import dev.linelore.api.Options;
import dev.linelore.internal.backend.Configuration;
import dev.linelore.internal.backend.GitRepository;
import dev.linelore.internal.backend.LineTracker;
import dev.linelore.internal.backend.QueryContext;
import dev.linelore.internal.backend.SourceFile;
import dev.linelore.internal.forge.ForgeSession;
import dev.linelore.internal.forge.Forges;
import dev.linelore.spi.Forge;
import dev.linelore.spi.ForgeContext;
import dev.linelore.spi.History;
import dev.linelore.spi.PlatformAdapter;
import dev.linelore.spi.Remote;
import dev.linelore.spi.Store;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Runs a {@link PlatformAdapter} as linelore does, with settings and a cache in memory. It is
 * offline until {@link #serve} gives it an API on loopback, so it cannot reach a real forge.
 */
public final class ForgeRig implements AutoCloseable {
  private final List<PlatformAdapter> adapters;
  private final Path home;
  private final Forges forges;
  private final Map<String, String> settings = new ConcurrentHashMap<>();
  private final Map<String, String> variables = new ConcurrentHashMap<>();
  private final Map<String, byte[]> cache = new ConcurrentHashMap<>();
  private final Map<String, String> files = new ConcurrentHashMap<>();
  private URI remote = URI.create("https://forge.example/acme/shop");
  private boolean online;
  private QueryContext query = new QueryContext(Options.defaults());

  /** Starts with the remote {@code https://forge.example/acme/shop} and a home folder. */
  public ForgeRig(Path home, PlatformAdapter... adapters) {
    this(home, new Forges(), adapters);
  }

  /** As the other constructor, for linelore's own tests. */
  public ForgeRig(Path home, Forges forges, PlatformAdapter... adapters) {
    this.home = home;
    this.forges = forges;
    this.adapters = List.of(adapters);
  }

  /** Sets the remote, as a web or {@code ssh://} address without {@code .git}, and goes offline. */
  public ForgeRig remote(String address) {
    remote = URI.create(address);
    return offline();
  }

  /** Names the first adapter in {@code linelore.HOST.platform}. */
  public ForgeRig named() {
    return set("linelore." + remote.getHost() + ".platform", adapters.get(0).id());
  }

  /** Points {@code linelore.HOST.api} at a path on a loopback port, and goes online. */
  public ForgeRig serve(int port, String path) {
    online = true;
    return set("linelore." + remote.getHost() + ".api", "http://127.0.0.1:" + port + path);
  }

  /** Forbids the network. */
  public ForgeRig offline() {
    online = false;
    return this;
  }

  /** Sets a key of git's configuration. */
  public ForgeRig set(String key, String value) {
    settings.put(key.toLowerCase(Locale.ROOT), value);
    return this;
  }

  /** Sets an environment variable. */
  public ForgeRig variable(String name, String value) {
    variables.put(name, value);
    return this;
  }

  /** Gives a commit a version of a file. */
  public ForgeRig file(CommitId commit, String path, String text) {
    files.put(commit + ":" + path, text);
    return this;
  }

  /** Starts a question, and returns the forge as a strategy sees it. */
  public Forge forge() {
    return session().forge().orElseThrow();
  }

  /** Returns the warnings of the latest question. */
  public List<String> warnings() {
    return query.warnings();
  }

  /** Returns the API that the first adapter would use if the user had named none. */
  public String usualApi() {
    var api = new AtomicReference<String>();
    PlatformAdapter adapter = adapters.get(0);
    PlatformAdapter spy =
        stub(
            PlatformAdapter.class,
            Map.of(
                "id",
                none -> adapter.id(),
                "open",
                context -> adapter.open(noting(context[0], api))));
    ForgeSession session = forges.open(List.of(spy), named().repository(), store(), query);
    return session.platform().map(opened -> api.get()).orElseThrow();
  }

  /** Starts a question, for linelore's own tests. */
  public ForgeSession session() {
    return session(Options.defaults());
  }

  /** Starts a question, for linelore's own tests. */
  public ForgeSession session(Options options) {
    query = new QueryContext(options);
    return forges.open(adapters, repository(), store(), query);
  }

  /** Returns the cache's entries. */
  public Map<String, byte[]> cache() {
    return cache;
  }

  /** Returns the cache as a store. */
  public Store store() {
    return new Store() {
      @Override
      public Map<String, byte[]> getAll(Collection<String> keys) {
        return keys.stream()
            .filter(cache::containsKey)
            .collect(Collectors.toMap(key -> key, cache::get));
      }

      @Override
      public void put(String key, byte[] value) {
        cache.put(key, value);
      }
    };
  }

  /** Returns as much of a repository as a forge's side of linelore reads, for its own tests. */
  public GitRepository repository() {
    boolean ssh = remote.getScheme().equals("ssh");
    Remote origin =
        new Origin(
            "origin",
            remote.getHost(),
            remote.getPath().substring(1),
            Optional.of(
                URI.create(
                    ssh
                        ? "https://" + remote.getHost()
                        : remote.getScheme() + "://" + remote.getAuthority())),
            ssh);
    LineTracker lines =
        stub(
            LineTracker.class,
            Map.of(
                "readAt",
                at ->
                    Optional.ofNullable(files.get(at[0] + ":" + at[1]))
                        .map(
                            text ->
                                stub(
                                    SourceFile.class,
                                    Map.of("lines", none -> text.lines().toList())))));
    Configuration configuration =
        stub(
            Configuration.class,
            Map.of(
                "all", key -> setting((String) key[0]).stream().toList(),
                "http", key -> setting("http." + key[1]),
                "variable", name -> Optional.ofNullable(variables.get((String) name[0])),
                "home", none -> home));
    return stub(
        GitRepository.class,
        Map.of(
            "configuration",
            none -> configuration,
            "offline",
            none -> !online,
            "remote",
            none -> Optional.of(origin),
            "lines",
            none -> lines,
            "history",
            none ->
                stub(
                    History.class,
                    Map.of(
                        "resolve",
                        name ->
                            files.keySet().stream()
                                .filter(key -> key.startsWith((String) name[0]))
                                .findFirst()
                                .map(key -> CommitId.of(key.substring(0, key.indexOf(':'))))))));
  }

  @Override
  public void close() {
    forges.close();
  }

  private Optional<String> setting(String key) {
    return Optional.ofNullable(settings.get(key.toLowerCase(Locale.ROOT)));
  }

  private static ForgeContext noting(Object context, AtomicReference<String> api) {
    return proxy(
        ForgeContext.class,
        (self, method, arguments) -> {
          if (method.getName().equals("client")) {
            api.set((String) arguments[0]);
          }
          return method.invoke(context, arguments);
        });
  }

  private static <T> T stub(Class<T> type, Map<String, Function<Object[], Object>> methods) {
    return proxy(
        type,
        (self, method, arguments) ->
            method.isDefault()
                ? InvocationHandler.invokeDefault(self, method, arguments)
                : Objects.requireNonNull(methods.get(method.getName()), method::toString)
                    .apply(arguments));
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }

  private record Origin(
      String name, String host, String path, Optional<URI> webOrigin, boolean usesSsh)
      implements Remote {}
}
