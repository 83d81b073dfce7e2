package dev.linelore.cacheh2.internal;

import dev.linelore.testkit.CacheContract;

class H2CacheContractTest extends CacheContract {
  @Override
  protected String id() {
    return "h2";
  }
}
