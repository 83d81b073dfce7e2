package dev.linelore.cli.internal;

import dev.linelore.cli.internal.arguments.Program;
import dev.linelore.cli.internal.command.Commands;
import dev.linelore.cli.internal.manual.Completion;
import dev.linelore.cli.internal.manual.ManPage;
import dev.linelore.cli.internal.manual.Reference;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes the documents that the build derives from the commands' syntax. */
public final class GeneratedDocuments {
  private GeneratedDocuments() {}

  /** Takes the installation's {@code share} folder. */
  public static void main(String[] arguments) throws IOException {
    Path share = Path.of(arguments[0]);
    Program program = Commands.program();
    String manPage = ManPage.of(program);
    write(share.resolve("man/man1/linelore.1"), manPage);
    write(share.resolve("man/man1/git-linelore.1"), manPage);
    write(share.resolve("bash-completion/completions/linelore"), Completion.bash(program));
    write(share.resolve("zsh/site-functions/_linelore"), Completion.zsh(program));
    write(share.resolve("doc/linelore/commands.md"), Reference.of(program));
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }
}
