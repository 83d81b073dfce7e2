package dev.linelore.blame.internal.git.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.api.Options;
import dev.linelore.blame.internal.git.io.GitExecutable;
import dev.linelore.blame.internal.git.io.GitFiles;
import dev.linelore.blame.internal.git.remote.RemoteUrl;
import dev.linelore.internal.backend.Environment;
import dev.linelore.internal.backend.QueryContext;
import dev.linelore.internal.backend.RepositoryLocation;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Runs the user's git in one repository, so that their credentials, proxies and SSH apply. */
public final class UserGit {
  private static final Duration LOCAL_LIMIT = Duration.ofMinutes(2);
  private static final long POLL_MILLIS = 50;

  /** A hook sets these for its own repository, which need not be ours. */
  private static final List<String> LOCATING_VARIABLES =
      List.of(
          "GIT_DIR",
          "GIT_WORK_TREE",
          "GIT_COMMON_DIR",
          "GIT_OBJECT_DIRECTORY",
          "GIT_INDEX_FILE",
          "GIT_PREFIX");

  private final @Nullable RepositoryLocation location;
  private final Environment environment;
  private final QueryContext query;

  public UserGit(
      @Nullable RepositoryLocation location, Environment environment, QueryContext query) {
    this.location = location;
    this.environment = environment;
    this.query = query;
  }

  /** Returns git's version, such as {@code 2.39.5}; nothing if it cannot be run. */
  public static Optional<String> version(Environment environment) {
    try {
      Result result =
          new UserGit(null, environment, new QueryContext(Options.defaults()))
              .local("", "--version");
      return result.succeeded()
          ? Optional.of(result.output.strip().replace("git version ", ""))
          : Optional.empty();
    } catch (LineLoreException noGit) {
      return Optional.empty();
    }
  }

  /** Runs a command that may use no transport, so that it cannot fetch what a clone lacks. */
  public Result local(String input, String... arguments) {
    return run(
        List.of(arguments),
        input,
        Map.of("GIT_ALLOW_PROTOCOL", "", "GIT_NO_LAZY_FETCH", "1"),
        LOCAL_LIMIT);
  }

  Result online(String input, List<String> arguments, Duration limit) {
    return run(arguments, input, Map.of(), limit);
  }

  /** The streams are files, so that no thread has to pump them while this one watches the time. */
  private Result run(
      List<String> arguments, String input, Map<String, String> variables, Duration limit) {
    ProcessBuilder builder = command(arguments);
    builder.environment().putAll(variables);
    try (var streams = new Streams(Files.createTempDirectory("linelore-git"))) {
      Files.write(streams.file("in").toPath(), input.getBytes(UTF_8));
      builder
          .redirectInput(streams.file("in"))
          .redirectOutput(streams.file("out"))
          .redirectError(streams.file("err"));
      int status = await(builder.start(), limit);
      return new Result(
          status == 0, GitFiles.text(streams.file("out")), GitFiles.text(streams.file("err")));
    } catch (IOException e) {
      query.checkCancelled();
      throw new LineLoreException(
          ErrorCode.GIT_COMMAND_FAILED,
          "cannot run git: " + e.getMessage(),
          "check that `git --version` works",
          e);
    }
  }

  private ProcessBuilder command(List<String> arguments) {
    File program =
        GitExecutable.find(environment)
            .orElseThrow(
                () ->
                    new LineLoreException(
                        ErrorCode.GIT_COMMAND_FAILED,
                        "this needs the git program, which is not on PATH",
                        "install git"));
    var builder = new ProcessBuilder(new ArrayList<>(List.of(program.getPath())));
    builder.environment().clear();
    builder.environment().putAll(environment.variables());
    builder.environment().keySet().removeAll(LOCATING_VARIABLES);
    if (location != null) {
      builder.directory(location.root().toFile()).command().add("--git-dir=" + location.gitDir());
      builder.environment().put("GIT_COMMON_DIR", location.commonDir().toString());
      builder.environment().put("GIT_OBJECT_DIRECTORY", location.objects().toString());
    }
    builder.command().addAll(arguments);
    return builder;
  }

  private int await(Process git, Duration limit) {
    long start = System.nanoTime();
    try {
      while (!git.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        query.checkCancelled();
        if (System.nanoTime() - start > limit.toNanos()) {
          throw new LineLoreException(
              ErrorCode.GIT_TIMEOUT,
              "git did not finish in " + limit.toMinutes() + " minutes",
              "check the connection, and try again");
        }
      }
      return git.exitValue();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the question was called off");
    } finally {
      if (git.isAlive()) {
        // Asked rather than forced, so that git removes its lock files.
        List<ProcessHandle> helpers = git.descendants().toList();
        git.destroy();
        helpers.forEach(ProcessHandle::destroy);
      }
    }
  }

  /** How a command ended. */
  public record Result(boolean succeeded, String output, String errors) {
    /** Returns the line in which git says what went wrong, without credentials. */
    String errorOutput() {
      String line =
          errors
              .lines()
              .filter(text -> text.startsWith("fatal: ") || text.startsWith("error: "))
              .map(text -> text.substring(text.indexOf(' ') + 1))
              .findFirst()
              .orElse(errors.lines().findFirst().orElse("git gave no reason"));
      return RemoteUrl.withoutCredentials(line);
    }
  }

  private record Streams(Path folder) implements AutoCloseable {
    File file(String name) {
      return folder.resolve(name).toFile();
    }

    @Override
    public void close() throws IOException {
      for (String name : GitFiles.names(folder.toFile())) {
        Files.delete(folder.resolve(name));
      }
      Files.delete(folder);
    }
  }
}
