package dev.linelore.internal.text;

/** A short name for a text (64-bit FNV-1a). Cheap to load, and no defence against forgery. */
public final class Fingerprint {
  private static final long OFFSET_BASIS = 0xcbf29ce484222325L;
  private static final long PRIME = 0x100000001b3L;

  private Fingerprint() {}

  public static String of(CharSequence text) {
    long hash = OFFSET_BASIS;
    for (int i = 0; i < text.length(); i++) {
      hash = (hash ^ text.charAt(i)) * PRIME;
    }
    return Long.toHexString(hash);
  }
}
