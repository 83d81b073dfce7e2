package dev.linelore.cli.internal.command;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import java.nio.file.InvalidPathException;
import java.util.ServiceConfigurationError;
import java.util.stream.Stream;

/** Gives whatever was thrown a cause and a way out. */
public final class Failures {
  private Failures() {}

  public static LineLoreException explain(Throwable thrown) {
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (cause instanceof LineLoreException known) {
        return known;
      }
      if (cause instanceof OutOfMemoryError) {
        return new LineLoreException(
            ErrorCode.LIMIT_EXCEEDED,
            "out of memory, with a heap of " + (Runtime.getRuntime().maxMemory() >> 20) + " MB",
            "allow more, as with LINELORE_OPTS=-Xmx4g",
            thrown);
      }
    }
    if (thrown instanceof InvalidPathException path) {
      return new LineLoreException(
          ErrorCode.FILE_NOT_FOUND,
          "'" + path.getInput() + "' cannot be a file's name here",
          "check the name, and that the locale is a UTF-8 one",
          thrown);
    }
    if (thrown instanceof LinkageError || thrown instanceof ServiceConfigurationError) {
      return new LineLoreException(
          ErrorCode.UNKNOWN,
          "a part of the program cannot be loaded: " + thrown,
          "check that lib/ is complete, or install linelore again",
          thrown);
    }
    return new LineLoreException(
        ErrorCode.UNKNOWN,
        "unexpected " + thrown + place(thrown),
        "this is a fault in linelore; please report it with the command that you ran",
        thrown);
  }

  /** Returns our innermost frame, which is what a report needs of the stack. */
  private static String place(Throwable thrown) {
    return Stream.of(thrown.getStackTrace())
        .filter(frame -> frame.getClassName().startsWith("dev.linelore."))
        .findFirst()
        .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
        .orElse("");
  }
}
