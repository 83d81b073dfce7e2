package dev.linelore.gitea.internal;

import com.google.auto.service.AutoService;
import dev.linelore.spi.Forge;
import dev.linelore.spi.ForgeClient;
import dev.linelore.spi.ForgeContext;
import dev.linelore.spi.PlatformAdapter;
import java.util.List;
import java.util.Optional;

/** The adapter for Gitea and Forgejo: codeberg.org, gitea.com and any host that the user names. */
@AutoService(PlatformAdapter.class)
public final class GiteaAdapter implements PlatformAdapter {
  private static final String CODEBERG = "codeberg.org";
  private static final String API = "/api/v1";

  @Override
  public String id() {
    return "gitea";
  }

  @Override
  public boolean recognises(ForgeContext context) {
    String host = context.remote().host();
    return host.equals(CODEBERG) || host.equals("gitea.com") || namedRoot(context).isPresent();
  }

  /** A project has two names. What stands before them in an HTTP remote is the forge's sub-path. */
  @Override
  public Forge open(ForgeContext context) {
    String path = "/" + context.remote().path();
    int owner = Math.max(0, path.lastIndexOf('/', path.lastIndexOf('/') - 1));
    String subPath =
        context.remote().usesSsh()
            ? context
                .hostSetting("api")
                .or(() -> namedRoot(context))
                .map(url -> url.replaceAll("^(\\w+://)?[^/]*|(" + API + ")?/*$", ""))
                .orElse("")
            : path.substring(0, owner);
    String webRoot = context.webOrigin() + subPath;
    return new GiteaForge(path.substring(owner + 1), webRoot, client(context, webRoot + API));
  }

  /** The usual variables name no host, so they go only to one that the user has named. */
  private static ForgeClient client(ForgeContext context, String api) {
    String host = context.remote().host();
    String scopes = " to a token with read:repository and read:issue";
    ForgeClient.Builder client =
        context
            .client(api)
            .tokenAdvice(
                "run `git config --global linelore."
                    + host
                    + ".platform gitea`, and set GITEA_TOKEN"
                    + scopes);
    if (host.equals(CODEBERG)) {
      client.tokenVariables("CODEBERG_TOKEN").tokenAdvice("set CODEBERG_TOKEN" + scopes);
    }
    if (context.hostSetting("platform").isPresent() || namedRoot(context).isPresent()) {
      client.tokenVariables("GITEA_TOKEN", "FORGEJO_TOKEN").tokenAdvice("set GITEA_TOKEN" + scopes);
    }
    return client.build();
  }

  private static Optional<String> namedRoot(ForgeContext context) {
    for (String variable : List.of("GITEA_SERVER_URL", "FORGEJO_SERVER_URL")) {
      Optional<String> root = context.settings().variable(variable);
      if (root.isPresent()
          && root.get().replaceAll("^\\w+://|[:/].*", "").equalsIgnoreCase(context.remote().host())
          && !root.get().contains("@")) {
        return root;
      }
    }
    return Optional.empty();
  }
}
