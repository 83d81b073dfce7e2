package dev.linelore.cli.internal.output.view;

import dev.linelore.api.Reasons;
import dev.linelore.api.Reasons.FollowUp.Relation;
import dev.linelore.cli.internal.output.format.DateStyle;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One short line of a change's reasons, which every view words alike.
 *
 * @param label our words, such as "Reviewed by"
 * @param name what they lead to, which is untrusted, as the detail is
 */
public record Fact(String label, String name, Optional<URI> url, String detail) {
  private static final int MOST_OF_A_KIND = 5;

  public static List<Fact> of(Reasons reasons) {
    var facts = new ArrayList<Fact>();
    people("Approved by", reasons.approvers()).ifPresent(facts::add);
    people("Reviewed by", reasons.reviewers()).ifPresent(facts::add);
    for (boolean closes : List.of(true, false)) {
      facts.addAll(
          capped(
              reasons.references().stream()
                  .filter(reference -> reference.closes() == closes)
                  .map(
                      reference ->
                          new Fact(
                              closes ? "Closes" : "Refers to",
                              reference.text(),
                              reference.url(),
                              ""))
                  .toList()));
    }
    reasons
        .release()
        .ifPresent(
            release ->
                facts.add(
                    new Fact(
                        "Released in",
                        release.tag(),
                        Optional.empty(),
                        DateStyle.day(release.date()))));
    for (Relation relation : Relation.values()) {
      facts.addAll(
          capped(
              reasons.followUps().stream()
                  .filter(later -> later.relation() == relation)
                  .map(Fact::of)
                  .toList()));
    }
    return facts;
  }

  private static Fact of(Reasons.FollowUp later) {
    String label =
        switch (later.relation()) {
          case REVERTS -> "Reverted by";
          case FIXES -> "Fixed by";
          case BACKPORTS -> "Backported in";
          case MENTIONS -> "Mentioned by";
        };
    String title =
        later
            .answer()
            .map(Labels::title)
            .filter(text -> !text.isEmpty())
            .orElse(later.commit().subject());
    return new Fact(
        label,
        later.answer().map(Labels::name).orElse(later.commit().id().abbreviated()),
        later.answer().flatMap(Labels::url),
        title + later.release().map(release -> " (" + release.tag() + ")").orElse(""));
  }

  private static Optional<Fact> people(String label, List<String> names) {
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(new Fact(label, String.join(", ", names), Optional.empty(), ""));
  }

  private static List<Fact> capped(List<Fact> facts) {
    if (facts.size() <= MOST_OF_A_KIND) {
      return facts;
    }
    var rest =
        new Fact(
            facts.get(0).label(),
            (facts.size() - MOST_OF_A_KIND + 1) + " more",
            Optional.empty(),
            "");
    return Stream.concat(facts.stream().limit(MOST_OF_A_KIND - 1), Stream.of(rest)).toList();
  }
}
