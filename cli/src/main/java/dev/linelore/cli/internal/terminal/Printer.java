package dev.linelore.cli.internal.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.Locale;

/** A buffered stream of text that, unlike a {@link PrintStream}, says when it cannot write. */
public final class Printer {
  private final OutputStream stream;
  private final Charset charset;

  public Printer(OutputStream stream) {
    this(stream, UTF_8);
  }

  Printer(OutputStream stream, Charset charset) {
    this.charset = charset;
    this.stream = new BufferedOutputStream(stream);
  }

  /** Returns the stream itself, for a protocol or a pager. */
  public OutputStream stream() {
    return stream;
  }

  public void print(String text) {
    write(text.getBytes(charset));
  }

  public void line(String text) {
    print(text + "\n");
  }

  public void write(byte[] bytes) {
    try {
      stream.write(bytes);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  public void flush() {
    try {
      stream.flush();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Java gives no error number, but every platform's words for a closed reader name the pipe. */
  private static RuntimeException failure(IOException e) {
    return String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")
        ? new ClosedPipeException(e)
        : new LineLoreException(
            ErrorCode.UNKNOWN,
            "cannot write the output: " + e.getMessage(),
            "check the disk or the place that it is redirected to",
            e);
  }

  /** The reader has gone, as {@code head} does once it has enough. */
  public static final class ClosedPipeException extends RuntimeException {
    ClosedPipeException(IOException cause) {
      super(cause);
    }
  }
}
