package dev.linelore.azure.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.linelore.spi.ForgeClient;
import dev.linelore.spi.ForgeContext;
import java.net.URI;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.List;

/**
 * Where a repository is. Its remote has one of several forms, which all lead here.
 *
 * @param apiRoot the origin at which the API's paths start with {@code collection}
 * @param collection the organisation; on a Server, the collection with any sub-path before it
 * @param page the repository's web page
 */
record AzureAddress(
    String apiRoot, String collection, String project, String repository, String page) {
  private static final String HOSTED = "https://dev.azure.com";
  private static final String OLD_DOMAIN = ".visualstudio.com";

  static boolean isHosted(String host) {
    return host.equals("dev.azure.com")
        || host.equals("ssh.dev.azure.com")
        || host.endsWith(OLD_DOMAIN);
  }

  static AzureAddress of(ForgeContext context) {
    String host = context.remote().host();
    String path = decoded(context.remote().path());
    boolean hostedSsh = context.remote().usesSsh() && path.startsWith("v3/");
    String names =
        hostedSsh
            ? path.substring("v3/".length())
            : host.endsWith(OLD_DOMAIN)
                ? host.replace(OLD_DOMAIN, "/") + path.replaceFirst("(?i)^DefaultCollection/", "")
                : path;
    List<String> parts =
        new ArrayList<>(
            List.of(names.replaceFirst("/_(git|ssh)/(_optimized/|_full/)?", "/").split("/", -1)));
    String repository = parts.remove(parts.size() - 1);
    // A remote may leave out the project, if the repository bears its name.
    String project = parts.size() < 2 ? repository : parts.remove(parts.size() - 1);
    String collection = String.join("/", parts);
    String root = isHosted(host) ? HOSTED : context.webOrigin();
    return new AzureAddress(
        root,
        collection,
        project,
        repository,
        root + "/" + ForgeClient.segments(collection + "/" + project + "/_git/" + repository));
  }

  /** Returns the repository's path under {@link #apiRoot}. */
  String api() {
    return ForgeClient.segments(
        collection + "/" + project + "/_apis/git/repositories/" + repository);
  }

  /** Returns whether a link leads to this repository's page, by either of the service's domains. */
  boolean isPage(URI link) {
    String asked = current(link.getScheme() + "://" + link.getAuthority() + link.getPath());
    return asked.equalsIgnoreCase(decoded(page))
        || (project.equals(repository)
            && asked.equalsIgnoreCase(apiRoot + "/" + collection + "/_git/" + repository));
  }

  boolean isInCollection(String url) {
    return current(decoded(url)).equalsIgnoreCase(apiRoot + "/" + collection);
  }

  static String decoded(String text) {
    return URLDecoder.decode(
        text.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), UTF_8);
  }

  private static String current(String url) {
    return url.replaceFirst(
            "(?i)^https://([\\w-]+)\\.visualstudio\\.com(?:/DefaultCollection)?(?=/|$)",
            HOSTED + "/$1")
        .replaceFirst("^https://[^/]*@", "https://")
        .replaceFirst("/$", "");
  }
}
