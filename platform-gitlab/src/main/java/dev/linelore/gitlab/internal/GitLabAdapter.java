package dev.linelore.gitlab.internal;

import com.google.auto.service.AutoService;
import dev.linelore.spi.Forge;
import dev.linelore.spi.ForgeContext;
import dev.linelore.spi.PlatformAdapter;
import java.net.URI;

/** Recognises GitLab's remotes. */
@AutoService(PlatformAdapter.class)
public final class GitLabAdapter implements PlatformAdapter {
  @Override
  public String id() {
    return "gitlab";
  }

  @Override
  public boolean recognises(ForgeContext context) {
    return context.remote().host().equals("gitlab.com");
  }

  @Override
  public Forge open(ForgeContext context) {
    return number ->
        URI.create(
            context.webOrigin() + "/" + context.remote().path() + "/-/merge_requests/" + number);
  }
}
