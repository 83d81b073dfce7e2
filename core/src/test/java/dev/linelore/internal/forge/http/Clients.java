package dev.linelore.internal.forge.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.api.Options;
import dev.linelore.internal.backend.QueryContext;
import dev.linelore.testkit.ForgeRig;
import java.time.Duration;

/** Builds clients as an adapter gets them, for APIs on loopback. */
final class Clients {
  static final String TOKEN = "open-sesame-123";

  private Clients() {}

  static ClientContext context(ForgeRig rig, HttpTransport transport, Duration wait) {
    var budget = new TimeBudget(wait);
    budget.resume();
    return new ClientContext(
        rig.repository().remote().orElseThrow(),
        transport,
        rig.repository().configuration(),
        rig.store(),
        budget,
        new QueryContext(Options.defaults()));
  }

  static ApiClient of(ForgeRig rig, HttpTransport transport, String api, Duration wait) {
    return (ApiClient)
        new ClientBuilder(context(rig, transport, wait), api, built -> {})
            .tokenVariables("FORGE_TOKEN")
            .tokenAdvice("set FORGE_TOKEN")
            .build();
  }

  static void assertFails(Runnable request, ErrorCode code, String... words) {
    assertThatThrownBy(request::run)
        .isInstanceOfSatisfying(
            LineLoreException.class,
            failure -> {
              assertThat(failure.code()).isEqualTo(code);
              assertThat(failure.getMessage() + "; " + failure.hint())
                  .contains(words)
                  .doesNotContain(TOKEN);
            });
  }
}
