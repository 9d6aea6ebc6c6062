package dev.symtree.lab.trees;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import dev.symtree.core.Cursor;
import dev.symtree.core.Tree;
import java.io.IOException;
import java.io.OutputStream;

/**
 * The JSON form of a tree, and its writer.
 *
 * <pre>{@code
 * {"format": "symtree-tree", "version": 1,
 *  "root": [["red", "blue"], {"invariant": 7, "children": ["green", 12]}]}
 * }</pre>
 */
public final class TreeJson {
  public static final String FORMAT = "symtree-tree";
  static final int VERSION = 1;

  /** Neither reader nor writer recurses, so depth needs no limit. */
  static final JsonFactory FACTORY =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNestingDepth(Integer.MAX_VALUE).build())
          .streamWriteConstraints(
              StreamWriteConstraints.builder().maxNestingDepth(Integer.MAX_VALUE).build())
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
          .build();

  private TreeJson() {}

  /** Whether a tree has at most so many nodes. Ask first: a lazy tree may fill any disk. */
  public static boolean fits(Tree tree, long maxNodes) {
    return DepthFirstWalk.hasAtMost(tree, maxNodes);
  }

  /** Writes a whole tree. Numbers are quoted, because many readers round those beyond 2^53. */
  public static void write(Tree tree, OutputStream out) throws IOException {
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      json.writeStartObject();
      json.writeStringField("format", FORMAT);
      json.writeNumberField("version", VERSION);
      json.writeFieldName("root");
      DepthFirstWalk walk = new DepthFirstWalk(tree);
      do {
        if (walk.isEntering()) {
          enter(walk.cursor(), json);
        } else {
          leave(walk.cursor(), json);
        }
      } while (walk.advance());
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private static void enter(Cursor node, JsonGenerator json) throws IOException {
    if (node.invariant() != 0) {
      json.writeStartObject();
      json.writeStringField("invariant", Long.toString(node.invariant()));
      json.writeFieldName(node.degree() == 0 ? "color" : "children");
    }
    if (node.degree() == 0) {
      json.writeString(Long.toString(node.color()));
    } else {
      json.writeStartArray();
    }
  }

  private static void leave(Cursor node, JsonGenerator json) throws IOException {
    if (node.degree() > 0) {
      json.writeEndArray();
    }
    if (node.invariant() != 0) {
      json.writeEndObject();
    }
  }
}
