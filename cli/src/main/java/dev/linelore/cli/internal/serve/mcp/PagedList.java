package dev.linelore.cli.internal.serve.mcp;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;

/**
 * The list in a result that can grow long, and how to take part of it without breaking the rest.
 */
enum PagedList {
  SPANS("", "spans"),
  THREADS("reasons", "threads"),
  FILES("files", "spans"),
  CHANGES("", "changes"),
  PARTS("", "parts"),
  GROUPS("groups", "entries"),
  VERTICES("", "nodes"),
  HINTS("", "hints");

  /** The member that holds the list, or an array of such holders; empty if the result does. */
  private final String holder;

  private final String list;

  PagedList(String holder, String list) {
    this.holder = holder;
    this.list = list;
  }

  /** Returns what the items are called. */
  String noun() {
    return list;
  }

  int size(ObjectNode whole) {
    JsonNode holders = holders(whole);
    return holders.isArray()
        ? holders.valueStream().mapToInt(this::weight).sum()
        : holders.path(list).size();
  }

  /** Returns the result with only these items. It shares their nodes with the whole. */
  ObjectNode slice(ObjectNode whole, int from, int to) {
    ObjectNode page = holder.isEmpty() ? sliceList(whole, from, to) : copy(whole);
    if (whole.path(holder) instanceof ArrayNode holders) {
      page.set(holder, sliceEach(holders, from, to));
    } else if (whole.path(holder) instanceof ObjectNode single) {
      page.set(holder, sliceList(single, from, to));
    }
    switch (this) {
      case SPANS -> keepEvidence(page);
      case FILES ->
          keepMentioned(page, "pullRequests", "prNumber", page.path(holder).findValues("prNumber"));
      case VERTICES -> keepMentioned(page, "edges", "from", page.path(list).findValues("id"));
      default -> {}
    }
    return page;
  }

  private JsonNode holders(ObjectNode whole) {
    return holder.isEmpty() ? whole : whole.path(holder);
  }

  /** An empty file still takes a place on some page. */
  private int weight(JsonNode holding) {
    return Math.max(1, holding.path(list).size());
  }

  private ArrayNode sliceEach(ArrayNode holders, int from, int to) {
    ArrayNode kept = holders.arrayNode();
    int start = 0;
    for (JsonNode holding : holders) {
      if (start < to && start + weight(holding) > from) {
        kept.add(sliceList((ObjectNode) holding, Math.max(0, from - start), to - start));
      }
      start += weight(holding);
    }
    return kept;
  }

  private ObjectNode sliceList(ObjectNode holding, int from, int to) {
    ObjectNode part = copy(holding);
    holding.path(list).valueStream().limit(to).skip(from).forEach(part.putArray(list)::add);
    return part;
  }

  /** Keeps the nodes of the page's spans, and renumbers the spans' indexes to match. */
  private static void keepEvidence(ObjectNode page) {
    JsonNode allNodes = page.path("nodes");
    JsonNode spans = page.path("spans");
    ArrayNode nodes = page.putArray("nodes");
    ArrayNode renumbered = page.putArray("spans");
    for (JsonNode span : spans) {
      ArrayNode indexes =
          renumbered.addObject().<ObjectNode>setAll((ObjectNode) span).putArray("nodeIndexes");
      for (JsonNode index : span.path("nodeIndexes")) {
        indexes.add(nodes.size());
        nodes.add(allNodes.get(index.asInt()));
      }
    }
  }

  private static void keepMentioned(
      ObjectNode page, String member, String key, List<JsonNode> mentions) {
    Set<JsonNode> mentioned = Set.copyOf(mentions);
    JsonNode all = page.path(member);
    all.valueStream()
        .filter(item -> mentioned.contains(item.path(key)))
        .forEach(page.putArray(member)::add);
  }

  private static ObjectNode copy(ObjectNode object) {
    return object.objectNode().setAll(object);
  }
}
