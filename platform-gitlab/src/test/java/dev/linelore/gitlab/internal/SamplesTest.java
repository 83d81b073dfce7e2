package dev.linelore.gitlab.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import java.io.IOException;
import org.gitlab4j.api.models.Discussion;
import org.gitlab4j.api.models.Issue;
import org.gitlab4j.api.models.MergeRequest;
import org.gitlab4j.api.models.Project;
import org.gitlab4j.models.utils.JacksonJson;
import org.junit.jupiter.api.Test;

/** Holds our stubs to an independent client's model of GitLab, in which no field may be unknown. */
class SamplesTest {
  private final ObjectMapper strict =
      new JacksonJson().getObjectMapper().enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

  @Test
  void gitlab4jReadsEachSample() throws IOException {
    MergeRequest request =
        strict.readValue(Samples.mergeRequest(7, Samples.BASE), MergeRequest.class);
    assertThat(request.getIid()).isEqualTo(7);
    assertThat(request.getSquashCommitSha()).isEqualTo(Samples.SQUASH.toString());
    assertThat(
            strict
                .readValue(Samples.fastForward(2, "main"), MergeRequest.class)
                .getSourceProjectId())
        .isEqualTo(2);
    assertThat(strict.readValue(Samples.PROJECT, Project.class).getPathWithNamespace())
        .isEqualTo("acme/shop");
    assertThat(strict.readValue(Samples.APPROVALS, MergeRequest.class).getApprovedBy()).hasSize(1);
    assertThat(strict.readValue(Samples.ISSUE, Issue.class).getLabels()).containsExactly("bug");
    assertThat(strict.readValue(Samples.EXTERNAL_ISSUE, Issue.class).getExternalId())
        .isEqualTo("SHOP-1");
    assertThat(
            strict
                .readValue(Samples.DISCUSSIONS, Discussion[].class)[1]
                .getNotes()
                .get(0)
                .getPosition()
                .getNewLine())
        .isEqualTo(5);
  }

  @Test
  void aMisspeltFieldIsNoticed() {
    assertThatThrownBy(
            () -> strict.readValue(Samples.ISSUE.replace("web_url", "html_url"), Issue.class))
        .isInstanceOf(UnrecognizedPropertyException.class);
  }
}
