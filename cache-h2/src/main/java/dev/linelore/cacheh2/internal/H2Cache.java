package dev.linelore.cacheh2.internal;

import com.google.auto.service.AutoService;
import dev.linelore.api.CacheReport;
import dev.linelore.cacheh2.internal.RecentEntries.Stamp;
import dev.linelore.spi.Cache;
import dev.linelore.spi.CacheContext;
import dev.linelore.spi.CacheKey;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;

/** Keeps entries in files under the cache folder, and replaces a file that it finds damaged. */
@AutoService(Cache.class)
public final class H2Cache implements Cache {
  private final RecentEntries recent = new RecentEntries();

  @Override
  public String id() {
    return "h2";
  }

  @Override
  public Map<CacheKey, byte[]> read(
      CacheContext context, Path repository, Collection<CacheKey> keys) throws IOException {
    CacheFolder folder = new CacheFolder(context.folder());
    Path file = folder.fileOf(repository);
    if (!Files.exists(file)) {
      return Map.of();
    }
    Optional<Map<CacheKey, byte[]>> inMemory = recent.lookUp(Stamp.of(file), keys);
    if (inMemory.isPresent()) {
      return inMemory.get();
    }
    try {
      return FolderLock.shared(folder, () -> read(file, keys));
    } catch (DamagedFileException damage) {
      return FolderLock.exclusive(folder, () -> readOrDiscard(context, file, keys));
    }
  }

  private Map<CacheKey, byte[]> read(Path file, Collection<CacheKey> keys) throws IOException {
    Stamp stamp = Stamp.of(file);
    Map<CacheKey, byte[]> values =
        Files.exists(file) ? CacheFile.reading(file, entries -> entries.getAll(keys)) : Map.of();
    recent.note(stamp, stamp, values);
    return values;
  }

  /** Looks again first, since another process may have replaced the file in the meantime. */
  private Map<CacheKey, byte[]> readOrDiscard(
      CacheContext context, Path file, Collection<CacheKey> keys) throws IOException {
    try {
      return read(file, keys);
    } catch (DamagedFileException damage) {
      discard(context, file, damage);
      return Map.of();
    }
  }

  @Override
  public void write(CacheContext context, Path repository, Map<CacheKey, byte[]> entries)
      throws IOException {
    CacheFolder folder = new CacheFolder(context.folder());
    Path file = folder.fileOf(repository);
    CacheWriter writer = new CacheWriter(context, folder, file);
    folder.create();
    FolderLock.exclusive(
        folder,
        () -> {
          try {
            Stamp before = Stamp.of(file);
            Map<CacheKey, byte[]> kept = writer.write(entries);
            recent.note(before, Stamp.of(file), kept);
          } catch (DamagedFileException damage) {
            discard(context, file, damage);
            writer.write(entries);
          }
          return file;
        });
  }

  private static void discard(CacheContext context, Path file, DamagedFileException damage)
      throws IOException {
    Files.deleteIfExists(file);
    context.warn(damage.getMessage() + "; it is being rebuilt");
  }

  @Override
  public CacheReport stats(CacheContext context, Optional<Path> repository) throws IOException {
    CacheFolder folder = new CacheFolder(context.folder());
    return folder.exists()
        ? FolderLock.shared(folder, () -> CacheInventory.take(folder, repository))
        : CacheInventory.empty(folder);
  }

  @Override
  public CacheReport clear(CacheContext context, Optional<Path> repository) throws IOException {
    CacheFolder folder = new CacheFolder(context.folder());
    if (!folder.exists()) {
      return CacheInventory.empty(folder);
    }
    return FolderLock.exclusive(
        folder,
        () -> {
          CacheInventory inventory = CacheInventory.take(folder, repository);
          for (Path file : inventory.files()) {
            Files.deleteIfExists(file);
          }
          return inventory;
        });
  }
}
