package dev.linelore.internal.backend.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Decodes a file that a person saved: UTF-8 or UTF-16 with or without a mark, or a code page. */
public final class SavedText {
  private static final char BYTE_ORDER_MARK = '\uFEFF';
  private static final int SNIFFED_BYTES = 8000;

  private SavedText() {}

  /** Returns the text without its byte-order mark. What is not Unicode is read as Windows-1252. */
  public static String decode(byte[] bytes) {
    return wideCharset(bytes)
        .map(wide -> unmarked(new String(bytes, wide)))
        .orElseGet(() -> narrow(bytes));
  }

  /** Returns the lines of a saved list, trimmed, without the blank ones. */
  public static List<String> entries(byte[] bytes) {
    return decode(bytes).lines().map(SavedText::trim).filter(line -> !line.isEmpty()).toList();
  }

  /** Strips spaces, with the no-break spaces and marks that pasting and joining files leave. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isPadding(text.charAt(start))) {
      start++;
    }
    while (end > start && isPadding(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** Returns UTF-16 or UTF-32 if a mark, or a zero in every other byte alone, shows it. */
  public static Optional<Charset> wideCharset(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Optional.of(Charset.forName("UTF-32LE"));
    }
    if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Optional.of(Charset.forName("UTF-32BE"));
    }
    if (startsWith(bytes, 0xFF, 0xFE) || isUnmarkedUtf16(bytes, 1)) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    if (startsWith(bytes, 0xFE, 0xFF) || isUnmarkedUtf16(bytes, 0)) {
      return Optional.of(StandardCharsets.UTF_16BE);
    }
    return Optional.empty();
  }

  private static boolean isUnmarkedUtf16(byte[] bytes, int highByte) {
    int units = Math.min(bytes.length, SNIFFED_BYTES) / 2;
    int latin = 0;
    for (int i = 0; i < units; i++) {
      if (bytes[2 * i + highByte] == 0) {
        int low = bytes[2 * i + 1 - highByte] & 0xFF;
        if (low < ' ' && !Character.isWhitespace(low)) {
          return false;
        }
        latin++;
      }
    }
    return bytes.length % 2 == 0 && latin > 1 && latin * 2 > units;
  }

  /** Returns the encoding that git knows by a name, if Java has it. */
  public static Optional<Charset> charset(String name) {
    try {
      return Optional.of(
          Charset.forName(
              switch (name.toLowerCase(Locale.ROOT)) {
                case "latin-1" -> "ISO-8859-1";
                case "cp932" -> "windows-31j";
                case "cp949" -> "x-windows-949";
                default -> name;
              }));
    } catch (IllegalArgumentException unknown) {
      return Optional.empty();
    }
  }

  /** Decodes UTF-8. Only the bytes that are not UTF-8 are read as Windows-1252. */
  public static String narrow(byte[] bytes) {
    String whole = new String(bytes, UTF_8);
    if (whole.indexOf('\uFFFD') < 0) {
      return unmarked(whole);
    }
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer text = CharBuffer.allocate(bytes.length);
    CharsetDecoder utf8 = UTF_8.newDecoder();
    Charset western = Charset.forName("windows-1252");
    while (utf8.decode(in, text, true).isError()) {
      text.put(new String(new byte[] {in.get()}, western));
    }
    return unmarked(text.flip().toString());
  }

  public static boolean isUtf8(byte[] bytes) {
    return Arrays.equals(bytes, new String(bytes, UTF_8).getBytes(UTF_8));
  }

  private static String unmarked(String text) {
    return !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? text.substring(1) : text;
  }

  private static boolean isPadding(char c) {
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || c == BYTE_ORDER_MARK
        || c == '\u200B';
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xFF) != mark[i]) {
        return false;
      }
    }
    return true;
  }
}
