package dev.linelore.internal.backend;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** The hash by which a repository names its objects. */
public enum ObjectFormat {
  SHA1("SHA-1", 20),
  SHA256("SHA-256", 32);

  private final String algorithm;
  private final int bytes;

  ObjectFormat(String algorithm, int bytes) {
    this.algorithm = algorithm;
    this.bytes = bytes;
  }

  /** Returns the length of an id as it is stored. */
  public int bytes() {
    return bytes;
  }

  /** Returns the length of an id in hexadecimal. */
  public int digits() {
    return 2 * bytes;
  }

  public MessageDigest newDigest() {
    try {
      return MessageDigest.getInstance(algorithm);
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every Java has " + algorithm, e);
    }
  }
}
