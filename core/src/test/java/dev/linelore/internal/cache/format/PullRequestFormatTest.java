package dev.linelore.internal.cache.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.api.PullRequest;
import java.time.Instant;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PullRequestFormatTest {
  @ParameterizedTest
  @ValueSource(strings = {"2024-02-27T08:00:00Z", "2100-01-01T00:00:00Z"})
  void keepsTheTimeOfOpening(String time) {
    PullRequest pull =
        PullRequest.numbered(Integer.MAX_VALUE).createdAt(Instant.parse(time)).build();

    assertThat(read(packed(pull))).isEqualTo(pull);
  }

  @Test
  void dropsATimeThatStandsForNone() {
    PullRequest pull =
        PullRequest.numbered(7).createdAt(Instant.parse("0001-01-01T00:00:00Z")).build();

    assertThat(read(packed(pull))).isEqualTo(PullRequest.numbered(7).build());
  }

  @Test
  void readsAnEntryWithoutATimeOfOpening() {
    byte[] stored = {7, 0, 1, 1, 'T', 0, 0, 0, 0, 0, 0, 0, 0};

    assertThat(read(stored)).isEqualTo(PullRequest.numbered(7).title("T").build());
  }

  private static byte[] packed(PullRequest pull) {
    var out = new Packer();
    PullRequestFormat.write(pull, out);
    return out.toBytes();
  }

  private static PullRequest read(byte[] packed) {
    return Unpacker.read(packed, in -> Optional.of(PullRequestFormat.read(in))).orElseThrow();
  }
}
