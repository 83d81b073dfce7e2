package dev.linelore.blame.internal.tracking;

import dev.linelore.api.CommitId;
import dev.linelore.testkit.TestRepository;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A random history of Python files, in which the commit that wrote each line is known. */
final class GeneratedHistory {
  private static final int PARTS = 3;

  private final Random random;
  private final Map<String, List<Call>> files = new TreeMap<>();
  private final Importer importer = new Importer();
  private int commit;
  private int names;

  GeneratedHistory(long seed, int commits) {
    random = new Random(seed);
    for (int i = 0; i < 3; i++) {
      files.put(newPath(), fresh(8));
    }
    for (save(); commit < commits; save()) {
      change();
    }
  }

  List<CommitId> importInto(TestRepository repository) {
    return importer.importInto(repository);
  }

  Set<String> paths() {
    return files.keySet();
  }

  /** Returns the index of the commit that wrote each line; -1 for a lone parenthesis. */
  List<Integer> writers(String path) {
    return files.get(path).stream().flatMap(call -> call.lineWriters().stream()).toList();
  }

  private void change() {
    String path = anyPath();
    List<Call> file = files.get(path);
    switch (random.nextInt(8)) {
      case 0 -> insert(file, fresh(1 + random.nextInt(3)));
      case 1 -> insert(file, cut(file));
      case 2 -> insert(files.get(anyPath()), cut(file));
      case 3 -> files.put(newPath(), files.remove(path));
      case 4 ->
          files.put(
              newPath(),
              new ArrayList<>(Stream.concat(cut(file).stream(), fresh(3).stream()).toList()));
      case 5 -> file.stream().filter(call -> random.nextBoolean()).forEach(Call::rewrap);
      case 6 -> file.get(random.nextInt(file.size())).edit(random.nextInt(PARTS));
      default -> {
        file.stream().filter(call -> random.nextInt(3) == 0).forEach(Call::rewrap);
        file.get(random.nextInt(file.size())).edit(random.nextInt(PARTS));
      }
    }
  }

  private void save() {
    var texts = new TreeMap<String, String>();
    files.forEach(
        (path, calls) ->
            texts.put(path, calls.stream().map(Call::text).collect(Collectors.joining())));
    importer.commit(texts);
    commit++;
  }

  private List<Call> cut(List<Call> file) {
    int start = random.nextInt(file.size());
    List<Call> range =
        file.subList(start, Math.min(start + 1 + random.nextInt(3), file.size() - 1));
    var block = new ArrayList<>(range);
    range.clear();
    return block;
  }

  private void insert(List<Call> file, List<Call> block) {
    file.addAll(random.nextInt(file.size() + 1), block);
  }

  private List<Call> fresh(int calls) {
    return new ArrayList<>(Stream.generate(Call::new).limit(calls).toList());
  }

  private String anyPath() {
    return List.copyOf(files.keySet()).get(random.nextInt(files.size()));
  }

  private String newPath() {
    return "folder" + random.nextInt(3) + "/file" + names++ + ".py";
  }

  private String newName() {
    return "a_rather_long_name_" + names++;
  }

  /** A call of a function with two arguments, on one line or on four. */
  private final class Call {
    private final String[] parts = {newName(), newName(), newName()};
    private final int[] writers = {commit, commit, commit};
    private boolean wrapped;

    void rewrap() {
      wrapped = !wrapped;
      if (!wrapped) {
        Arrays.fill(writers, Arrays.stream(writers).max().orElseThrow());
      }
    }

    void edit(int part) {
      parts[part] = newName();
      Arrays.fill(writers, wrapped ? part : 0, wrapped ? part + 1 : PARTS, commit);
    }

    String text() {
      return (wrapped ? "%s(\n    \"%s\",\n    %s,\n)\n" : "%s('%s', %s)\n")
          .formatted(parts[0], parts[1], parts[2]);
    }

    List<Integer> lineWriters() {
      return wrapped ? List.of(writers[0], writers[1], writers[2], -1) : List.of(writers[0]);
    }
  }
}
