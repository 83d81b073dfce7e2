package dev.linelore.cli.internal.serve.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.linelore.internal.backend.text.SavedText;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** An editor's text as git would see it once saved. */
final class SavedContents {
  private static final int LARGEST_SNIFFED = 16 << 20;

  private final byte[] bytes;
  private final int lines;

  SavedContents(Path file, String text) {
    this.bytes = text.getBytes(charset(file, text));
    this.lines = countLines(text);
  }

  /** Returns the bytes themselves, which are not to be changed. */
  byte[] bytes() {
    return bytes;
  }

  /**
   * Returns how many lines, from the top, the editor surely numbers as git does. That ends at a
   * lone carriage return: the protocol calls it a line end, git does not, and editors differ.
   */
  int lines() {
    return lines;
  }

  private static int countLines(String text) {
    int lines = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\r' && !text.startsWith("\n", i + 1)) {
        return lines + 1;
      }
      if (c == '\n' || i == text.length() - 1) {
        lines++;
      }
    }
    return lines;
  }

  /** The protocol does not say how a file is saved. Only lines beyond ASCII depend on it. */
  private static Charset charset(Path file, String text) {
    try {
      if (text.chars().allMatch(c -> c < 0x80)
          || !Files.isRegularFile(file)
          || Files.size(file) > LARGEST_SNIFFED) {
        return UTF_8;
      }
      byte[] saved = Files.readAllBytes(file);
      boolean unicode =
          SavedText.wideCharset(saved).isPresent()
              || Arrays.equals(saved, new String(saved, UTF_8).getBytes(UTF_8));
      return unicode ? UTF_8 : Charset.forName("windows-1252");
    } catch (IOException unreadable) {
      return UTF_8;
    }
  }
}
