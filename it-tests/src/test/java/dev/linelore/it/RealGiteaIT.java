package dev.linelore.it;

import static dev.linelore.testkit.TestRepository.code;
import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.testkit.TestRepository;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The installed product against a real Gitea, in a private repository. */
@Tag("external")
class RealGiteaIT {
  private static final String SHOP = "/repos/dev/shop";
  private static final Map<String, String> HTTP = Map.of("GIT_ALLOW_PROTOCOL", "http");

  @Test
  void findsEveryLineOfEveryMergeStyleWithItsReview(@TempDir Path scratch) throws Exception {
    try (var gitea = new GiteaServer(scratch.resolve("gitea"))) {
      gitea.post(
          "dev", "/user/repos", Map.of("name", "shop", "private", true, "default_branch", "main"));
      gitea.send("PUT", "dev", SHOP + "/collaborators/reviewer", Map.of("permission", "write"));
      TestRepository shop = TestRepository.create(scratch);
      shop.git(
          "remote",
          "set-url",
          "origin",
          gitea.origin().replace("//", "//dev:" + gitea.token() + "@") + "/dev/shop.git");
      shop.git("config", "linelore.127.0.0.1.platform", "gitea");
      shop.run(HTTP, new byte[0], "push", "-qu", "origin", "main");
      var expected = new StringBuilder();
      for (String style : List.of("merge", "rebase", "squash")) {
        int number = land(gitea, shop, style);
        expected.append((style + ".py " + number + "\n").repeat(style.equals("squash") ? 1 : 3));
      }
      Installation anonymous = Installation.built().with("LINELORE_OFFLINE", "");
      Installation linelore = anonymous.with("GITEA_TOKEN", gitea.token());

      assertThat(anonymous.run(shop, "rebase.py:1").err()).contains("set GITEA_TOKEN");
      assertThat(
              linelore.run(
                  shop,
                  "trace",
                  "merge.py:1-3",
                  "rebase.py:1-3",
                  "squash.py:1-3",
                  "direct.py:1-3",
                  "--format",
                  "%(path) %(pr)"))
          .isEqualTo(new Run(0, expected + "direct.py \n".repeat(3), ""));
      assertThat(linelore.run(shop, "squash.py:2", "--why", "--graph-depth", "1").out())
          .contains(
              "The reason for squash.", "Approved by    reviewer", "Why this line?", "Need squash");
      assertThat(linelore.run(shop, "squash.py:3", "--why").out()).doesNotContain("Why this line?");
      assertThat(linelore.run(shop, "graph", "issue", "1").out()).contains("Land by merge");
    }
  }

  /** Lands three commits of one line each, after main has moved on by a direct push. */
  private static int land(GiteaServer gitea, TestRepository shop, String style) throws Exception {
    shop.branch(style);
    for (int lines = 1; lines <= 3; lines++) {
      shop.commit("Add line " + lines, style + ".py", code(style, lines));
    }
    shop.checkout("main");
    Path direct = shop.path().resolve("direct.py");
    shop.commit(
        "Prepare",
        "direct.py",
        (Files.exists(direct) ? Files.readString(direct) : "") + code("before_" + style, 1));
    shop.run(HTTP, new byte[0], "push", "-q", "origin", "main", style);
    int issue =
        gitea.post("dev", SHOP + "/issues", Map.of("title", "Need " + style)).get("number").asInt();
    int number =
        gitea
            .post(
                "dev",
                SHOP + "/pulls",
                Map.of(
                    "base",
                    "main",
                    "head",
                    style,
                    "title",
                    "Land by " + style,
                    "body",
                    "The reason for " + style + ".\n\nCloses #" + issue))
            .get("number")
            .asInt();
    gitea.post(
        "reviewer",
        SHOP + "/pulls/" + number + "/reviews",
        Map.of(
            "event",
            "APPROVED",
            "comments",
            List.of(Map.of("path", style + ".py", "new_position", 2, "body", "Why this line?"))));
    gitea.post(
        "dev",
        SHOP + "/pulls/" + number + "/merge",
        Map.of("Do", style, "delete_branch_after_merge", true));
    shop.run(HTTP, new byte[0], "pull", "-q", "--ff-only", "--prune");
    shop.git("branch", "-qD", style);
    return number;
  }
}
