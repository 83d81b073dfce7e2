package dev.linelore.cli.internal.serve;

import dev.linelore.api.LineLore;
import dev.linelore.api.LineLoreException;
import dev.linelore.api.Options;
import dev.linelore.cli.internal.terminal.Console;
import java.nio.file.Path;
import java.util.function.Function;

/**
 * What the command line gives a server.
 *
 * @param directory the folder that it was started in, after each {@code -C}
 * @param options what the flags chose, for every question
 * @param opener opens a facade in a folder, for the server to close
 * @param explainer gives whatever was thrown a cause and a way out
 */
public record ServerContext(
    Console console,
    Path directory,
    Options options,
    Function<Path, LineLore> opener,
    Function<Throwable, LineLoreException> explainer) {}
