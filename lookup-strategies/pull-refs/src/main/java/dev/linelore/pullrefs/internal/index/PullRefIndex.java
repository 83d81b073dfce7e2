package dev.linelore.pullrefs.internal.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.linelore.api.CommitId;
import dev.linelore.spi.LookupRequest;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The pull requests that did not land as they are, and their commits, by author stamp and by
 * changed paths. Patches are not indexed: few candidates share these keys, and only those are
 * diffed. Immutable.
 */
public final class PullRefIndex {
  // The columns of a commit. A parent is a row, which precedes its child's, or NOWHERE.
  static final int STAMP = 0;
  static final int PATHS = 1;
  static final int TIME = 2;
  static final int FIRST_PARENT = 3;
  static final int SECOND_PARENT = 4;
  static final int COMMIT_COLUMNS = 5;

  // The columns of a pull request, whose id is its base.
  static final int NUMBER = 0;
  static final int HEAD = 1;
  static final int WHOLE_PATHS = 2;
  static final int PULL_COLUMNS = 3;

  static final int NOWHERE = -1;

  private static final String KEY = "index.1";

  final Table commits;
  final Table pulls;
  private final String version;

  PullRefIndex(String version, Table commits, Table pulls) {
    this.version = version;
    this.commits = commits;
    this.pulls = pulls;
  }

  /**
   * Returns the index for these refs and this tip: the cached one, brought up to date if need be.
   */
  public static PullRefIndex of(LookupRequest request, String refsVersion, CommitId trunk) {
    String version = refsVersion + " " + trunk + " " + request.history().shapeVersion();
    Optional<PullRefIndex> cached = request.store().get(KEY).flatMap(PullRefIndex::read);
    if (cached.isPresent() && cached.get().version.equals(version)) {
      return cached.get();
    }
    PullRefIndex index = new IndexBuilder(request, trunk).build(version, cached);
    request.store().put(KEY, index.toBytes());
    return index;
  }

  public List<Proposed> withStamp(long stamp) {
    return commits.rowsWith(STAMP, stamp).stream().map(this::proposed).toList();
  }

  public List<Proposed> withPaths(long paths) {
    return paths == Keys.NO_PATHS
        ? List.of()
        : commits.rowsWith(PATHS, paths).stream().map(this::proposed).toList();
  }

  /** Returns the pull requests of several commits whose whole diff changes these paths. */
  public List<Pull> pullsWithPaths(long paths) {
    return paths == Keys.NO_PATHS
        ? List.of()
        : pulls.rowsWith(WHOLE_PATHS, paths).stream().map(this::pull).toList();
  }

  public Optional<Pull> numbered(int number) {
    return pulls.rowsWith(NUMBER, number).stream().findFirst().map(this::pull);
  }

  /** Returns the pull requests that hold a commit. */
  public List<Holder> holdersOf(Proposed commit) {
    int[] distance = new int[commits.rows()];
    distance[commit.row()] = 1;
    for (int row = commit.row() + 1; row < distance.length; row++) {
      long first = commits.get(row, FIRST_PARENT);
      long second = commits.get(row, SECOND_PARENT);
      int before =
          Math.max(
              first == NOWHERE ? 0 : distance[(int) first],
              second == NOWHERE ? 0 : distance[(int) second]);
      distance[row] = before == 0 ? 0 : before + 1;
    }
    var holders = new ArrayList<Holder>();
    for (int row = 0; row < pulls.rows(); row++) {
      int toHead = distance[(int) pulls.get(row, HEAD)];
      if (toHead > 0) {
        holders.add(new Holder(pull(row), toHead - 1));
      }
    }
    return holders;
  }

  /**
   * A pull request that holds some commit.
   *
   * @param after how many commits follow that one, up to the head
   */
  public record Holder(Pull pull, int after) {}

  private Proposed proposed(int row) {
    return new Proposed(row, commits.id(row), commits.get(row, TIME));
  }

  private Pull pull(int row) {
    int head = (int) pulls.get(row, HEAD);
    return new Pull(
        (int) pulls.get(row, NUMBER), commits.id(head), pulls.id(row), commits.get(head, TIME));
  }

  private byte[] toBytes() {
    byte[] name = version.getBytes(UTF_8);
    byte[] bytes = new byte[Integer.BYTES + name.length + commits.bytes() + pulls.bytes()];
    ByteBuffer out = ByteBuffer.wrap(bytes).putInt(name.length).put(name);
    commits.write(out);
    pulls.write(out);
    return bytes;
  }

  private static Optional<PullRefIndex> read(byte[] bytes) {
    try {
      ByteBuffer in = ByteBuffer.wrap(bytes);
      int length = in.getInt();
      String version = new String(bytes, in.position(), length, UTF_8);
      in.position(in.position() + length);
      return Optional.of(
          new PullRefIndex(version, Table.read(in, COMMIT_COLUMNS), Table.read(in, PULL_COLUMNS)));
    } catch (BufferUnderflowException | IndexOutOfBoundsException damaged) {
      return Optional.empty();
    }
  }
}
