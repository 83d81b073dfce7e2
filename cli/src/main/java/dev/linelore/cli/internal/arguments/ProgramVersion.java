package dev.linelore.cli.internal.arguments;

import java.util.Objects;

/** The program's version. */
public final class ProgramVersion {
  private ProgramVersion() {}

  /** Returns it from the jar's manifest. Classes outside a jar have none. */
  public static String number() {
    return Objects.requireNonNullElse(
        ProgramVersion.class.getPackage().getImplementationVersion(), "unpackaged");
  }
}
