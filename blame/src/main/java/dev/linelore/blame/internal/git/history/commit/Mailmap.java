package dev.linelore.blame.internal.git.history.commit;

import dev.linelore.api.Person;
import dev.linelore.internal.backend.text.SavedText;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** People's proper names and addresses, as gitmailmap(5) describes them. */
public final class Mailmap {
  /** By address alone, and by address and name, in lower case and one Unicode form. */
  private final Map<String, Identity> identities = new HashMap<>();

  /** Reads files in order; a later entry wins. */
  public Mailmap(List<byte[]> files) {
    for (byte[] file : files) {
      for (String line : SavedText.entries(file)) {
        if (!line.startsWith("#")) {
          add(line);
        }
      }
    }
  }

  public Person map(Person person) {
    Identity proper = identities.get(key(person.email(), person.name()));
    if (proper == null) {
      proper = identities.get(key(person.email(), ""));
    }
    if (proper == null) {
      return person;
    }
    Identity mapped = proper.over(new Identity(person.name(), person.email()));
    return Person.of(mapped.name, mapped.email, person.time());
  }

  private void add(String line) {
    Identity first = Identity.at(line, 0);
    if (first == null || first.email.isEmpty()) {
      return;
    }
    Identity second = Identity.at(line, line.indexOf('>', line.indexOf('<')) + 1);
    if (second == null) {
      identities.merge(key(first.email, ""), new Identity(first.name, ""), Identity::under);
    } else if (second.name.isEmpty()) {
      identities.merge(key(second.email, ""), first, Identity::under);
    } else {
      identities.put(key(second.email, second.name), first);
    }
  }

  private static String key(String email, String name) {
    String key = (email + '>' + name).toLowerCase(Locale.ROOT);
    boolean ascii = key.length() == key.getBytes(StandardCharsets.UTF_8).length;
    return ascii ? key : Normalizer.normalize(key, Normalizer.Form.NFC);
  }

  /** An empty part is one that is not given. */
  private record Identity(String name, String email) {
    static @Nullable Identity at(String line, int start) {
      int open = line.indexOf('<', start);
      int close = open < 0 ? -1 : line.indexOf('>', open);
      return close < 0
          ? null
          : new Identity(
              SavedText.trim(line.substring(start, open)), line.substring(open + 1, close));
    }

    Identity over(Identity earlier) {
      return new Identity(
          name.isEmpty() ? earlier.name : name, email.isEmpty() ? earlier.email : email);
    }

    Identity under(Identity later) {
      return later.over(this);
    }
  }
}
