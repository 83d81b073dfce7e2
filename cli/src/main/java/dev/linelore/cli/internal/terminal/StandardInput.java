package dev.linelore.cli.internal.terminal;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;

/**
 * Standard input, also where the system cannot say how much is waiting, as for a pipe under Wine.
 */
final class StandardInput extends FileInputStream {
  StandardInput() {
    super(FileDescriptor.in);
  }

  @Override
  public int available() {
    try {
      return super.available();
    } catch (IOException unknown) {
      return 0;
    }
  }
}
