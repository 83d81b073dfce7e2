package dev.linelore.gitlab.internal;

import com.google.auto.service.AutoService;
import dev.linelore.spi.Forge;
import dev.linelore.spi.ForgeContext;
import dev.linelore.spi.PlatformAdapter;

/** The adapter for gitlab.com and self-hosted GitLab. */
@AutoService(PlatformAdapter.class)
public final class GitLabAdapter implements PlatformAdapter {
  @Override
  public String id() {
    return "gitlab";
  }

  @Override
  public boolean recognises(ForgeContext context) {
    return new GitLabHost(context).isKnown();
  }

  @Override
  public Forge open(ForgeContext context) {
    var host = new GitLabHost(context);
    return new GitLabForge(host.project(), host.webRoot(), host.client());
  }
}
