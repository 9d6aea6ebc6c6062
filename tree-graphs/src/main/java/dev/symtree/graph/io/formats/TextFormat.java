package dev.symtree.graph.io.formats;

import dev.symtree.graph.Graph;
import dev.symtree.graph.io.GraphFormat;
import dev.symtree.graph.io.GraphWriter;
import dev.symtree.graph.io.UnwritableGraphException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** What the formats of this package share: their listing, and a writer that refuses losses. */
abstract class TextFormat implements GraphFormat {
  private final String name;
  private final String description;
  private final List<String> extensions;
  private final List<Feature> lacking;

  TextFormat(String name, String description, List<String> extensions, Feature... lacking) {
    this.name = name;
    this.description = description;
    this.extensions = extensions;
    this.lacking = List.of(lacking);
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String description() {
    return description;
  }

  @Override
  public final List<String> extensions() {
    return extensions;
  }

  /** Refuses what the format cannot hold although it has the feature, such as certain values. */
  void checkValues(Graph graph) throws UnwritableGraphException {}

  abstract void write(Graph graph, TextOutput out) throws IOException;

  /** The text before the first graph. */
  String prologue() {
    return "";
  }

  /** The text after the last graph. */
  String epilogue() {
    return "";
  }

  /** The text before a graph that depends on those before it; {@code index} is their number. */
  String heading(long index, boolean afterDirected, Graph graph) {
    return "";
  }

  @Override
  public final GraphWriter writer(OutputStream stream) {
    TextOutput out = new TextOutput(stream);
    return new GraphWriter() {
      private long written;
      private boolean afterDirected;

      @Override
      public void write(Graph graph) throws IOException {
        for (Feature feature : lacking) {
          if (feature.isNeededFor(graph, written == 0)) {
            throw refusal(feature.inWords);
          }
        }
        checkValues(graph);
        out.text(written == 0 ? prologue() : "").text(heading(written++, afterDirected, graph));
        afterDirected = graph.isDirected();
        TextFormat.this.write(graph, out);
        out.drain();
      }

      @Override
      public void finish() throws IOException {
        out.text(written == 0 ? prologue() : "").text(epilogue()).drain();
      }
    };
  }

  final UnwritableGraphException refusal(String lost) {
    return new UnwritableGraphException(this, lost);
  }

  /** Refuses colours other than 1, 2, 3 and so on; 0 is how such formats say "none". */
  final void requireNumbersAsColors(Graph graph) throws UnwritableGraphException {
    for (int vertex = 0; graph.hasVertexColors() && vertex < graph.vertexCount(); vertex++) {
      String color = graph.color(vertex);
      if (!color.isEmpty() && Tokens.plainNumber(color) <= 0) {
        throw refusal("the colour " + Tokens.quote(color) + ", only whole numbers from 1");
      }
    }
  }

  /** Refuses names, colours and labels that would not be read back as they are. */
  final void requireText(Graph graph, Predicate<String> writable) throws UnwritableGraphException {
    Set<String> names = new HashSet<>();
    boolean numbered = isNumbered(graph);
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      String name = graph.name(vertex);
      if (!numbered && (name.isEmpty() || !writable.test(name) || !names.add(name))) {
        throw refusal("the empty, repeated or unprintable vertex name " + Tokens.quote(name));
      }
      if (!writable.test(graph.color(vertex))) {
        throw refusal("the colour " + Tokens.quote(graph.color(vertex)));
      }
    }
    requireLabels(graph, writable);
  }

  /** Refuses labels that would not be read back as they are. */
  final void requireLabels(Graph graph, Predicate<String> writable)
      throws UnwritableGraphException {
    if (graph.hasEdgeLabels()) {
      graph.forEachEdge(
          (from, to, label) -> {
            if (!writable.test(label)) {
              throw refusal("the label " + Tokens.quote(label));
            }
          });
    }
  }

  /** Whether text is one field, and no comment, in rows that have no quotes. */
  static boolean isBareField(String text) {
    return text.equals(text.strip())
        && !text.startsWith("//")
        && (text.isEmpty() || "#%({".indexOf(text.charAt(0)) < 0)
        && text.chars().noneMatch(c -> c == '"' || c == '\u00a0' || Character.isISOControl(c));
  }

  /** Whether the names are 0, 1, 2 and so on, or 1, 2, 3 and so on. */
  static boolean isNumbered(Graph graph) {
    int first = graph.vertexCount() > 0 && graph.name(0).equals("1") ? 1 : 0;
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      if (Tokens.plainNumber(graph.name(vertex)) != first + vertex) {
        return false;
      }
    }
    return true;
  }
}
