package dev.linelore.internal.forge.http;

import dev.linelore.internal.backend.Configuration;
import dev.linelore.internal.backend.Inquiry;
import dev.linelore.spi.Store;

/**
 * What a client works with during one question.
 *
 * @param host the remote's host, as settings and messages name it
 * @param replies where replies with an ETag are kept
 */
public record Loan(
    String host,
    Network network,
    Configuration settings,
    Store replies,
    Patience patience,
    Inquiry inquiry) {}
