package dev.linelore.internal.forge;

import dev.linelore.api.CommitId;
import dev.linelore.internal.backend.GitRepository;
import dev.linelore.internal.forge.http.ApiClient;
import dev.linelore.internal.forge.http.ClientBuilder;
import dev.linelore.internal.forge.http.ClientContext;
import dev.linelore.internal.forge.http.JsonValue;
import dev.linelore.spi.ForgeClient;
import dev.linelore.spi.ForgeContext;
import dev.linelore.spi.Json;
import dev.linelore.spi.Remote;
import dev.linelore.spi.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What one adapter is given for one question. */
final class AdapterContext implements ForgeContext {
  private final GitRepository repository;
  private final ClientContext context;
  private final boolean online;
  private volatile @Nullable ApiClient client;

  AdapterContext(GitRepository repository, ClientContext context, boolean online) {
    this.repository = repository;
    this.context = context;
    this.online = online;
  }

  /** Returns the client that the adapter built, if it uses ours. */
  Optional<ApiClient> builtClient() {
    return Optional.ofNullable(client);
  }

  @Override
  public Remote remote() {
    return context.remote();
  }

  @Override
  public Settings settings() {
    return context.settings();
  }

  @Override
  public ForgeClient.Builder client(String usualApi) {
    return new ClientBuilder(context, hostSetting("api").orElse(usualApi), built -> client = built);
  }

  @Override
  public Json readLogins(Path file) {
    return Files.isRegularFile(file) ? LoginFile.read(file) : JsonValue.MISSING;
  }

  @Override
  public Optional<String> outputOf(String program, String... arguments) {
    return replyOf("", program, arguments);
  }

  @Override
  public Optional<String> replyOf(String input, String program, String... arguments) {
    return online
        ? LoginTool.outputOf(input, program, List.of(arguments), settings())
        : Optional.empty();
  }

  @Override
  public Optional<CommitId> commit(String abbreviated) {
    return CommitId.parse(abbreviated)
        .or(
            () ->
                Optional.of(abbreviated)
                    .filter(digits -> digits.matches("[0-9a-f]{7,}"))
                    .flatMap(digits -> repository.history().resolve(digits))
                    .filter(id -> id.toString().startsWith(abbreviated)));
  }

  @Override
  public void warn(String message) {
    context.query().degrade(message);
  }
}
