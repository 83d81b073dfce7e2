package dev.linelore.internal.session;

import dev.linelore.api.OperatingLevel;
import dev.linelore.api.Report;
import java.util.List;
import java.util.Set;

/** A report that holds the shared part as one value. */
public interface Reported extends Report {
  Report circumstances();

  @Override
  default List<String> warnings() {
    return circumstances().warnings();
  }

  @Override
  default OperatingLevel operatingLevel() {
    return circumstances().operatingLevel();
  }

  @Override
  default Set<Feature> features() {
    return circumstances().features();
  }
}
