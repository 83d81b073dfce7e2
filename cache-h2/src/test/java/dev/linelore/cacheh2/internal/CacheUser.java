package dev.linelore.cacheh2.internal;

import static dev.linelore.cacheh2.internal.Samples.SHOP;

import dev.linelore.spi.Cache;
import dev.linelore.spi.CacheKey;
import dev.linelore.testkit.TestCacheContext;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * A process that uses a cache folder, as {@code FOLDER NAME ROUNDS}. It starts when its input ends,
 * and prints each round once it is written. With no rounds, it keeps the lock until then.
 */
final class CacheUser {
  static final int KEYS_PER_ROUND = 10;

  private CacheUser() {}

  static List<CacheKey> keys(String name, int round) {
    return Samples.keys(name + " " + round + " ", KEYS_PER_ROUND);
  }

  public static void main(String[] arguments) throws IOException {
    var context = new TestCacheContext(Path.of(arguments[0]));
    int rounds = Integer.parseInt(arguments[2]);
    if (rounds == 0) {
      FolderLock.exclusive(
          new CacheFolder(context.folder()),
          () -> {
            System.out.println("locked");
            return System.in.read();
          });
    }
    Cache cache = new H2Cache();
    // A write elsewhere loads H2 before the wait.
    cache.write(
        new TestCacheContext(context.folder().resolve(arguments[1])),
        SHOP,
        Samples.entries(keys("warm-up", 0)));
    System.in.transferTo(OutputStream.nullOutputStream());
    int round = 0;
    while (round < rounds) {
      List<CacheKey> keys = keys(arguments[1], round);
      try {
        cache.write(context, SHOP, Samples.entries(keys));
        Map<CacheKey, byte[]> read = new H2Cache().read(context, SHOP, keys);
        if (read.size() != keys.size()
            || !Samples.areRight(read)
            || !context.warnings().isEmpty()) {
          throw new AssertionError("read " + read.keySet() + " with " + context.warnings());
        }
        System.out.println(round++);
      } catch (IOException e) {
        // On a busy machine the lock may be out of reach for longer than linelore waits.
        if (!e.getMessage().contains("kept it locked")) {
          throw e;
        }
      }
    }
  }
}
