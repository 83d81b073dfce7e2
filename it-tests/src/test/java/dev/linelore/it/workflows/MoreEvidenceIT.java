package dev.linelore.it.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.api.CommitId;
import dev.linelore.api.LineLore;
import dev.linelore.api.Node;
import dev.linelore.api.Options;
import dev.linelore.api.PullRequest;
import dev.linelore.api.Role;
import dev.linelore.testkit.TestRepository;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** More evidence never makes an answer worse: a plain clone, then the refs, then the forge too. */
class MoreEvidenceIT {
  private enum Grade {
    WRONG,
    UNCONFIRMED_AND_WRONG,
    UNANSWERED,
    RIGHT
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void eachKindOfEvidenceOnlyImprovesAnAnswer(int seed, @TempDir Path scratch) throws IOException {
    TestRepository repo = TestRepository.create(scratch);
    Workflows workflows = new Workflows(repo);
    if (seed % 2 == 0) {
      workflows.inherit();
    }
    List<Workflows.Kind> kinds = new ArrayList<>(List.of(Workflows.Kind.values()));
    kinds.addAll(Collections.nCopies(seed, Workflows.Kind.SQUASH));
    Collections.shuffle(kinds, new Random(seed));
    kinds.forEach(workflows::land);
    workflows.land(Workflows.Kind.MERGE);
    workflows.publish();

    Map<CommitId, Grade> withRefs = grade(repo, repo.environment(), workflows);
    TestRepository plain = repo.cloneAs("plain");
    plain.git("remote", "set-url", "origin", TestRepository.GITHUB);
    Map<CommitId, Grade> withoutRefs = grade(plain, plain.environment(), workflows);
    Map<CommitId, Grade> withForge = grade(repo, RecordedForge.environment(repo), workflows);

    for (CommitId commit : workflows.truth().keySet()) {
      List<Grade> grades =
          List.of(withoutRefs.get(commit), withRefs.get(commit), withForge.get(commit));
      assertThat(grades)
          .as("%s by %s", commit, workflows.kindOf(commit))
          .isSorted()
          .doesNotContain(Grade.WRONG)
          .endsWith(Grade.RIGHT, Grade.RIGHT);
    }
  }

  /** A backport's original, or the release that carried a commit, is true but not the answer. */
  private static Map<CommitId, Grade> grade(
      TestRepository repo, Map<String, String> environment, Workflows workflows) {
    Map<CommitId, Grade> grades = new HashMap<>();
    try (LineLore lore =
        LineLore.builder().directory(repo.path()).environment(environment).build()) {
      workflows
          .truth()
          .forEach(
              (commit, truth) -> {
                Optional<Node> answer = lore.commit(commit.toString(), Options.defaults()).answer();
                int number =
                    answer
                        .flatMap(Node::pullRequest)
                        .map(PullRequest::number)
                        .orElse(Workflows.NONE);
                boolean landed = answer.flatMap(Node::role).equals(Optional.of(Role.LANDED));
                boolean release =
                    workflows.kindOf(commit) == Workflows.Kind.RELEASE_OF_A_REBASED_BRANCH
                        && number == truth + 1;
                if (number == truth) {
                  grades.put(commit, Grade.RIGHT);
                } else if (!landed || release) {
                  grades.put(commit, Grade.UNANSWERED);
                } else {
                  grades.put(
                      commit,
                      answer.orElseThrow().unconfirmed()
                          ? Grade.UNCONFIRMED_AND_WRONG
                          : Grade.WRONG);
                }
              });
    }
    return grades;
  }
}
