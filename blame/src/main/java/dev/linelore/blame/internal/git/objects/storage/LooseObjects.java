package dev.linelore.blame.internal.git.objects.storage;

import dev.linelore.blame.internal.git.io.GitFiles;
import dev.linelore.blame.internal.git.io.ObjectId;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Set;
import java.util.zip.InflaterInputStream;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectLoader;
import org.jspecify.annotations.Nullable;

/** The objects that one folder holds in a file each. */
final class LooseObjects {
  private static final int LONGEST_HEADER_WORD = 20;

  private final File folder;

  LooseObjects(File folder) {
    this.folder = folder;
  }

  boolean has(ObjectId id) {
    return file(id).isFile();
  }

  @Nullable ObjectLoader read(ObjectId id) throws IOException {
    File file = file(id);
    if (!file.isFile()) {
      return null;
    }
    try (InputStream in = new InflaterInputStream(new FileInputStream(file))) {
      return parse(in);
    } catch (FileNotFoundException e) {
      if (file.isFile()) {
        throw e;
      }
      return null;
    } catch (IOException | IllegalArgumentException e) {
      throw new IOException(file + " is damaged", e);
    }
  }

  /** Adds the ids that start with these digits. */
  void addStartingWith(String digits, Set<ObjectId> matches) {
    String first = digits.substring(0, 2);
    for (String rest : GitFiles.names(new File(folder, first))) {
      ObjectId id = ObjectId.parse(first + rest);
      if (id != null && id.name().startsWith(digits)) {
        matches.add(id);
      }
    }
  }

  private static ObjectLoader parse(InputStream in) throws IOException {
    int type =
        switch (word(in, ' ')) {
          case "commit" -> Constants.OBJ_COMMIT;
          case "tree" -> Constants.OBJ_TREE;
          case "blob" -> Constants.OBJ_BLOB;
          case "tag" -> Constants.OBJ_TAG;
          default -> throw new IOException("unknown type");
        };
    long size = Long.parseLong(word(in, '\0'));
    if (size > OversizedObject.LIMIT) {
      return new OversizedObject(type, size);
    }
    byte[] contents = in.readNBytes((int) size);
    if (contents.length != size || in.read() >= 0) {
      throw new IOException("wrong size");
    }
    return new ObjectLoader.SmallObject(type, contents);
  }

  private static String word(InputStream in, char end) throws IOException {
    var word = new StringBuilder();
    for (int c = in.read(); c != end && word.length() < LONGEST_HEADER_WORD; c = in.read()) {
      word.append((char) c);
    }
    return word.toString();
  }

  private File file(ObjectId id) {
    String name = id.name();
    return new File(folder, name.substring(0, 2) + '/' + name.substring(2));
  }
}
