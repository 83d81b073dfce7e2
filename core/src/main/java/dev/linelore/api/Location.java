package dev.linelore.api;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.auto.value.AutoValue;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Some lines of a file: by default as the work tree has it, or as HEAD does in a bare repository.
 */
@AutoValue
public abstract class Location {
  Location() {}

  /** Returns one line of a file. */
  public static Location of(Path file, int line) {
    return of(file, line, line);
  }

  /** Returns the lines from one to another. */
  public static Location of(Path file, int line, int endLine) {
    return of(file, line + "," + endLine);
  }

  /**
   * Returns the lines of a range as {@code -L} takes it: {@code 42}, {@code 10,50}, {@code 10-50},
   * {@code 10,+5}, {@code /regex/} or {@code :NAME}. The range is checked when it is traced.
   */
  public static Location of(Path file, String range) {
    return named(file.toString()).range(range).build();
  }

  /**
   * Returns the place that people would type as {@code FILE:42}, {@code FILE:10-20}, {@code
   * FILE:42:7}, {@code FILE#L42}, {@code FILE::NAME} or a forge's permalink. The text is checked
   * when it is traced.
   */
  public static Location parse(String text) {
    return named(text).build();
  }

  private static Builder named(String name) {
    return new AutoValue_Location.Builder().name(name);
  }

  /** Returns the file's path, or the whole text given to {@link #parse}. */
  public abstract String name();

  /** Returns the range, unless it is part of {@link #name()}. */
  public abstract Optional<String> range();

  /** Returns the revision whose version of the file is meant. */
  public abstract Optional<String> revision();

  /** The unsaved bytes, one to a character, which makes them immutable and comparable. */
  abstract Optional<String> buffer();

  /** Returns a copy of the unsaved contents that stand in for the file. */
  public Optional<byte[]> contents() {
    return buffer().map(bytes -> bytes.getBytes(ISO_8859_1));
  }

  /** Returns these lines of the file as a revision has it. */
  public Location at(String revision) {
    return toBuilder().revision(revision).build();
  }

  /** Returns these lines of an unsaved version of the file, such as an editor's buffer. */
  public Location withContents(byte[] contents) {
    return toBuilder().buffer(new String(contents, ISO_8859_1)).build();
  }

  abstract Builder toBuilder();

  @AutoValue.Builder
  abstract static class Builder {
    abstract Builder name(String name);

    abstract Builder range(String range);

    abstract Builder revision(String revision);

    abstract Builder buffer(String buffer);

    abstract Location build();
  }
}
