package dev.linelore.internal.session;

import dev.linelore.api.Attribution;
import dev.linelore.api.Node;
import dev.linelore.api.Outcome;
import dev.linelore.internal.lookup.Resolution;
import java.util.List;
import java.util.Optional;

/** An attribution that holds its answer as one value. */
public interface DelegatingAttribution extends Attribution {
  Resolution resolution();

  @Override
  default Outcome outcome() {
    return resolution().outcome();
  }

  @Override
  default List<Node> nodes() {
    return resolution().nodes();
  }

  @Override
  default Optional<String> explanation() {
    return resolution().explanation();
  }

  @Override
  default Optional<String> hint() {
    return resolution().hint();
  }
}
