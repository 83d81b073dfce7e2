package dev.linelore.internal.forge.http;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** What an adapter has said about its API. A rate of 0 is unlimited. */
record ApiDescription(
    String base,
    Map<String, String> headers,
    List<AccessToken.Source> sources,
    String tokenAdvice,
    Supplier<Optional<String>> authorities,
    int anonymousPerMinute,
    int authenticatedPerMinute) {}
