package dev.linelore.cli.internal.output.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.linelore.api.LineLoreException;
import java.io.ByteArrayOutputStream;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A {@code --format} string, checked once and applied to many subjects. */
public final class PrettyFormat {
  /** Literal text, a byte, or a placeholder with its modifier. Anything else is an unknown name. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "([^%]+)|%x(\\p{XDigit}{2})|%([n%])|%([-+ ]?)(\\([^)]*\\)|[ac].|.?)", Pattern.DOTALL);

  private final List<Part> parts = new ArrayList<>();

  private PrettyFormat() {}

  /**
   * Reads a format, and a style for {@code %ad}, {@code %cd} and {@code %(pr:merged)}.
   *
   * @throws LineLoreException if either is a usage mistake
   */
  public static PrettyFormat parse(String format, String dateStyle, Clock clock) {
    var placeholders = new Placeholders(dateStyle, clock);
    var parsed = new PrettyFormat();
    Matcher token = TOKEN.matcher(format.replaceFirst("^t?format:", ""));
    while (token.find()) {
      parsed.parts.add(part(token, placeholders));
    }
    return parsed;
  }

  /** Returns the line without its end. It is bytes because {@code %xNN} need not be text. */
  public byte[] bytes(FormatInput subject) {
    var line = new Line();
    for (Part part : parts) {
      part.append(subject, line);
    }
    return line.toByteArray();
  }

  /** Returns the line without its end, as text. */
  public String text(FormatInput subject) {
    return new String(bytes(subject), UTF_8);
  }

  private static Part part(Matcher token, Placeholders placeholders) {
    if (token.group(5) == null) {
      byte[] literal =
          token.group(2) != null
              ? HexFormat.of().parseHex(token.group(2))
              : (token.group(1) != null ? token.group(1) : token.group(3).replace('n', '\n'))
                  .getBytes(UTF_8);
      return (subject, line) -> line.writeBytes(literal);
    }
    String modifier = token.group(4);
    Function<FormatInput, String> placeholder = placeholders.named(token.group(5));
    return (subject, line) -> line.add(modifier, placeholder.apply(subject));
  }

  private interface Part {
    void append(FormatInput subject, Line line);
  }

  private static final class Line extends ByteArrayOutputStream {
    /**
     * Adds a value as git's modifiers say: {@code +} and space lead it, {@code -} closes its gap.
     */
    void add(String modifier, String value) {
      if (!value.isEmpty()) {
        writeBytes((modifier.replace("-", "").replace('+', '\n') + value).getBytes(UTF_8));
      }
      while (value.isEmpty() && modifier.equals("-") && count > 0 && buf[count - 1] == '\n') {
        count--;
      }
    }
  }
}
