package com.example.forge;

import dev.linelore.api.CommitId;
import dev.linelore.api.PullRequest;
import dev.linelore.spi.Forge;
import dev.linelore.spi.ForgeClient;
import dev.linelore.spi.ForgeContext;
import dev.linelore.spi.Json;
import dev.linelore.spi.PlatformAdapter;
import java.net.URI;
import java.util.List;
import java.util.Optional;

/** Connects linelore to a made-up forge, on hosts named in {@code linelore.HOST.platform}. */
public final class CompanyAdapter implements PlatformAdapter {
  @Override
  public String id() {
    return "company";
  }

  @Override
  public Forge open(ForgeContext context) {
    ForgeClient client =
        context
            .client(context.webOrigin() + "/api")
            .tokenVariables("COMPANY_TOKEN")
            .tokenAdvice("set COMPANY_TOKEN")
            .build();
    return new CompanyForge(context.remote().path(), context.webOrigin(), client);
  }

  private record CompanyForge(String project, String origin, ForgeClient client) implements Forge {
    @Override
    public URI pullRequestUrl(int number) {
      return URI.create(origin + "/" + path("/reviews/" + number));
    }

    @Override
    public Optional<String> currentProject() {
      return client.get(path("")).ifFound().flatMap(json -> json.get("name").text());
    }

    @Override
    public Optional<List<PullRequest>> pullRequestsOf(CommitId commit) {
      return client
          .getAll(path("/commits/" + commit + "/reviews"))
          .ifFound()
          .map(list -> list.items().stream().map(CompanyForge::read).toList());
    }

    @Override
    public Optional<PullRequest> pullRequest(int number) {
      return client.get(path("/reviews/" + number)).ifFound().map(CompanyForge::read);
    }

    private String path(String rest) {
      return ForgeClient.segments(project) + rest;
    }

    private static PullRequest read(Json json) {
      return PullRequest.numbered(json.get("id").requireInt())
          .title(json.get("title").text().orElse(null))
          .description(json.get("text").text().orElse(null))
          .state(json.get("landed").exists() ? PullRequest.State.MERGED : PullRequest.State.OPEN)
          .mergeCommit(json.get("landed").commit().orElse(null))
          .build();
    }
  }
}
