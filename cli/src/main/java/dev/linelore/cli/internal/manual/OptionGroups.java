package dev.linelore.cli.internal.manual;

import dev.linelore.cli.internal.arguments.CommandSyntax;
import dev.linelore.cli.internal.arguments.Flag;
import dev.linelore.cli.internal.arguments.Program;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Splits the options into those that several commands share, told once, and each one's own. */
final class OptionGroups {
  private final Map<Flag, Integer> uses = new LinkedHashMap<>();

  OptionGroups(Program program) {
    program
        .commands()
        .forEach(command -> command.flags().forEach(flag -> uses.merge(flag, 1, Integer::sum)));
  }

  List<Flag> shared() {
    return uses.keySet().stream().filter(this::isShared).toList();
  }

  List<Flag> ownOf(CommandSyntax command) {
    return command.flags().stream().filter(flag -> !isShared(flag)).toList();
  }

  List<String> sharedNamesOf(CommandSyntax command) {
    return command.flags().stream().filter(this::isShared).map(Flag::name).toList();
  }

  private boolean isShared(Flag flag) {
    return uses.getOrDefault(flag, 0) > 1;
  }
}
