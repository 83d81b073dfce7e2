package dev.linelore.api;

import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The full id of a commit, in lower-case hexadecimal of any length that git uses. */
public final class CommitId implements Comparable<CommitId> {
  private static final int SHORTEST = 40;
  private static final int ABBREVIATED = 7;

  private final String hex;

  private CommitId(String hex) {
    this.hex = hex;
  }

  /**
   * Returns the id with these digits, in either case.
   *
   * @throws IllegalArgumentException if they are not a full id
   */
  public static CommitId of(String hex) {
    return parse(hex).orElseThrow(() -> new IllegalArgumentException("Not a commit id: " + hex));
  }

  /** Returns the id with these digits, or nothing if they are not a full id. */
  public static Optional<CommitId> parse(String hex) {
    for (int i = 0; i < hex.length(); i++) {
      if (!HexFormat.isHexDigit(hex.charAt(i))) {
        return Optional.empty();
      }
    }
    return hex.length() < SHORTEST || hex.length() % 2 != 0
        ? Optional.empty()
        : Optional.of(new CommitId(hex.toLowerCase(Locale.ROOT)));
  }

  /** Returns the first seven digits. */
  public String abbreviated() {
    return hex.substring(0, ABBREVIATED);
  }

  @Override
  public int compareTo(CommitId other) {
    return hex.compareTo(other.hex);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CommitId id && hex.equals(id.hex);
  }

  @Override
  public int hashCode() {
    return hex.hashCode();
  }

  /** Returns all the digits. */
  @Override
  public String toString() {
    return hex;
  }
}
