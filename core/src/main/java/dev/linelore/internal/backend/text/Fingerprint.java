package dev.linelore.internal.backend.text;

import java.util.zip.Adler32;
import java.util.zip.CRC32;

/** A short name for some texts (64-bit FNV-1a). Cheap to load, and no defence against forgery. */
public final class Fingerprint {
  private static final long OFFSET_BASIS = 0xcbf29ce484222325L;
  private static final long PRIME = 0x100000001b3L;

  private long hash = OFFSET_BASIS;

  public static String of(CharSequence text) {
    var fingerprint = new Fingerprint();
    fingerprint.mix(text);
    return fingerprint.toString();
  }

  public void add(String line) {
    mix(line);
    mix("\n");
  }

  /** Adds a file's bytes by their checksums, which native code finds much faster. */
  public void add(byte[] bytes, int from, int to) {
    if (from < to) {
      var crc = new CRC32();
      var adler = new Adler32();
      crc.update(bytes, from, to - from);
      adler.update(bytes, from, to - from);
      add(Long.toHexString(crc.getValue() << Integer.SIZE | adler.getValue()));
    }
  }

  public boolean isEmpty() {
    return hash == OFFSET_BASIS;
  }

  @Override
  public String toString() {
    return Long.toHexString(hash);
  }

  private void mix(CharSequence text) {
    for (int i = 0; i < text.length(); i++) {
      hash = (hash ^ text.charAt(i)) * PRIME;
    }
  }
}
