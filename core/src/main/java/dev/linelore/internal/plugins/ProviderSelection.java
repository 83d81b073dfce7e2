package dev.linelore.internal.plugins;

import dev.linelore.api.PluginReport.Kind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Decides which providers serve, and in which order. */
final class ProviderSelection {
  private ProviderSelection() {}

  /** Returns the providers that serve, given all that were found, with the preferred first. */
  static List<Provider> of(List<Provider> found, Consumer<String> warnings) {
    Map<String, Provider> byRole = new LinkedHashMap<>();
    for (Provider provider : found) {
      // Only one cache can serve, whatever its id.
      String role = provider.kind() == Kind.CACHE ? "" : provider.kind() + " " + provider.id();
      Provider holder = byRole.get(role);
      byRole.put(role, holder == null ? provider : settle(holder, provider, warnings));
    }
    List<Provider> selection = new ArrayList<>(byRole.values());
    selection.sort(ProviderSelection::byKindCostAndId);
    return selection;
  }

  private static Provider settle(Provider first, Provider second, Consumer<String> warnings) {
    if (first.builtIn() != second.builtIn()) {
      return first.builtIn() ? second.replacing(first) : first.replacing(second);
    }
    warnings.accept(
        second.label() + " is not used: " + first.label() + " has its place; remove one of them");
    return first;
  }

  private static int byKindCostAndId(Provider a, Provider b) {
    if (a.kind() != b.kind()) {
      return a.kind().compareTo(b.kind());
    }
    int byCost = Integer.compare(a.cost().orElse(0), b.cost().orElse(0));
    return byCost != 0 ? byCost : a.id().compareTo(b.id());
  }
}
