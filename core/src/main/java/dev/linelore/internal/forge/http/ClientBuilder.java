package dev.linelore.internal.forge.http;

import dev.linelore.spi.ForgeClient;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Collects what an adapter says about its API. */
public final class ClientBuilder implements ForgeClient.Builder {
  private final ClientContext context;
  private final String api;
  private final Consumer<ApiClient> onBuilt;
  private final Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final List<AccessToken.Source> sources = new ArrayList<>();
  private Supplier<Optional<String>> authorities = Optional::empty;
  private int anonymousPerMinute;
  private int authenticatedPerMinute;
  private String advice = "give linelore a token for it";

  public ClientBuilder(ClientContext context, String api, Consumer<ApiClient> onBuilt) {
    this.context = context;
    this.api = api;
    this.onBuilt = onBuilt;
    headers.put("Accept", "application/json");
    headers.put("User-Agent", "linelore");
  }

  @Override
  public ForgeClient.Builder header(String name, String value) {
    headers.put(name, value);
    return this;
  }

  @Override
  public ForgeClient.Builder tokenVariables(String... names) {
    for (String name : names) {
      sources.add(AccessToken.Source.bearer(name, () -> context.settings().variable(name)));
    }
    return this;
  }

  @Override
  public ForgeClient.Builder tokenVariableAs(String name, String header) {
    sources.add(new AccessToken.Source(name, header, "", () -> context.settings().variable(name)));
    return this;
  }

  @Override
  public ForgeClient.Builder tokenSource(String name, Supplier<Optional<String>> token) {
    sources.add(AccessToken.Source.bearer(name, token));
    return this;
  }

  @Override
  public ForgeClient.Builder basicLogin(String name, Supplier<Optional<String>> login) {
    sources.add(AccessToken.Source.basic(name, login));
    return this;
  }

  @Override
  public ForgeClient.Builder certificateAuthorities(Supplier<Optional<String>> file) {
    authorities = file;
    return this;
  }

  @Override
  public ForgeClient.Builder requestsPerMinute(int withoutToken, int withToken) {
    anonymousPerMinute = withoutToken;
    authenticatedPerMinute = withToken;
    return this;
  }

  @Override
  public ForgeClient.Builder tokenAdvice(String advice) {
    this.advice = advice;
    return this;
  }

  @Override
  public ForgeClient build() {
    var client =
        new ApiClient(
            context,
            new ApiDescription(
                api,
                Map.copyOf(headers),
                List.copyOf(sources),
                advice,
                authorities,
                anonymousPerMinute,
                authenticatedPerMinute));
    onBuilt.accept(client);
    return client;
  }
}
