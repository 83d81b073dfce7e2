package dev.linelore.internal.forge;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.internal.forge.http.ApiClient;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What {@code health} says about the forge.
 *
 * @param hints the steps that would get more out of it, best first
 */
public record ForgeStatus(
    Optional<String> tokenSource, OptionalInt requestsLeft, List<String> hints) {
  static ForgeStatus unrecognised(LineLoreException reason) {
    return new ForgeStatus(
        Optional.empty(), OptionalInt.empty(), List.of(ForgeSession.sentence(reason)));
  }

  /** Asks the forge afresh, if it may be asked. */
  static ForgeStatus probe(RecognisedRemote connection) {
    Optional<String> problem =
        connection.online()
            ? problemWith(connection)
            : Optional.of(
                "go online to have "
                    + connection.host()
                    + " confirm answers and give their reasons");
    try {
      return connection.calls().local(() -> describe(connection, problem));
    } catch (LineLoreException failure) {
      return new ForgeStatus(
          Optional.empty(), OptionalInt.empty(), List.of(ForgeSession.sentence(failure)));
    }
  }

  private static Optional<String> problemWith(RecognisedRemote connection) {
    try {
      connection
          .calls()
          .remote(
              ReplyKind.project(),
              () ->
                  Map.of(
                      "", connection.raw().currentProject().orElseThrow(() -> hidden(connection))));
      return Optional.empty();
    } catch (LineLoreException failure) {
      return Optional.of(ForgeSession.sentence(failure));
    }
  }

  static LineLoreException hidden(RecognisedRemote connection) {
    return new LineLoreException(
        ErrorCode.CLI_NOT_AUTHENTICATED,
        connection.host() + " does not show " + connection.project(),
        "check the remote; if it is private, "
            + connection.context().builtClient().map(ApiClient::tokenAdvice).orElse("use a token"));
  }

  private static ForgeStatus describe(RecognisedRemote connection, Optional<String> problem) {
    Optional<ApiClient> client = connection.context().builtClient();
    Optional<String> source = client.flatMap(ApiClient::tokenSource);
    Optional<String> hint =
        problem.or(
            () ->
                client
                    .filter(anonymous -> source.isEmpty())
                    .map(
                        anonymous ->
                            anonymous.tokenAdvice()
                                + ": without a token, "
                                + connection.host()
                                + " allows fewer requests and shows less"));
    return new ForgeStatus(
        source,
        client.map(ApiClient::requestsLeft).orElse(OptionalInt.empty()),
        hint.stream().toList());
  }
}
