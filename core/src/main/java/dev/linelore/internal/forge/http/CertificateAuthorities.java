package dev.linelore.internal.forge.http;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.internal.backend.Configuration;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.jspecify.annotations.Nullable;

/** A company's own certificate authorities, trusted beside the JDK's. Thread-safe. */
final class CertificateAuthorities {
  /** Connections are reused only under the same factory. */
  private final Map<String, SSLSocketFactory> factories = new ConcurrentHashMap<>();

  /** Returns the sockets for an address, if the user has named a file of authorities. */
  Optional<SSLSocketFactory> socketsFor(Request request, ClientContext context) {
    Configuration settings = context.settings();
    return request
        .authorities
        .get()
        .or(() -> settings.variable("GIT_SSL_CAINFO"))
        .or(() -> context.http(request.address, "sslcainfo").filter(file -> !file.isEmpty()))
        .or(() -> settings.variable("SSL_CERT_FILE"))
        .map(file -> file.startsWith("~/") ? settings.home() + file.substring(1) : file)
        .map(file -> factories.computeIfAbsent(file, CertificateAuthorities::trusting));
  }

  private static SSLSocketFactory trusting(String file) {
    try (InputStream in = Files.newInputStream(Path.of(file))) {
      var roots =
          new ArrayList<Certificate>(
              CertificateFactory.getInstance("X.509").generateCertificates(in));
      roots.addAll(List.of(managerOf(null).getAcceptedIssuers()));
      KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
      store.load(null, null);
      for (Certificate root : roots) {
        store.setCertificateEntry(Integer.toString(store.size()), root);
      }
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(null, new X509TrustManager[] {managerOf(store)}, null);
      return context.getSocketFactory();
    } catch (IOException | GeneralSecurityException | InvalidPathException e) {
      throw new LineLoreException(
          ErrorCode.API_REQUEST_FAILED,
          "no certificates could be read from " + file,
          "point http.sslCAInfo or SSL_CERT_FILE at a PEM file",
          e);
    }
  }

  /** A null store stands for the JDK's own. */
  private static X509TrustManager managerOf(@Nullable KeyStore store)
      throws GeneralSecurityException {
    var factory = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    factory.init(store);
    return (X509TrustManager) factory.getTrustManagers()[0];
  }
}
