package dev.linelore.cli.internal.serve.mcp;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.linelore.cli.internal.arguments.UsageErrors;
import dev.linelore.cli.internal.output.json.JsonObject;
import java.util.StringJoiner;

/**
 * Cuts a long result into pages that fit a model's context. Each page has the shape of the whole.
 */
final class ResultPaging {
  private static final int MOST_CHARACTERS = 40_000;

  static final String NOTICE =
      "A result over "
          + MOST_CHARACTERS
          + " characters is cut, and `truncated` says how to get the rest.";

  /** The limit, less room for the {@code truncated} member. */
  private static final int PAGE_CHARACTERS = MOST_CHARACTERS - 600;

  private static final int SHORTEST_TEXT = 100;
  private static final int CHARACTERS_PER_ELEMENT = 100;

  private final ObjectNode whole;
  private final PagedList listing;
  private final int size;

  ResultPaging(ObjectNode whole, PagedList listing) {
    this.whole = whole;
    this.listing = listing;
    this.size = listing.size(whole);
  }

  /** Returns a result as a tool's text, with the escapes of {@code --json}. */
  static String text(ObjectNode result) {
    return JsonObject.escapeControls(result.toString());
  }

  /** Returns the page that starts at an item. A result that fits is returned as it is. */
  ObjectNode from(int offset) {
    if (offset == 0 && text(whole).length() <= MOST_CHARACTERS) {
      return whole;
    }
    if (offset > 0 && offset >= size) {
      throw UsageErrors.mistake(
          "offset " + offset + " is past the " + size + " " + listing.noun() + " of the result",
          "leave offset out to start again");
    }
    int end = end(offset);
    ObjectNode page = listing.slice(whole, offset, end);
    var advice = new StringJoiner(" ");
    if (!fits(page)) {
      page = shortened(page);
      advice.add(
          "Long texts and lists on this page were shortened. Ask about less, follow the links, or run the linelore command of this name with --json.");
    }
    if (end < size) {
      advice.add(
          (size - end)
              + " more "
              + listing.noun()
              + " follow. For them, repeat the call with offset "
              + end
              + ".");
      page.withObjectProperty("truncated").put("nextOffset", end).put("remaining", size - end);
    }
    if (advice.length() > 0) {
      page.withObjectProperty("truncated")
          .put("limit", MOST_CHARACTERS)
          .put("hint", advice.toString());
    }
    return page;
  }

  /** Finds by halving how far a page can go. It has one item even if that is too long. */
  private int end(int offset) {
    int fitting = Math.min(size, offset + 1);
    int tooFar = size + 1;
    while (tooFar - fitting > 1) {
      int middle = (fitting + tooFar) >>> 1;
      if (fits(listing.slice(whole, offset, middle))) {
        fitting = middle;
      } else {
        tooFar = middle;
      }
    }
    return fitting;
  }

  private static boolean fits(ObjectNode page) {
    return text(page).length() <= PAGE_CHARACTERS;
  }

  private static ObjectNode shortened(ObjectNode page) {
    ObjectNode shorter = page;
    for (int longest = PAGE_CHARACTERS / 2;
        longest >= SHORTEST_TEXT && !fits(shorter);
        longest /= 2) {
      shorter = (ObjectNode) clip(page, longest);
    }
    return shorter;
  }

  /**
   * Returns a copy whose texts are no longer than this, and whose lists are short in proportion.
   */
  private static JsonNode clip(JsonNode node, int longest) {
    if (node instanceof ObjectNode object) {
      ObjectNode copy = object.objectNode();
      object.forEachEntry((name, value) -> copy.set(name, clip(value, longest)));
      return copy;
    }
    if (node instanceof ArrayNode array) {
      ArrayNode copy = array.arrayNode();
      array
          .valueStream()
          .limit(longest / CHARACTERS_PER_ELEMENT)
          .forEach(item -> copy.add(clip(item, longest)));
      return copy;
    }
    String text = node.asText();
    if (text.length() <= longest) {
      return node;
    }
    int end = Character.isLowSurrogate(text.charAt(longest)) ? longest - 1 : longest;
    return TextNode.valueOf(
        text.substring(0, end) + "… [" + (text.length() - end) + " more characters]");
  }
}
