package dev.linelore.internal.plugins;

import java.time.Duration;
import java.util.ServiceConfigurationError;
import org.jspecify.annotations.Nullable;

/** A provider threw or hung. The message continues a sentence whose subject is the provider. */
public final class ProviderFailure extends Exception {
  private static final long serialVersionUID = 1;

  private final boolean hung;

  private ProviderFailure(String message, @Nullable Throwable cause, boolean hung) {
    super(message, cause);
    this.hung = hung;
  }

  static ProviderFailure hung(Duration timeout) {
    return new ProviderFailure(
        "hung for " + timeout.toSeconds() + " s (" + Watchdog.VARIABLE + " sets how long to wait)",
        null,
        true);
  }

  static ProviderFailure threw(Throwable thrown) {
    Throwable cause = thrown;
    while ((cause instanceof ServiceConfigurationError
            || cause instanceof ExceptionInInitializerError)
        && cause.getCause() != null) {
      cause = cause.getCause();
    }
    return new ProviderFailure(describe(cause), thrown, false);
  }

  private static String describe(Throwable cause) {
    if (cause instanceof UnsupportedClassVersionError) {
      return "was built for a newer Java than this one, " + Runtime.version().feature();
    }
    if (cause instanceof NoClassDefFoundError
        && cause.getCause() instanceof ClassNotFoundException e) {
      return "lacks the class " + e.getMessage() + "; put the jar that has it beside the plugin";
    }
    return "failed with " + cause;
  }

  boolean isHang() {
    return hung;
  }
}
