package dev.linelore.cli.internal.output.view;

import dev.linelore.api.Reasons;
import dev.linelore.api.Release;
import dev.linelore.api.ReviewThread;
import dev.linelore.cli.internal.manual.Reference;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The reasons of several spans of one pull request, with nothing said twice. */
record MergedReasons(List<Reasons> parts) implements Reasons {
  @Override
  public Optional<String> description() {
    return parts.get(0).description();
  }

  @Override
  public List<String> approvers() {
    return parts.get(0).approvers();
  }

  @Override
  public List<ReviewThread> threads() {
    return distinct(Reasons::threads, thread -> thread);
  }

  @Override
  public List<Message> messages() {
    return distinct(Reasons::messages, Message::body);
  }

  @Override
  public List<String> reviewers() {
    return distinct(Reasons::reviewers, name -> name);
  }

  @Override
  public List<Reference> references() {
    return distinct(Reasons::references, Reference::text);
  }

  @Override
  public Optional<Release> release() {
    return parts.get(0).release();
  }

  @Override
  public List<FollowUp> followUps() {
    return distinct(Reasons::followUps, FollowUp::commit).stream()
        .sorted(Comparator.comparing(FollowUp::relation))
        .toList();
  }

  private <T> List<T> distinct(Function<Reasons, List<T>> items, Function<T, Object> key) {
    var found = new LinkedHashMap<Object, T>();
    parts.forEach(
        part -> items.apply(part).forEach(item -> found.putIfAbsent(key.apply(item), item)));
    return List.copyOf(found.values());
  }
}
