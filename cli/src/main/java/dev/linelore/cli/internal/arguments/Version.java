package dev.linelore.cli.internal.arguments;

import java.util.Objects;

/** The program's version. */
public final class Version {
  private Version() {}

  /** Returns it from the jar's manifest. Classes outside a jar have none. */
  public static String number() {
    return Objects.requireNonNullElse(
        Version.class.getPackage().getImplementationVersion(), "unpackaged");
  }
}
