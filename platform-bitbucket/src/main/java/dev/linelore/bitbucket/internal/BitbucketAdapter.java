package dev.linelore.bitbucket.internal;

import com.google.auto.service.AutoService;
import dev.linelore.spi.Forge;
import dev.linelore.spi.ForgeClient;
import dev.linelore.spi.ForgeContext;
import dev.linelore.spi.PlatformAdapter;
import dev.linelore.spi.Settings;

/** The adapter for Bitbucket Cloud, and for Bitbucket Data Center on a host that the user names. */
@AutoService(PlatformAdapter.class)
public final class BitbucketAdapter implements PlatformAdapter {
  private static final String CLOUD = "bitbucket.org";
  private static final String DATA_CENTER_API = "/rest/api/latest";

  @Override
  public String id() {
    return "bitbucket";
  }

  @Override
  public boolean recognises(ForgeContext context) {
    String host = context.remote().host();
    return host.equals(CLOUD) || host.equals("altssh." + CLOUD) || host.equals("www." + CLOUD);
  }

  @Override
  public Forge open(ForgeContext context) {
    boolean cloud =
        recognises(context)
            || context.hostSetting("api").filter(api -> api.matches(".*/2\\.0/?")).isPresent();
    return cloud ? cloud(context) : dataCenter(context);
  }

  /** Only the cloud has API tokens, which go with an account's address. */
  private Forge cloud(ForgeContext context) {
    Settings settings = context.settings();
    ForgeClient client =
        withAccessToken(context, context.client("https://api.bitbucket.org/2.0"))
            .basicLogin(
                "BITBUCKET_API_TOKEN",
                () ->
                    settings
                        .variable("BITBUCKET_EMAIL")
                        .flatMap(
                            email ->
                                settings
                                    .variable("BITBUCKET_API_TOKEN")
                                    .map(token -> email.strip() + ":" + token.strip())))
            .tokenAdvice(
                "set BITBUCKET_EMAIL, and BITBUCKET_API_TOKEN to a token with read:repository:bitbucket and read:pullrequest:bitbucket")
            .build();
    return new CloudForge(
        context, recognises(context) ? "https://" + CLOUD : context.webOrigin(), client);
  }

  /**
   * An HTTP remote is {@code [CONTEXT/]scm/KEY/REPOSITORY}, and an SSH one has only the last two.
   */
  private static Forge dataCenter(ForgeContext context) {
    String path = "/" + context.remote().path();
    int key = Math.max(0, path.lastIndexOf('/', path.lastIndexOf('/') - 1));
    String subPath =
        context.remote().usesSsh()
            ? context
                .hostSetting("api")
                .map(api -> api.replaceAll("^\\w+://[^/]*|/rest/api/.*", ""))
                .orElse("")
            : path.substring(0, key).replaceFirst("/scm$", "");
    String webRoot = context.webOrigin() + subPath;
    ForgeClient client =
        withAccessToken(context, context.client(webRoot + DATA_CENTER_API))
            .tokenAdvice("set BITBUCKET_ACCESS_TOKEN to a token that may read the repository")
            .build();
    return new DataCenterForge(path.substring(key + 1), webRoot, client);
  }

  /** Both editions use this name, which so tells no host. It goes only to one that is named. */
  private static ForgeClient.Builder withAccessToken(
      ForgeContext context, ForgeClient.Builder client) {
    return context.hostSetting("platform").isPresent()
        ? client.tokenVariables("BITBUCKET_ACCESS_TOKEN", "BITBUCKET_TOKEN")
        : client;
  }
}
