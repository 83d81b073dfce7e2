package dev.linelore.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.linelore.api.CommitId;
import dev.linelore.api.LineLore;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/**
 * Builds a real repository with the real git, in the verbs of a forge's workflow.
 *
 * <p>Identities are fixed and a fake clock ticks a minute for each command, so ids repeat from run
 * to run. The user's own configuration is never read.
 */
public final class TestRepository {
  /** The remote that a new repository has. */
  public static final String GITHUB = "https://github.com/acme/shop.git";

  private final Path root;
  private final Path path;
  private final AtomicLong clock;

  private TestRepository(Path root, Path path, AtomicLong clock) {
    this.root = root;
    this.path = path;
    this.clock = clock;
  }

  /** Makes {@code shop} in a scratch folder, with one commit on main and a remote on GitHub. */
  public static TestRepository create(Path scratch, String... initOptions) {
    try {
      Path root = Files.createDirectories(scratch).toRealPath();
      Files.createDirectories(root.resolve("home"));
      var repository =
          new TestRepository(
              root, Files.createDirectory(root.resolve("shop")), new AtomicLong(1_700_000_000));
      repository.git(concat(List.of("init", "-q", "--template=", "-b", "main"), initOptions));
      repository.git("remote", "add", "origin", GITHUB);
      repository.commit("Start", "README", "A shop\n");
      return repository;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns lines long and distinct enough for move detection, shared with no other name. */
  public static String code(String name, int lines) {
    var text = new StringBuilder();
    for (int i = 0; i < lines; i++) {
      text.append(
          "%1$s_%2$d = compute_%1$s(%3$d, limit_for_%1$s_%2$d)\n".formatted(name, i, i * 37));
    }
    return text.toString();
  }

  /** Returns four such lines. */
  public static String code(String name) {
    return code(name, 4);
  }

  /** Returns the work tree. */
  public Path path() {
    return path;
  }

  /** Returns the repository in another folder, such as a worktree, with the same home and clock. */
  public TestRepository at(Path folder) {
    return new TestRepository(root, folder, clock);
  }

  /**
   * Returns a changeable environment that is offline, with its home and cache in the scratch
   * folder.
   */
  public Map<String, String> environment() {
    var variables = new HashMap<String, String>();
    variables.put("PATH", System.getenv("PATH"));
    variables.put("HOME", root.resolve("home").toString());
    variables.put("LANG", "C.UTF-8");
    variables.put("TZ", "UTC");
    variables.put("GIT_CONFIG_NOSYSTEM", "1");
    variables.put("GIT_ALLOW_PROTOCOL", "file");
    variables.put("LINELORE_OFFLINE", "1");
    variables.put("LINELORE_CACHE_DIR", root.resolve("cache").toString());
    return variables;
  }

  /** Returns linelore as it would run here, in {@link #environment()}. The caller closes it. */
  public LineLore lineLore() {
    return LineLore.builder().directory(path).environment(environment()).build();
  }

  /** Writes a file in the work tree. */
  public void write(String file, String text) {
    write(file, text.getBytes(UTF_8));
  }

  /** Writes a file in the work tree. */
  public void write(String file, byte[] contents) {
    try {
      Files.createDirectories(path.resolve(file).getParent());
      Files.write(path.resolve(file), contents);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Commits the work tree, after writing pairs of a path and its text. A null text deletes. */
  public CommitId commit(String message, String... pathsAndTexts) {
    return commit(Map.of(), message, pathsAndTexts);
  }

  /** Commits with more variables, such as {@code GIT_AUTHOR_DATE}. */
  public CommitId commit(Map<String, String> variables, String message, String... pathsAndTexts) {
    for (int i = 0; i < pathsAndTexts.length; i += 2) {
      if (pathsAndTexts[i + 1] == null) {
        git("rm", "-qf", "--", pathsAndTexts[i]);
      } else {
        write(pathsAndTexts[i], pathsAndTexts[i + 1]);
      }
    }
    git("add", "-A");
    run(variables, message.getBytes(UTF_8), "commit", "-q", "--allow-empty", "-F", "-");
    return head();
  }

  /** Lands one commit on the current branch as GitHub's merge button does. Returns that commit. */
  public CommitId mergePr(int number, String... pathsAndTexts) {
    String topic = "topic-" + number;
    git("checkout", "-q", "-b", topic);
    CommitId work = commit("Do the work", pathsAndTexts);
    checkout("-");
    merge(topic, "Merge pull request #%1$d from dev/topic\n\nTitle of %1$d".formatted(number));
    return work;
  }

  /** Lands a change as GitHub's squash button does. */
  public CommitId squashPr(int number, String... pathsAndTexts) {
    var forge = Map.of("GIT_COMMITTER_NAME", "GitHub", "GIT_COMMITTER_EMAIL", "noreply@github.com");
    return commit(forge, "Title of %1$d (#%1$d)".formatted(number), pathsAndTexts);
  }

  /** Lands one commit as a rebase merge does, and keeps its ref. Returns the landed copy. */
  public CommitId rebasePr(int number, String... pathsAndTexts) {
    return cherryPick(propose(number, () -> commit("Do the work", pathsAndTexts)));
  }

  /**
   * Keeps the commits that the work makes under {@code refs/pull/N/head} alone. Returns the last.
   */
  public CommitId propose(int number, Runnable work) {
    git("checkout", "-q", "--detach");
    work.run();
    CommitId tip = head();
    git("update-ref", "refs/pull/" + number + "/head", "HEAD");
    checkout("-");
    return tip;
  }

  /** Copies a commit to the current branch. Returns the copy. */
  public CommitId cherryPick(CommitId commit, String... options) {
    git(concat(List.of("cherry-pick", commit.toString()), options));
    return head();
  }

  /** Merges a revision with a merge commit, and returns that. */
  public CommitId merge(String revision, String message, String... options) {
    git(concat(List.of("merge", "-q", "--no-ff", "-m", message, revision), options));
    return head();
  }

  /** Starts a branch here and switches to it. */
  public void branch(String name) {
    git("checkout", "-q", "-b", name);
  }

  /** Switches to a branch or revision. */
  public void checkout(String revision) {
    git("checkout", "-q", revision);
  }

  /** Returns the current commit. */
  public CommitId head() {
    return CommitId.of(git("rev-parse", "HEAD"));
  }

  /** Clones this repository into the scratch folder; filters are allowed. */
  public TestRepository cloneAs(String name, String... options) {
    git("config", "uploadpack.allowFilter", "true");
    git("config", "uploadpack.allowAnySHA1InWant", "true");
    Path clone = root.resolve(name);
    git(concat(List.of("clone", "-q", "file://" + path, clone.toString()), options));
    return at(clone);
  }

  /** Runs git, which must succeed, and returns its output stripped. */
  public String git(String... arguments) {
    return run(Map.of(), new byte[0], arguments).strip();
  }

  /** Runs git with more variables and an input, and returns its output as it is. */
  public String run(Map<String, String> variables, byte[] input, String... arguments) {
    var builder = new ProcessBuilder(concat(List.of("git"), arguments)).directory(path.toFile());
    Map<String, String> environment = builder.environment();
    environment.clear();
    environment.putAll(environment());
    environment.put("GIT_EDITOR", "true");
    long now = clock.addAndGet(60);
    for (String role : List.of("GIT_AUTHOR_", "GIT_COMMITTER_")) {
      environment.put(role + "NAME", "Dev");
      environment.put(role + "EMAIL", "dev@example.com");
      environment.put(role + "DATE", now + " +0000");
    }
    environment.putAll(variables);
    try {
      Path in = Files.write(Files.createTempFile(root, "git", ".in"), input);
      Path errors = Files.createTempFile(root, "git", ".err");
      Process git = builder.redirectInput(in.toFile()).redirectError(errors.toFile()).start();
      String output = new String(git.getInputStream().readAllBytes(), UTF_8);
      if (git.onExit().join().exitValue() != 0) {
        throw new IllegalStateException(
            builder.command() + ": " + output + new String(Files.readAllBytes(errors), UTF_8));
      }
      Files.delete(in);
      Files.delete(errors);
      return output;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String[] concat(List<String> first, String... rest) {
    return Stream.concat(first.stream(), Stream.of(rest)).toArray(String[]::new);
  }
}
