package dev.linelore.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One tab of a headless Chromium of our own, driven by the DevTools protocol. */
final class Chromium implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String LISTENING = "DevTools listening on ";
  private static final int TIMEOUT_SECONDS = 90;

  private final BlockingQueue<String> inbox = new LinkedBlockingQueue<>();
  private final List<JsonNode> events = new ArrayList<>();
  private final Process process;
  private final WebSocket socket;
  private @Nullable String session;
  private int lastId;

  /** Starts {@code $CHROMIUM}, else {@code chromium} from the path, with a new profile. */
  Chromium(Path profile) throws IOException {
    var command =
        new ArrayList<>(
            List.of(
                System.getenv().getOrDefault("CHROMIUM", "chromium"),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--window-size=1400,900",
                "--remote-debugging-port=0",
                "--user-data-dir=" + profile));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    process = new ProcessBuilder(command).redirectErrorStream(true).start();
    BufferedReader log = process.inputReader(UTF_8);
    String address =
        log.lines()
            .filter(line -> line.startsWith(LISTENING))
            .findFirst()
            .orElseThrow()
            .substring(LISTENING.length());
    new Thread(() -> log.lines().forEach(line -> {}), "chromium-log").start();
    socket =
        HttpClient.newHttpClient()
            .newWebSocketBuilder()
            .buildAsync(URI.create(address), new Inbox())
            .join();
    String tab =
        call("Target.createTarget", Map.of("url", "about:blank")).path("targetId").asText();
    session =
        call("Target.attachToTarget", Map.of("targetId", tab, "flatten", true))
            .path("sessionId")
            .asText();
    for (String domain : List.of("Page", "Network", "Runtime", "Log")) {
      call(domain + ".enable", Map.of());
    }
  }

  /** Loads a file, and forgets the events of earlier pages. */
  void open(Path page) {
    events.clear();
    call("Page.navigate", Map.of("url", page.toUri().toString()));
    while (events("Page.loadEventFired").isEmpty()) {
      events.add(receive());
    }
  }

  /** Returns the value of a script's expression, as text. */
  String evaluate(String expression) {
    JsonNode reply = call("Runtime.evaluate", Map.of("expression", "String(" + expression + ")"));
    assertThat(reply.has("exceptionDetails")).as(reply.toString()).isFalse();
    return reply.at("/result/value").asText();
  }

  /** Returns the text of each element that a selector finds. */
  List<String> texts(String selector) {
    return evaluate(
            "[...document.querySelectorAll('"
                + selector
                + "')].map(e => e.textContent.trim()).join('\\n')")
        .lines()
        .toList();
  }

  /** Presses the mouse in the middle of an element. */
  void click(String selector) {
    String box = "document.querySelector('" + selector + "').getBoundingClientRect()";
    double x = Double.parseDouble(evaluate(box + ".x + " + box + ".width / 2"));
    double y = Double.parseDouble(evaluate(box + ".y + " + box + ".height / 2"));
    for (String type : List.of("mousePressed", "mouseReleased")) {
      call(
          "Input.dispatchMouseEvent",
          Map.of("type", type, "x", x, "y", y, "button", "left", "clickCount", 1));
    }
  }

  /** Presses keys, named as {@code KeyboardEvent.key} names them. */
  void press(String... keys) {
    for (String key : keys) {
      call(
          "Input.dispatchKeyEvent",
          Map.of("type", "keyDown", "key", key, "text", key.length() == 1 ? key : ""));
      call("Input.dispatchKeyEvent", Map.of("type", "keyUp", "key", key));
    }
  }

  /** Returns the parameters of the events of one kind since the page was opened. */
  List<JsonNode> events(String method) {
    return events.stream()
        .filter(event -> event.path("method").asText().equals(method))
        .map(event -> event.path("params"))
        .toList();
  }

  @Override
  public void close() {
    session = null;
    send("Browser.close", Map.of());
    Installation.await(process);
  }

  private JsonNode call(String method, Map<String, ?> parameters) {
    send(method, parameters);
    JsonNode message = receive();
    for (; message.path("id").asInt() != lastId; message = receive()) {
      events.add(message);
    }
    assertThat(message.has("error")).as(message.toString()).isFalse();
    return message.path("result");
  }

  private void send(String method, Map<String, ?> parameters) {
    var message =
        JSON.createObjectNode()
            .put("id", ++lastId)
            .put("method", method)
            .putPOJO("params", parameters);
    socket
        .sendText((session == null ? message : message.put("sessionId", session)).toString(), true)
        .join();
  }

  private JsonNode receive() {
    try {
      return JSON.readTree(
          Objects.requireNonNull(
              inbox.poll(TIMEOUT_SECONDS, TimeUnit.SECONDS), "Chromium is silent"));
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  private final class Inbox implements WebSocket.Listener {
    private final StringBuilder message = new StringBuilder();

    @Override
    public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
      message.append(part);
      if (last) {
        inbox.add(message.toString());
        message.setLength(0);
      }
      from.request(1);
      return CompletableFuture.completedFuture(part);
    }
  }
}
