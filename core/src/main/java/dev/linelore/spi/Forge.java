package dev.linelore.spi;

import java.net.URI;

/** One project on a forge. */
public interface Forge {
  /** Returns the web page of a pull request, without asking the forge. */
  URI pullRequestUrl(int number);
}
