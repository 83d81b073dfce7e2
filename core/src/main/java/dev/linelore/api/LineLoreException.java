package dev.linelore.api;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A question that could not be answered. The message names the cause, the hint the way out. */
public final class LineLoreException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The kind of failure. */
  private final ErrorCode code;

  /** What to try next. */
  private final String hint;

  /** Makes an error. Both texts are lower-case phrases, fit to follow "error:" and "hint:". */
  public LineLoreException(ErrorCode code, String message, String hint) {
    this(code, message, hint, null);
  }

  /** Makes an error that another one caused. */
  public LineLoreException(ErrorCode code, String message, String hint, @Nullable Throwable cause) {
    super(message, cause);
    this.code = code;
    this.hint = hint;
  }

  /** Returns the kind of failure. */
  public ErrorCode code() {
    return code;
  }

  /** Returns what to try next. */
  public String hint() {
    return hint;
  }

  @Override
  public String getMessage() {
    return Objects.requireNonNull(super.getMessage());
  }
}
