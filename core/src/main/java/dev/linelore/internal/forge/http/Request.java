package dev.linelore.internal.forge.http;

import java.net.URI;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** One request. It is a POST if it has a body. Not a record, whose text would show the token. */
final class Request {
  final URI address;
  final Map<String, String> headers;
  final Optional<byte[]> body;
  final Supplier<Optional<String>> authorities;

  Request(
      URI address,
      Map<String, String> headers,
      Optional<byte[]> body,
      Supplier<Optional<String>> authorities) {
    this.authorities = authorities;
    this.address = address;
    this.headers = headers;
    this.body = body;
  }
}
