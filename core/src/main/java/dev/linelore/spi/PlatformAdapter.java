package dev.linelore.spi;

/** Connects linelore to one kind of forge. */
public interface PlatformAdapter {
  /** Returns its name in {@code linelore.HOST.platform}. It replaces a built-in of the same id. */
  String id();

  /**
   * Returns whether the remote is on this kind of forge, without using the network. It is asked
   * only if {@code linelore.HOST.platform} is not set. Match hosts exactly: tokens will go there.
   */
  default boolean recognises(ForgeContext context) {
    return false;
  }

  /** Returns the remote's project. It is called for every question, offline too, so does no I/O. */
  Forge open(ForgeContext context);
}
