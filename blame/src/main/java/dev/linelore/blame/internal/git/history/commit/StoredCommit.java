package dev.linelore.blame.internal.git.history.commit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.linelore.api.Commit;
import dev.linelore.api.CommitId;
import dev.linelore.api.Person;
import dev.linelore.api.Trailer;
import dev.linelore.blame.internal.git.io.ObjectIds;
import dev.linelore.blame.internal.git.objects.CommitText;
import dev.linelore.blame.internal.git.objects.ObjectStore;
import dev.linelore.internal.backend.text.SavedText;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A commit whose text is decoded as far as it is asked for. */
public final class StoredCommit implements Commit {
  private final CommitId id;
  private final List<CommitId> parents;
  private final String tree;
  private final byte[] text;
  private final Supplier<Mailmap> mailmap;
  private final Supplier<TrailerParser> trailerParser;

  // Two threads may each work these out, to the same immutable value.
  private @Nullable String message;
  private @Nullable List<Trailer> trailers;

  public StoredCommit(
      CommitId id,
      ObjectStore.Header header,
      byte[] text,
      Supplier<Mailmap> mailmap,
      Supplier<TrailerParser> trailerParser) {
    this.id = id;
    this.parents = ObjectIds.commitIds(header.parents());
    this.tree = header.tree().name();
    this.text = text;
    this.mailmap = mailmap;
    this.trailerParser = trailerParser;
  }

  @Override
  public CommitId id() {
    return id;
  }

  @Override
  public List<CommitId> parents() {
    return parents;
  }

  @Override
  public String tree() {
    return tree;
  }

  @Override
  public Person author() {
    return Signatures.parse(header("author "));
  }

  @Override
  public Person committer() {
    return Signatures.parse(header("committer "));
  }

  @Override
  public Person mappedAuthor() {
    return mailmap.get().map(author());
  }

  @Override
  public Person mappedCommitter() {
    return mailmap.get().map(committer());
  }

  @Override
  public String message() {
    String known = message;
    if (known == null) {
      known = decode(CommitText.messageStart(text), text.length);
      message = known;
    }
    return known;
  }

  @Override
  public String subject() {
    return MessageText.subject(message());
  }

  @Override
  public String body() {
    return MessageText.body(message());
  }

  @Override
  public List<Trailer> trailers() {
    List<Trailer> known = trailers;
    if (known == null) {
      known = trailerParser.get().parse(message());
      trailers = known;
    }
    return known;
  }

  private String header(String name) {
    int start = CommitText.header(text, name);
    return start < 0 ? "" : decode(start, CommitText.lineEnd(text, start));
  }

  /** Text that is not the UTF-8 it claims to be is most often in a Western code page. */
  private String decode(int start, int end) {
    Charset charset = declaredCharset();
    String decoded = new String(text, start, end - start, charset);
    return charset.equals(UTF_8) && decoded.indexOf('\uFFFD') >= 0
        ? SavedText.decode(Arrays.copyOfRange(text, start, end))
        : decoded;
  }

  private Charset declaredCharset() {
    int start = CommitText.header(text, "encoding ");
    if (start < 0) {
      return UTF_8;
    }
    String name = new String(text, start, CommitText.lineEnd(text, start) - start, UTF_8).strip();
    return SavedText.charset(name).orElse(UTF_8);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Commit commit && id.equals(commit.id());
  }

  @Override
  public int hashCode() {
    return id.hashCode();
  }

  @Override
  public String toString() {
    return id.toString();
  }
}
