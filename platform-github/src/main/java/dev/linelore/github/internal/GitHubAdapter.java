package dev.linelore.github.internal;

import com.google.auto.service.AutoService;
import dev.linelore.spi.Forge;
import dev.linelore.spi.ForgeContext;
import dev.linelore.spi.PlatformAdapter;
import java.net.URI;

/** Recognises GitHub's remotes. */
@AutoService(PlatformAdapter.class)
public final class GitHubAdapter implements PlatformAdapter {
  @Override
  public String id() {
    return "github";
  }

  @Override
  public boolean recognises(ForgeContext context) {
    return context.remote().host().equals("github.com");
  }

  @Override
  public Forge open(ForgeContext context) {
    return number ->
        URI.create(context.webOrigin() + "/" + context.remote().path() + "/pull/" + number);
  }
}
