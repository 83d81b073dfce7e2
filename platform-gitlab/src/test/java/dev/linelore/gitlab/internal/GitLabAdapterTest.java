package dev.linelore.gitlab.internal;

import dev.linelore.spi.PlatformAdapter;
import dev.linelore.testkit.PlatformAdapterContract;
import java.util.Map;

class GitLabAdapterTest extends PlatformAdapterContract {
  @Override
  protected PlatformAdapter adapter() {
    return new GitLabAdapter();
  }

  @Override
  protected String tokenVariable() {
    return "GITLAB_TOKEN";
  }

  @Override
  protected Map<String, String> replies() {
    return Map.of(
        "projects/acme%2Fshop",
        Samples.PROJECT,
        "projects/acme%2Fshop/repository/commits/" + COMMIT + "/merge_requests",
        "[" + Samples.mergeRequest(NUMBER, COMMIT) + "]",
        "projects/acme%2Fshop/merge_requests/" + NUMBER,
        Samples.mergeRequest(NUMBER, COMMIT));
  }
}
