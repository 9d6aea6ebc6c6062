package dev.symtree.lab.trees;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.google.common.primitives.ImmutableLongArray;
import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import dev.symtree.core.Tree;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the form of {@link TreeJson}, at any depth. Nodes are numbered as they end. */
public final class TreeJsonReader {
  private static final Pattern WHOLE_NUMBER = Pattern.compile("-?\\d+");

  /** A node whose end is still to come. */
  private static final class OpenNode {
    final JsonLocation start;
    final boolean isObject;

    /** Where its children begin in {@link TreeJsonReader#orphans}. */
    final int firstChild;

    boolean inChildren;
    @Nullable String color;
    long invariant;

    OpenNode(JsonLocation start, boolean isObject, int firstChild) {
      this.start = start;
      this.isObject = isObject;
      this.firstChild = firstChild;
      this.inChildren = !isObject;
    }
  }

  private final JsonParser json;
  private final Consumer<String> warnings;
  private final Set<String> unknownKeys = new HashSet<>();
  private final Deque<OpenNode> open = new ArrayDeque<>();
  private final IntStream.Builder childStarts = IntStream.builder().add(0);
  private final IntStream.Builder children = IntStream.builder();
  private final ImmutableLongArray.Builder invariants = ImmutableLongArray.builder();
  private final List<String> colors = new ArrayList<>();

  /** A stack of the nodes that have ended before their parents. */
  private int[] orphans = new int[16];

  private int orphanCount;

  private TreeJsonReader(JsonParser json, Consumer<String> warnings) {
    this.json = json;
    this.warnings = warnings;
  }

  /** Reads a tree without one-child nodes. An error names the input, line, column and cause. */
  public static Tree read(InputStream in, String name, Consumer<String> warnings)
      throws IOException {
    try (JsonParser json = TreeJson.FACTORY.createParser(in)) {
      return new TreeJsonReader(json, text -> warnings.accept(name + ": " + text)).readDocument();
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      String place =
          at == null ? name : name + ":" + at.getLineNr() + ":" + Math.max(1, at.getColumnNr());
      throw new IOException(place + ": " + cause(e), e);
    } catch (IOException e) {
      throw new IOException(name + ": " + e.getMessage(), e);
    }
  }

  private static String cause(JsonProcessingException fault) {
    String message = fault.getOriginalMessage();
    if (fault instanceof JsonEOFException || message.startsWith("Unexpected end-of-input")) {
      return "the file ends in the middle of the tree";
    } else if (message.startsWith("Invalid UTF-8")) {
      return "this is not UTF-8, which JSON requires; save the file as UTF-8";
    }
    // The rest would speak of the parser's own settings.
    return message.replaceFirst(
        " \\(for \\w+ starting at .*|: enable `.*| \\(not recognized.*", "");
  }

  private StoredTree readDocument() throws IOException {
    Set<String> missing = new TreeSet<>(List.of("format", "root", "version"));
    if (json.nextToken() != JsonToken.START_OBJECT) {
      throw error("a search tree is a JSON object with the keys " + String.join(", ", missing));
    }
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      missing.remove(key);
      json.nextToken();
      switch (key) {
        case "format" -> expect(key, TreeJson.FORMAT);
        case "version" -> expect(key, Integer.toString(TreeJson.VERSION));
        case "root" -> readRoot();
        default -> skipUnknown(key);
      }
    }
    if (!missing.isEmpty()) {
      throw error("this JSON is no search tree: it lacks " + String.join(", ", missing));
    } else if (json.nextToken() != null) {
      throw error("more follows the tree, but a file holds only one");
    }
    return new StoredTree(
        childStarts.build().toArray(),
        children.build().toArray(),
        invariants.build().toArray(),
        colors);
  }

  private void expect(String key, String value) throws IOException {
    if (!valueText().equals(value)) {
      throw error("the " + key + " is '" + json.getText() + "', but only " + value + " is known");
    }
  }

  private void readRoot() throws IOException {
    startNode();
    for (OpenNode node = open.peek(); node != null; node = open.peek()) {
      JsonToken token = json.nextToken();
      if (token == JsonToken.END_ARRAY && node.isObject) {
        node.inChildren = false;
      } else if (token == JsonToken.END_ARRAY || token == JsonToken.END_OBJECT) {
        endNode(open.pop());
      } else if (node.inChildren) {
        startNode();
      } else {
        readField(node);
      }
    }
  }

  private void startNode() throws IOException {
    JsonToken token = json.currentToken();
    if (token.isStructStart()) {
      boolean isObject = token == JsonToken.START_OBJECT;
      open.push(new OpenNode(json.currentTokenLocation(), isObject, orphanCount));
    } else {
      addNode(orphanCount, color(), 0);
    }
  }

  private void readField(OpenNode node) throws IOException {
    String key = json.currentName();
    JsonToken value = json.nextToken();
    switch (key) {
      case "color" -> node.color = color();
      case "invariant" -> node.invariant = invariant();
      case "children" -> {
        if (value != JsonToken.START_ARRAY) {
          throw error("\"children\" must be an array");
        }
        node.inChildren = true;
      }
      default -> skipUnknown(key);
    }
  }

  private void endNode(OpenNode node) throws IOException {
    int degree = orphanCount - node.firstChild;
    if (degree == 1) {
      throw errorAt(node.start, "this node has one child, but an inner node needs two or more");
    } else if (degree == 0 && node.color == null) {
      throw errorAt(node.start, "this node has neither children nor a \"color\"");
    } else if (degree > 0 && node.color != null) {
      throw errorAt(node.start, "only a leaf has a \"color\"; an inner node has an \"invariant\"");
    }
    addNode(node.firstChild, node.color == null ? "" : node.color, node.invariant);
  }

  private void addNode(int firstChild, String color, long invariant) {
    Arrays.stream(orphans, firstChild, orphanCount).forEach(children);
    // Every earlier node but the remaining orphans now has a parent.
    childStarts.add(colors.size() - firstChild);
    orphans = Ints.ensureCapacity(orphans, firstChild + 1, firstChild);
    orphans[firstChild] = colors.size();
    orphanCount = firstChild + 1;
    colors.add(color);
    invariants.add(invariant);
  }

  private String color() throws IOException {
    String text = valueText();
    if (!json.hasToken(JsonToken.VALUE_STRING) && !WHOLE_NUMBER.matcher(text).matches()) {
      throw error("a colour must be a string or a whole number, not " + json.getText());
    }
    return text;
  }

  /** The current value, in which 12.0 is 12, as tools with one type of number write it. */
  private String valueText() throws IOException {
    String text = json.getText();
    return json.hasToken(JsonToken.VALUE_NUMBER_FLOAT) ? text.replaceFirst("\\.0+$", "") : text;
  }

  private long invariant() throws IOException {
    Long number = Longs.tryParse(valueText());
    if (number == null) {
      throw error("an invariant must be a whole number of 64 bits, not " + json.getText());
    }
    return number;
  }

  private void skipUnknown(String key) throws IOException {
    if (unknownKeys.add(key)) {
      warnings.accept("ignoring the key \"" + key + "\"");
    }
    json.skipChildren();
  }

  private JsonParseException error(String cause) {
    return errorAt(json.currentTokenLocation(), cause);
  }

  private JsonParseException errorAt(JsonLocation place, String cause) {
    return new JsonParseException(json, cause, place);
  }
}
