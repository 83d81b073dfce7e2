package dev.linelore.cli.internal.command;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;

/** How the program ends. */
public enum ExitStatus {
  ANSWERED(0),
  FAILED(1),
  USAGE(2),
  NO_PULL_REQUEST(3);

  private final int code;

  ExitStatus(int code) {
    this.code = code;
  }

  public static ExitStatus of(LineLoreException error) {
    return error.code() == ErrorCode.INVALID_OPTION ? USAGE : FAILED;
  }

  public int code() {
    return code;
  }
}
