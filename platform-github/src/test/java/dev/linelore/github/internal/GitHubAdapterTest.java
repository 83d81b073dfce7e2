package dev.linelore.github.internal;

import dev.linelore.spi.PlatformAdapter;
import dev.linelore.testkit.PlatformAdapterContract;
import java.util.List;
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
        Samples.pull(NUMBER, COMMIT),
        "repos/acme/shop/pulls/7/comments",
        "[{\"id\": 1, \"path\": \"a.py\", \"line\": 2, \"body\": \"Why?\"}]",
        "repos/acme/shop/pulls/7/comments?page=2",
        "[{\"id\": 2, \"in_reply_to_id\": 1, \"body\": \"Because\"}]");
  }

  @Override
  protected Map<String, String> headers(String pathAndQuery) {
    return pathAndQuery.endsWith("comments?per_page=100")
        ? Map.of("Link", "<" + api() + "repos/acme/shop/pulls/7/comments?page=2>; rel=\"next\"")
        : Map.of();
  }

  @Override
  protected List<List<String>> pagedThreads() {
    return List.of(List.of("Why?", "Because"));
  }
}
