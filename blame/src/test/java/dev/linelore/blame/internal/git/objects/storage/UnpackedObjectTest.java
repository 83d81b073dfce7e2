package dev.linelore.blame.internal.git.objects.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HexFormat;
import java.util.Random;
import org.eclipse.jgit.internal.storage.pack.DeltaIndex;
import org.eclipse.jgit.lib.Constants;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnpackedObjectTest {
  @ParameterizedTest
  @ValueSource(ints = {20, 3_000, 150_000})
  void followsAChainOfJGitsDeltas(int size) throws IOException {
    var random = new Random(size);
    byte[] version = new byte[size];
    random.nextBytes(version);
    UnpackedObject object = UnpackedObject.whole(Constants.OBJ_BLOB, version);

    for (int step = 0; step < 60; step++) {
      byte[] next = edited(version, random);
      var delta = new ByteArrayOutputStream();
      new DeltaIndex(version).encode(delta, next);
      object = object.patched(delta.toByteArray());
      version = next;

      assertThat(object.loader().getCachedBytes()).isEqualTo(version);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "05019001", // For another base.
        "04029001", // Shorter than it says.
        "04019002", // Longer than it says.
        "0402910302", // Copies past the base's end.
        "04020261", // Inserts past its own end.
        "040100", // The reserved instruction.
        "040191" // Cut short.
      })
  void refusesADamagedDelta(String delta) {
    UnpackedObject base = UnpackedObject.whole(Constants.OBJ_BLOB, new byte[4]);

    assertThatThrownBy(() -> base.patched(HexFormat.of().parseHex(delta)))
        .isInstanceOfAny(IllegalArgumentException.class, IndexOutOfBoundsException.class);
  }

  private static byte[] edited(byte[] version, Random random) {
    int cut = random.nextInt(version.length + 1);
    int resume = Math.min(version.length, cut + random.nextInt(40));
    byte[] inserted = new byte[random.nextInt(50)];
    random.nextBytes(inserted);
    var next = new ByteArrayOutputStream();
    next.write(version, 0, cut);
    next.writeBytes(inserted);
    next.write(version, resume, version.length - resume);
    return next.toByteArray();
  }
}
