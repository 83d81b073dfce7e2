package dev.linelore.blame.internal.git.discovery;

import dev.linelore.api.CommitId;
import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.blame.internal.git.io.GitFiles;
import java.io.File;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

/** A work tree of Jujutsu that has no {@code .git} of its own, and so no HEAD and no index. */
final class JjWorkspace {
  static final String FOLDER = ".jj";

  private static final int CHECKOUT_OPERATION = 2;
  private static final int CHECKOUT_WORKSPACE = 3;
  private static final int OPERATION_VIEW = 1;
  private static final int VIEW_WORKING_COPIES = 8;
  private static final int ENTRY_KEY = 1;
  private static final int ENTRY_VALUE = 2;

  private final Path own;
  private final Path repository;

  JjWorkspace(Path root) {
    own = root.resolve(FOLDER);
    File link = own.resolve("repo").toFile();
    repository = link.isFile() ? own.resolve(GitFiles.text(link)) : link.toPath();
  }

  Path gitDir() {
    Path store = repository.resolve("store");
    return store.resolve(GitFiles.text(store.resolve("git_target").toFile()));
  }

  /** Returns the working-copy commit, as of the last jj command that ran here. */
  CommitId commit() {
    try {
      byte[] checkout = Files.readAllBytes(own.resolve("working_copy/checkout"));
      byte[] operation = stored("operations", field(checkout, CHECKOUT_OPERATION));
      byte[] name = field(checkout, CHECKOUT_WORKSPACE);
      for (byte[] entry :
          fields(stored("views", field(operation, OPERATION_VIEW)), VIEW_WORKING_COPIES)) {
        if (Arrays.equals(field(entry, ENTRY_KEY), name)) {
          return CommitId.of(HexFormat.of().formatHex(field(entry, ENTRY_VALUE)));
        }
      }
      throw new IOException("it has no working-copy commit");
    } catch (IOException | IllegalArgumentException | BufferUnderflowException e) {
      throw new LineLoreException(
          ErrorCode.UNSUPPORTED_REPOSITORY,
          "cannot read the jj workspace in " + own,
          "run `jj status` there, or ask in a workspace that has a .git",
          e);
    }
  }

  private byte[] stored(String kind, byte[] id) throws IOException {
    return Files.readAllBytes(
        repository.resolve("op_store").resolve(kind).resolve(HexFormat.of().formatHex(id)));
  }

  private static byte[] field(byte[] message, int number) throws IOException {
    return fields(message, number).stream()
        .findFirst()
        .orElseThrow(() -> new IOException("field " + number + " is missing"));
  }

  /** Reads a field of a protocol buffer. These messages hold only numbers and sized values. */
  private static List<byte[]> fields(byte[] message, int number) {
    var values = new ArrayList<byte[]>();
    for (ByteBuffer in = ByteBuffer.wrap(message); in.hasRemaining(); ) {
      long tag = varint(in);
      long value = varint(in);
      if ((tag & 7) == 2) {
        int start = in.position();
        in.position(start + (int) value);
        if (tag >> 3 == number) {
          values.add(Arrays.copyOfRange(message, start, in.position()));
        }
      }
    }
    return values;
  }

  private static long varint(ByteBuffer in) {
    long value = 0;
    for (int shift = 0, next = -1; next < 0; shift += 7) {
      next = in.get();
      value |= (next & 0x7FL) << shift;
    }
    return value & Integer.MAX_VALUE;
  }
}
