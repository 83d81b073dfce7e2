package dev.linelore.internal.queries.shortlog;

import dev.linelore.api.Attribution;
import dev.linelore.api.Commit;
import dev.linelore.api.Person;
import dev.linelore.api.ShortlogRequest;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names the groups that a commit belongs to. */
final class GroupNames {
  private static final Pattern IDENTITY = Pattern.compile("([^<]*)<([^>]*)>.*");

  private final List<ShortlogRequest.Grouping> groupings;
  private final boolean emails;
  private final UnaryOperator<Person> mailmap;

  GroupNames(ShortlogRequest request, UnaryOperator<Person> mailmap) {
    this.groupings =
        request.groupings().isEmpty()
            ? List.of(ShortlogRequest.Grouping.author())
            : request.groupings();
    this.emails = request.emails();
    this.mailmap = mailmap;
  }

  static String withAddress(Person person) {
    return person.name() + " <" + person.email() + ">";
  }

  /** Merging a pull request is not writing it, so a merge in one adds only its trailers. */
  Set<String> of(Commit commit, Attribution answer) {
    var names = new LinkedHashSet<String>();
    for (ShortlogRequest.Grouping grouping : groupings) {
      if (commit.parents().size() < 2 || answer.pullRequest().isEmpty()) {
        grouping.role().ifPresent(role -> names.add(name(role.apply(commit))));
        grouping.label().ifPresent(label -> names.add(label.apply(answer)));
      }
      grouping.trailerKey().ifPresent(key -> names.addAll(inTrailers(commit, key)));
    }
    return names;
  }

  private List<String> inTrailers(Commit commit, String key) {
    return commit.trailers().stream()
        .filter(trailer -> trailer.key().equalsIgnoreCase(key))
        .map(trailer -> inTrailer(trailer.value().replaceAll("\n\\s*", " "), commit))
        .toList();
  }

  private String inTrailer(String value, Commit commit) {
    Matcher identity = IDENTITY.matcher(value);
    if (!identity.matches()) {
      return value;
    }
    Person person = Person.of(identity.group(1).strip(), identity.group(2), commit.author().time());
    return name(mailmap.apply(person));
  }

  private String name(Person person) {
    return emails ? withAddress(person) : person.name();
  }
}
