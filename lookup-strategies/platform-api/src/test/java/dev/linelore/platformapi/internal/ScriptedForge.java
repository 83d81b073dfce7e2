package dev.linelore.platformapi.internal;

import com.google.auto.service.AutoService;
import dev.linelore.spi.Forge;
import dev.linelore.spi.ForgeContext;
import dev.linelore.spi.PlatformAdapter;
import dev.linelore.testkit.MemoryForge;

/** Is found as an adapter is, and opens the forge that the running test has given it. */
@AutoService(PlatformAdapter.class)
public final class ScriptedForge implements PlatformAdapter {
  static volatile MemoryForge forge = new MemoryForge();

  @Override
  public String id() {
    return "scripted";
  }

  @Override
  public Forge open(ForgeContext context) {
    return forge;
  }
}
