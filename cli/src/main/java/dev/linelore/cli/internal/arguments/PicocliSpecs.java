package dev.linelore.cli.internal.arguments;

import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Builds picocli's model by hand: reading annotations would cost more than a whole trace. */
final class PicocliSpecs {
  static {
    // Every value is a string, and picocli would load these converters by reflection.
    System.setProperty("picocli.converters.excludes", "java.*");
    System.setProperty("picocli.disable.closures", "true");
  }

  private PicocliSpecs() {}

  static CommandSpec of(CommandSyntax syntax) {
    CommandSpec spec = CommandSpec.create().name(syntax.name());
    spec.interpolateVariables(false);
    spec.parser().expandAtFiles(false).overwrittenOptionsAllowed(true).collectErrors(true);
    for (Flag flag : syntax.flags()) {
      spec.addOption(option(flag));
    }
    return spec.addPositional(
        PositionalParamSpec.builder().index("0..*").type(String[].class).build());
  }

  private static OptionSpec option(Flag flag) {
    return OptionSpec.builder(flag.names().toArray(new String[0]))
        .paramLabel(flag.label())
        .type(flag.takesValue() ? String.class : boolean.class)
        .build();
  }
}
