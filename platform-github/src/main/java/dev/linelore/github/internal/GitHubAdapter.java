package dev.linelore.github.internal;

import com.google.auto.service.AutoService;
import dev.linelore.spi.Forge;
import dev.linelore.spi.ForgeContext;
import dev.linelore.spi.PlatformAdapter;

/** The adapter for github.com, {@code *.ghe.com} and GitHub Enterprise Server. */
@AutoService(PlatformAdapter.class)
public final class GitHubAdapter implements PlatformAdapter {
  @Override
  public String id() {
    return "github";
  }

  @Override
  public boolean recognises(ForgeContext context) {
    return new GitHubHost(context).isKnown();
  }

  @Override
  public Forge open(ForgeContext context) {
    var host = new GitHubHost(context);
    return new GitHubForge(context, host.webOrigin(), host.client(), host.graphQlPath());
  }
}
