package dev.linelore.blame.internal.git.objects.storage;

import dev.linelore.blame.internal.git.io.MappedFile;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Inflates from mapped files, reusing the native memory that it takes. Thread-safe. */
final class Inflaters implements AutoCloseable {
  private final Deque<Inflater> idle = new ArrayDeque<>();

  /**
   * Returns the first bytes of the stream at a position, which must have that many.
   *
   * @param whole whether it must end there, which has its checksum verified
   */
  byte[] inflate(MappedFile file, long position, int length, boolean whole) throws IOException {
    byte[] output = new byte[length];
    Inflater inflater = take();
    try {
      for (int done = 0; done < length || (whole && !inflater.finished()); ) {
        if (inflater.finished() || inflater.needsDictionary()) {
          throw new DataFormatException("the data ends early");
        }
        if (inflater.needsInput()) {
          inflater.setInput(file.from(position + inflater.getBytesRead()));
        }
        done +=
            done < length
                ? inflater.inflate(output, done, length - done)
                : inflater.inflate(new byte[1]);
        if (done > length) {
          throw new DataFormatException("the data goes on");
        }
      }
      return output;
    } catch (DataFormatException e) {
      throw new IOException(file + " is damaged at byte " + position, e);
    } finally {
      inflater.reset();
      giveBack(inflater);
    }
  }

  private synchronized Inflater take() {
    return idle.isEmpty() ? new Inflater() : idle.pop();
  }

  private synchronized void giveBack(Inflater inflater) {
    idle.push(inflater);
  }

  @Override
  public synchronized void close() {
    while (!idle.isEmpty()) {
      idle.pop().end();
    }
  }
}
