package com.example.gitea;

import dev.linelore.spi.Forge;
import dev.linelore.spi.ForgeClient;
import dev.linelore.spi.ForgeContext;
import dev.linelore.spi.PlatformAdapter;

/** Connects linelore to Gitea and Forgejo, for hosts named in {@code linelore.HOST.platform}. */
public final class GiteaAdapter implements PlatformAdapter {
  @Override
  public String id() {
    return "gitea";
  }

  @Override
  public Forge open(ForgeContext context) {
    ForgeClient client =
        context
            .client(context.webOrigin() + "/api/v1")
            .tokenVariables("GITEA_TOKEN")
            .tokenAdvice("set GITEA_TOKEN")
            .build();
    return new GiteaForge(client, context.webOrigin(), context.remote().path());
  }
}
