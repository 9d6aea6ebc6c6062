package dev.symtree.graph.io.formats;

import com.google.auto.service.AutoService;
import dev.symtree.graph.Graph;
import dev.symtree.graph.io.GraphFormat;
import dev.symtree.graph.io.GraphFormat.Likeness;
import dev.symtree.graph.io.GraphFormatException;
import dev.symtree.graph.io.GraphReader;
import dev.symtree.graph.io.GraphSource;
import dev.symtree.graph.io.UnwritableGraphException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** METIS: a header, then the neighbours of each vertex on a line. */
@AutoService(GraphFormat.class)
public final class MetisFormat extends TextFormat {
  private static final int LINES_TO_JUDGE = 200;

  /** For the service loader. */
  public MetisFormat() {
    super(
        "metis",
        "METIS and Chaco: the neighbours of each vertex on a line.",
        List.of("graph", "metis", "chaco"),
        Feature.DIRECTION,
        Feature.LOOPS,
        Feature.PARALLEL_EDGES,
        Feature.SEVERAL_GRAPHS);
  }

  /** METIS has no signature, but its redundancy tells it from other files of numbers. */
  @Override
  public Likeness recognize(GraphSource start) throws IOException {
    try {
      MetisReader reader = new MetisReader(start);
      return reader.readHeader() ? judgeLists(reader, start) : Likeness.NONE;
    } catch (GraphFormatException e) {
      return Likeness.NONE;
    }
  }

  private static Likeness judgeLists(MetisReader reader, GraphSource start) throws IOException {

    List<Set<Integer>> lists = new ArrayList<>();
    long entries = 0;
    boolean pairsOnly = true;
    int limit =
        start.isExcerpt() ? Math.min(LINES_TO_JUDGE, reader.vertexCount) : reader.vertexCount;
    while (lists.size() < limit
        && reader.nextList()
        && (start.isLineTerminated() || !start.isExcerpt())) {
      Set<Integer> neighbors = new HashSet<>();
      reader.readList((neighbor, weight) -> neighbors.add(neighbor));
      lists.add(neighbors);
      entries += neighbors.size();
      pairsOnly &= neighbors.size() == 2;
    }
    for (int vertex = 0; vertex < lists.size(); vertex++) {
      for (int other : lists.get(vertex)) {
        if (other == vertex || (other < lists.size() && !lists.get(other).contains(vertex))) {
          return Likeness.NONE;
        }
      }
    }
    if (start.isExcerpt()) {
      boolean even = lists.stream().filter(list -> !list.isEmpty()).allMatch(l -> l.size() <= 3);
      boolean varied = lists.stream().anyMatch(list -> list.size() == 1);
      return !even || varied ? Likeness.LIKELY : Likeness.NONE;
    } else if (entries != 2 * reader.edgeCount || lists.size() < limit || reader.hasMoreText()) {
      return Likeness.NONE;
    }
    // Two neighbours on each line are an edge list as well; for a triangle it is the same graph.
    return pairsOnly && lists.size() > 3 ? Likeness.POSSIBLE : Likeness.LIKELY;
  }

  @Override
  public GraphReader reader(GraphSource source) {
    return Readers.one(source, () -> new MetisReader(source).read());
  }

  @Override
  void checkValues(Graph graph) throws UnwritableGraphException {
    requireNumbersAsColors(graph);
    graph.forEachEdge(
        (from, to, label) -> {
          if (graph.hasEdgeLabels() && Tokens.plainNumber(label) <= 0) {
            throw refusal("the label " + Tokens.quote(label) + ", only whole numbers from 1");
          }
        });
  }

  @Override
  void write(Graph graph, TextOutput out) throws IOException {
    Note note = Note.ofAttributes(graph);
    note.write(out, "% ", "");
    out.number(graph.vertexCount()).ascii(' ').number(graph.edgeCount());
    if (note.isPresent()) {
      out.text(graph.hasVertexColors() ? " 01" : " 00").number(graph.hasEdgeLabels() ? 1 : 0);
    }
    out.newline();
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      if (graph.hasVertexColors()) {
        out.text(graph.color(vertex).isEmpty() ? "0" : graph.color(vertex));
      }
      for (int i = 0; i < graph.degree(vertex); i++) {
        out.text(i > 0 || graph.hasVertexColors() ? " " : "")
            .number(graph.neighbor(vertex, i) + 1L);
        out.text(graph.hasEdgeLabels() ? " " + graph.edgeLabel(vertex, i) : "");
      }
      out.newline();
    }
  }
}
