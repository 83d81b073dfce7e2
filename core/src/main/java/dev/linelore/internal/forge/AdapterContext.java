package dev.linelore.internal.forge;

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

/** What one adapter is lent for one question. */
final class AdapterContext implements ForgeContext {
  private final Remote remote;
  private final ClientContext context;
  private final boolean online;
  private volatile @Nullable ApiClient client;

  AdapterContext(Remote remote, ClientContext context, boolean online) {
    this.remote = remote;
    this.context = context;
    this.online = online;
  }

  /** Returns the client that the adapter built, if it uses ours. */
  Optional<ApiClient> builtClient() {
    return Optional.ofNullable(client);
  }

  @Override
  public Remote remote() {
    return remote;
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
    return online ? LoginTool.outputOf(program, List.of(arguments), settings()) : Optional.empty();
  }
}
