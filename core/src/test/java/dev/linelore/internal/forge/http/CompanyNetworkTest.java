package dev.linelore.internal.forge.http;

import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static com.github.tomakehurst.wiremock.core.WireMockConfiguration.options;
import static dev.linelore.internal.forge.http.Clients.assertFails;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.tomakehurst.wiremock.WireMockServer;
import dev.linelore.api.ErrorCode;
import dev.linelore.testkit.ForgeRig;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.Base64;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** TLS under a company's own authority, and its proxy. */
class CompanyNetworkTest {
  private static final String PASSWORD = "changeit";

  @TempDir static Path home;
  private static WireMockServer forge;

  private final ForgeRig rig = new ForgeRig(home);

  @BeforeAll
  static void startForge() throws Exception {
    Path keys = home.resolve("keys.p12");
    String keytool = Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
    var command =
        new ProcessBuilder(
            keytool,
            "-genkeypair",
            "-alias",
            "forge",
            "-keyalg",
            "EC",
            "-dname",
            "CN=forge",
            "-ext",
            "san=dns:localhost",
            "-keystore",
            keys.toString(),
            "-storepass",
            PASSWORD);
    assertThat(command.start().waitFor()).isZero();
    byte[] certificate =
        KeyStore.getInstance(keys.toFile(), PASSWORD.toCharArray())
            .getCertificate("forge")
            .getEncoded();
    Files.writeString(
        home.resolve("ca.pem"),
        "-----BEGIN CERTIFICATE-----\n"
            + Base64.getMimeEncoder().encodeToString(certificate)
            + "\n-----END CERTIFICATE-----\n");
    forge =
        new WireMockServer(
            options()
                .bindAddress("127.0.0.1")
                .httpDisabled(true)
                .dynamicHttpsPort()
                .keystorePath(keys.toString())
                .keystorePassword(PASSWORD)
                .keyManagerPassword(PASSWORD));
    forge.start();
    forge.stubFor(get("/thing").willReturn(okJson("true")));
  }

  @AfterAll
  static void stopForge() {
    forge.stop();
  }

  @Test
  void refusesAnUnknownAuthority() {
    assertFails(
        () -> ask("localhost"), ErrorCode.API_REQUEST_FAILED, "not trusted", "http.sslCAInfo");
  }

  @Test
  void trustsTheAuthorityInGitsSettings() {
    rig.set("http.sslCAInfo", "~/ca.pem");
    assertThat(ask("localhost")).isTrue();
  }

  @Test
  void stillChecksTheHostName() {
    rig.set("http.sslCAInfo", "~/ca.pem");
    assertFails(() -> ask("127.0.0.1"), ErrorCode.API_REQUEST_FAILED, "not trusted");
  }

  @Test
  void namesAnUnreadableFileOfAuthorities() {
    rig.variable("SSL_CERT_FILE", home.resolve("absent.pem").toString());
    assertFails(() -> ask("localhost"), ErrorCode.API_REQUEST_FAILED, "absent.pem");
  }

  @Test
  void tunnelsThroughTheProxy() throws Exception {
    try (var proxy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      var asked = new CompletableFuture<String>();
      inBackground(() -> tunnel(proxy, asked));
      rig.variable("SSL_CERT_FILE", home.resolve("ca.pem").toString())
          .variable("HTTPS_PROXY", "127.0.0.1:" + proxy.getLocalPort());
      assertThat(ask("localhost")).isTrue();
      assertThat(asked.getNow("")).startsWith("CONNECT localhost:" + forge.httpsPort());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ''                      | true
      *                       | false
      a.example, corp.example | false
      .corp.example           | false
      *.CORP.example          | false
      git.corp.example:443    | false
      git.corp.example:8443   | true
      orp.example             | true
      """)
  void heedsNoProxy(String exempt, boolean proxied) {
    rig.variable("https_proxy", "http://127.0.0.1:3128").variable("NO_PROXY", exempt);
    assertThat(
            ProxyChoice.of(
                    URI.create("https://git.corp.example/api"),
                    Clients.context(rig, new HttpTransport(), Duration.ofSeconds(1)))
                .isPresent())
        .isEqualTo(proxied);
  }

  @Test
  void doesNotShowTheAddressOfAnUnusableProxy() {
    rig.set("http.proxy", "ftp://me:" + Clients.TOKEN + "@127.0.0.1");
    assertFails(() -> ask("localhost"), ErrorCode.API_REQUEST_FAILED, "http://HOST:PORT");
  }

  private boolean ask(String host) {
    return Clients.of(
            rig,
            new HttpTransport(),
            "https://" + host + ":" + forge.httpsPort(),
            Duration.ofMinutes(1))
        .get("thing")
        .json()
        .isTrue();
  }

  private static long tunnel(ServerSocket proxy, CompletableFuture<String> asked)
      throws IOException {
    try (Socket client = proxy.accept();
        Socket server = new Socket(InetAddress.getLoopbackAddress(), forge.httpsPort())) {
      var head = new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8));
      asked.complete(
          head.lines().takeWhile(line -> !line.isEmpty()).collect(Collectors.joining("\n")));
      client.getOutputStream().write("HTTP/1.1 200 OK\r\n\r\n".getBytes(UTF_8));
      inBackground(() -> server.getInputStream().transferTo(client.getOutputStream()));
      return client.getInputStream().transferTo(server.getOutputStream());
    }
  }

  private static void inBackground(Callable<Long> work) {
    var thread = new Thread(new FutureTask<>(work));
    thread.setDaemon(true);
    thread.start();
  }
}
