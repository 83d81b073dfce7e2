package dev.linelore.gitlab.internal;

import dev.linelore.spi.PlatformAdapter;
import dev.linelore.testkit.PlatformAdapterContract;
import java.util.List;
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
        Samples.mergeRequest(NUMBER, COMMIT),
        "projects/acme%2Fshop/merge_requests/7/discussions",
        "[{\"notes\": [{\"body\": \"Why?\", \"position\": {\"new_line\": 2}}]}]",
        "projects/acme%2Fshop/merge_requests/7/discussions?page=2",
        "[{\"notes\": [{\"body\": \"Gone?\", \"position\": {\"old_line\": 9}}]}]");
  }

  @Override
  protected Map<String, String> headers(String pathAndQuery) {
    return pathAndQuery.endsWith("discussions?per_page=100")
        ? Map.of(
            "Link",
            "<" + api() + "projects/acme%2Fshop/merge_requests/7/discussions?page=2>; rel=\"next\"")
        : Map.of();
  }

  @Override
  protected List<List<String>> pagedThreads() {
    return List.of(List.of("Why?"), List.of("Gone?"));
  }
}
