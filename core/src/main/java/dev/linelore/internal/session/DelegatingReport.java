package dev.linelore.internal.session;

import dev.linelore.api.OperatingLevel;
import dev.linelore.api.Report;
import java.util.List;
import java.util.Set;

/** A report that holds the shared part as one value. */
public interface DelegatingReport extends Report {
  Report metadata();

  @Override
  default List<String> warnings() {
    return metadata().warnings();
  }

  @Override
  default OperatingLevel operatingLevel() {
    return metadata().operatingLevel();
  }

  @Override
  default Set<Feature> features() {
    return metadata().features();
  }
}
