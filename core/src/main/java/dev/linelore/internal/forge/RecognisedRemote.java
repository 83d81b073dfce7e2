package dev.linelore.internal.forge;

import dev.linelore.internal.forge.http.WebAddress;
import dev.linelore.spi.Forge;
import dev.linelore.spi.PlatformAdapter;
import java.net.URI;
import java.util.Objects;
import java.util.Optional;

/**
 * A recognised remote.
 *
 * @param raw the adapter's own forge, to be used only inside {@code calls}
 * @param online whether it may be asked
 */
record RecognisedRemote(
    String platform,
    String project,
    Forge raw,
    AdapterContext context,
    AdapterCalls calls,
    boolean online) {
  /** Runs the adapter's code, so belongs inside {@code calls} too. */
  static RecognisedRemote open(
      PlatformAdapter adapter, AdapterContext context, AdapterCalls calls, boolean online) {
    Forge raw = adapter.open(context);
    return new RecognisedRemote(
        adapter.id(), Objects.requireNonNull(raw.project()), raw, context, calls, online);
  }

  String host() {
    return context.remote().host();
  }

  /** Returns what sets this forge's replies apart from those under other settings. */
  String scope() {
    int api = context.hostSetting("api").orElse("").hashCode();
    return platform + " " + host() + "/" + project + " " + Integer.toHexString(api);
  }

  Optional<URI> pullRequestUrl(int number) {
    return WebAddress.parse(calls.local(() -> raw.pullRequestUrl(number).toString()));
  }
}
