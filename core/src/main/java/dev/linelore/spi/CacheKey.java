package dev.linelore.spi;

import com.google.auto.value.AutoValue;
import dev.linelore.api.CacheReport;

/** Names an entry among those that a {@link Cache} keeps for one repository. */
@AutoValue
public abstract class CacheKey {
  CacheKey() {}

  /** Returns the key with this section and name, each of which may be any text. */
  public static CacheKey of(String section, String name) {
    return new AutoValue_CacheKey(section, name);
  }

  /** Returns the kind of entry, by which {@link CacheReport#entries()} counts. */
  public abstract String section();

  /** Returns its name within the section, which also tells remotes apart. */
  public abstract String name();
}
