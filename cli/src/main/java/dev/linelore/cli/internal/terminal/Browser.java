package dev.linelore.cli.internal.terminal;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Opens web pages. The address is one argument of a program, and never meets a shell. */
public final class Browser {
  private Browser() {}

  /** Returns whether an address is http or https, the only kinds that are opened or linked. */
  public static boolean isWebPage(URI address) {
    return address.getRawAuthority() != null
        && ("https".equalsIgnoreCase(address.getScheme())
            || "http".equalsIgnoreCase(address.getScheme()));
  }

  /** Starts {@code $BROWSER} or the platform's opener, and does not wait for it. */
  public static void open(URI address, Map<String, String> environment) {
    if (!isWebPage(address)) {
      throw new LineLoreException(
          ErrorCode.INVALID_REMOTE_URL,
          "the link " + address + " is not http or https",
          "correct the remote's URL or linelore.prUrl");
    }
    var command = new ArrayList<>(opener(environment.getOrDefault("BROWSER", "").strip()));
    command.add(address.toASCIIString());
    try {
      new ProcessBuilder(command)
          .redirectOutput(Redirect.DISCARD)
          .redirectError(Redirect.DISCARD)
          .start()
          .getOutputStream()
          .close();
    } catch (IOException e) {
      throw new LineLoreException(
          ErrorCode.UNKNOWN,
          "cannot start " + command.get(0) + " to open " + address,
          "set BROWSER to your browser's program",
          e);
    }
  }

  private static List<String> opener(String chosen) {
    if (!chosen.isEmpty()) {
      return Files.exists(Path.of(chosen)) ? List.of(chosen) : List.of(chosen.split(" +", -1));
    }
    String system = System.getProperty("os.name");
    if (system.startsWith("Windows")) {
      return List.of("rundll32", "url.dll,FileProtocolHandler");
    }
    return List.of(system.startsWith("Mac") ? "open" : "xdg-open");
  }
}
