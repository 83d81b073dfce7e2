package dev.linelore.github.internal;

import dev.linelore.spi.PlatformAdapter;
import dev.linelore.testkit.PlatformAdapterContract;
import java.util.Map;

class GitHubAdapterTest extends PlatformAdapterContract {
  @Override
  protected PlatformAdapter adapter() {
    return new GitHubAdapter();
  }

  @Override
  protected String tokenVariable() {
    return "GH_ENTERPRISE_TOKEN";
  }

  @Override
  protected Map<String, String> replies() {
    return Map.of(
        "repos/acme/shop",
        Samples.REPOSITORY,
        "repos/acme/shop/commits/" + COMMIT + "/pulls",
        "[" + Samples.pull(NUMBER, COMMIT) + "]",
        "repos/acme/shop/pulls/" + NUMBER,
        Samples.pull(NUMBER, COMMIT));
  }
}
