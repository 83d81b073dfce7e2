package dev.linelore.cli.internal.manual;

import dev.linelore.cli.internal.arguments.CommandSyntax;
import dev.linelore.cli.internal.arguments.Flag;
import dev.linelore.cli.internal.arguments.Operand;
import dev.linelore.cli.internal.arguments.Program;
import dev.linelore.cli.internal.arguments.ProgramVersion;
import dev.linelore.cli.internal.output.json.JsonObject;
import java.util.List;
import java.util.Optional;

/** The JSON of {@code --describe}. */
public final class Description {
  private Description() {}

  public static JsonObject of(Program program) {
    return new JsonObject()
        .put("name", program.root().name())
        .put("version", ProgramVersion.number())
        .put("description", program.root().summary())
        .putEach("options", program.root().flags(), Description::option)
        .putEach("commands", program.commands(), Description::command);
  }

  private static JsonObject command(CommandSyntax command) {
    return new JsonObject()
        .put("name", command.name())
        .put("description", command.summary())
        .put("usage", "linelore " + command.synopsis())
        .putEach("arguments", command.operands(), Description::argument)
        .putEach("options", command.flags(), Description::option)
        .putEach("examples", command.examples(), example -> "linelore " + example);
  }

  private static JsonObject argument(Operand operand) {
    return new JsonObject()
        .put("name", operand.label())
        .put("description", operand.help())
        .put("required", operand.required())
        .put("repeatable", operand.repeated())
        .put("choices", unlessEmpty(operand.choices()));
  }

  private static JsonObject option(Flag flag) {
    return new JsonObject()
        .put("name", flag.name())
        .put("names", flag.names())
        .put("description", flag.help())
        .put("value", Optional.of(flag.label()).filter(label -> flag.takesValue()))
        .put("repeatable", flag.kind() == Flag.Kind.REPEATED)
        .put("choices", unlessEmpty(flag.choices()));
  }

  private static Optional<List<String>> unlessEmpty(List<String> choices) {
    return choices.isEmpty() ? Optional.empty() : Optional.of(choices);
  }
}
