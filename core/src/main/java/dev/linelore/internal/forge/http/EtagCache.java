package dev.linelore.internal.forge.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.linelore.spi.Json;
import dev.linelore.spi.Store;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** Keeps replies that have an ETag, so that asking again can be answered with "not modified". */
final class EtagCache {
  private static final int LONGEST_BODY = 1 << 20;

  private final Store store;

  EtagCache(Store store) {
    this.store = store;
  }

  Optional<Response> find(URI address) {
    return store.get(key(address)).flatMap(EtagCache::decode);
  }

  void keep(URI address, Response response) {
    Optional<String> tag = response.header("etag");
    if (tag.isEmpty() || !response.isSuccess() || response.body().length() > LONGEST_BODY) {
      return;
    }
    var bytes = new ByteArrayOutputStream();
    try (var out = new DeflaterOutputStream(bytes)) {
      out.write(
          JsonText.write(
              Map.of(
                  "etag",
                  tag,
                  "link",
                  response.header("link"),
                  "paging",
                  pagingOf(response),
                  "body",
                  response.body())));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    store.put(key(address), bytes.toByteArray());
  }

  private static Optional<Response> decode(byte[] bytes) {
    try (var in = new InflaterInputStream(new ByteArrayInputStream(bytes))) {
      Json kept = JsonText.parse(new String(in.readAllBytes(), UTF_8));
      String link = kept.get("link").text().orElse("");
      String body = kept.get("body").text().orElse("");
      return kept.get("etag")
          .text()
          .map(
              tag -> {
                var headers = new HashMap<>(Map.of("etag", tag, "link", link));
                kept.get("paging")
                    .items()
                    .forEach(
                        pair ->
                            headers.put(
                                pair.get("name").text().orElse(""),
                                pair.get("value").text().orElse("")));
                return new Response(200, headers, body);
              });
    } catch (IOException damaged) {
      return Optional.empty();
    }
  }

  /** Returns the headers by which forges count and continue a list, which a 304 may leave out. */
  private static List<Map<String, String>> pagingOf(Response response) {
    return response.headers().entrySet().stream()
        .filter(header -> header.getKey().matches("x-.*(total|page|continuation|more).*"))
        .map(header -> Map.of("name", header.getKey(), "value", header.getValue()))
        .toList();
  }

  private static String key(URI address) {
    return "etag " + address;
  }
}
