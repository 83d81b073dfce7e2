package dev.linelore.it.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** As much of an editor as it takes to open files and hover. */
final class LspClient implements AutoCloseable {
  private static final String LENGTH_HEADER = "Content-Length:";
  private static final int IDLE_MILLIS_PER_SECOND = 20;
  private static final Pattern RESULT = Pattern.compile("\"result\"\\s*:");

  private final Process server;
  private final Path root;
  private int requests;

  private LspClient(Process server, Path root) {
    this.server = server;
    this.root = root;
  }

  static LspClient start(ProcessBuilder command) throws IOException {
    var client =
        new LspClient(
            command.redirectError(ProcessBuilder.Redirect.INHERIT).start(),
            command.directory().toPath());
    try {
      client.request(
          "initialize",
          "{\"processId\":null,\"capabilities\":{},\"rootUri\":" + client.uri("") + "}");
      client.send("\"method\":\"initialized\",\"params\":{}");
      return client;
    } catch (IOException e) {
      client.close();
      throw e;
    }
  }

  long pid() {
    return server.pid();
  }

  /** Waits until the server has used next to no processor time for a second. */
  void awaitIdle() throws IOException {
    Duration before;
    do {
      before = cpuTime();
      try {
        Thread.sleep(1000);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new IOException("interrupted", e);
      }
    } while (cpuTime().minus(before).toMillis() > IDLE_MILLIS_PER_SECOND);
  }

  private Duration cpuTime() {
    return server.info().totalCpuDuration().orElse(Duration.ZERO);
  }

  Timing openAndHover(Line line) throws IOException {
    open(line.file());
    return hover(line);
  }

  void open(String file) throws IOException {
    String text = quote(new String(Files.readAllBytes(root.resolve(file)), UTF_8));
    send(
        """
        "method":"textDocument/didOpen",
        "params":{"textDocument":{"uri":%s,"languageId":"plaintext","version":1,"text":%s}}
        """
            .formatted(uri(file), text));
  }

  Timing hover(Line line) throws IOException {
    return ask("textDocument/hover", line);
  }

  /** Asks what the VS Code extension asks when the cursor moves to a line. */
  Timing annotate(Line line) throws IOException {
    return ask("linelore/line", line);
  }

  private Timing ask(String method, Line line) throws IOException {
    String position =
        """
        {"textDocument":{"uri":%s},"position":{"line":%d,"character":0}}
        """
            .formatted(uri(line.file()), line.number() - 1);
    long start = System.nanoTime();
    String reply = request(method, position);
    return new Timing(Timing.secondsSince(start), 0, reply);
  }

  private String request(String method, String parameters) throws IOException {
    send("\"id\":" + ++requests + ",\"method\":\"" + method + "\",\"params\":" + parameters);
    String reply = receive();
    // Quotes within strings are escaped, so only a message of the server's own has this.
    while (reply.contains("\"method\"")) {
      reply = receive();
    }
    if (!RESULT.matcher(reply).find()) {
      throw new IOException(method + " failed: " + reply);
    }
    return reply;
  }

  private void send(String members) throws IOException {
    byte[] body = ("{\"jsonrpc\":\"2.0\"," + members + "}").getBytes(UTF_8);
    OutputStream out = server.getOutputStream();
    out.write((LENGTH_HEADER + " " + body.length + "\r\n\r\n").getBytes(UTF_8));
    out.write(body);
    out.flush();
  }

  private String receive() throws IOException {
    int length = 0;
    for (String header = readHeader(); !header.isEmpty(); header = readHeader()) {
      if (header.startsWith(LENGTH_HEADER)) {
        length = Integer.parseInt(header.substring(LENGTH_HEADER.length()).strip());
      }
    }
    return new String(server.getInputStream().readNBytes(length), UTF_8);
  }

  private String readHeader() throws IOException {
    StringBuilder header = new StringBuilder();
    InputStream in = server.getInputStream();
    for (int next = in.read(); next != '\n'; next = in.read()) {
      if (next < 0) {
        throw new EOFException("the server ended");
      }
      header.append((char) next);
    }
    return header.toString().strip();
  }

  private String uri(String file) {
    return quote(root.resolve(file).toUri().toString());
  }

  private static String quote(String text) {
    StringBuilder json = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      json.append(c < ' ' || c == '"' || c == '\\' ? "\\u" + HexFormat.of().toHexDigits(c) : c);
    }
    return json.append('"').toString();
  }

  @Override
  public void close() {
    server.destroyForcibly().onExit().join();
  }
}
