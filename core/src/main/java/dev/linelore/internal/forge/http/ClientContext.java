package dev.linelore.internal.forge.http;

import dev.linelore.internal.backend.Configuration;
import dev.linelore.internal.backend.QueryContext;
import dev.linelore.spi.Store;

/**
 * What a client works with during one question.
 *
 * @param host the remote's host, as settings and messages name it
 * @param replies where replies with an ETag are kept
 */
public record ClientContext(
    String host,
    HttpTransport transport,
    Configuration settings,
    Store replies,
    TimeBudget budget,
    QueryContext query) {}
