package dev.symtree.graph;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.ImmutableIntArray;
import dev.symtree.graph.StringColumn.Ranked;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Collects the vertices and edges of a {@link Graph}. Get one from {@link Graph#builder(int)}.
 *
 * <p>An edge that is added twice is there twice. A builder is not safe for use by several threads.
 * It stays usable after {@link #build()}.
 */
public final class GraphBuilder {
  private static final int MAX_ARRAY_LENGTH = Integer.MAX_VALUE - 9;
  private static final int[] NO_ENDS = {};

  private int vertexCount;
  private boolean directed;
  private int[] ends = NO_ENDS;
  private int edgeCount;
  private int loopCount;
  private @Nullable StringColumn labels;
  private @Nullable StringColumn colors;
  private VertexNames names = VertexNames.FROM_ZERO;

  GraphBuilder(int vertexCount) {
    ensureVertices(vertexCount);
  }

  /** Sets whether the edges are arcs, those added so far included. By default they are not. */
  public GraphBuilder directed(boolean directed) {
    this.directed = directed;
    return this;
  }

  /** Returns the number of vertices so far. */
  public int vertexCount() {
    return vertexCount;
  }

  /** Returns the number of edges so far. */
  public int edgeCount() {
    return edgeCount;
  }

  /** Adds a vertex and returns its number. */
  public int addVertex() {
    ensureVertices(vertexCount + 1);
    return vertexCount - 1;
  }

  /** Adds vertices until there are at least {@code count}. */
  public GraphBuilder ensureVertices(int count) {
    checkArgument(count >= 0 && count < MAX_ARRAY_LENGTH, "a graph cannot have %s vertices", count);
    vertexCount = Math.max(vertexCount, count);
    return this;
  }

  /** Makes room for {@code count} edges in all. This only saves time and memory. */
  public GraphBuilder expectEdges(int count) {
    if (2L * count > ends.length) {
      ends = Arrays.copyOf(ends, grownLength(0, 2L * count));
    }
    return this;
  }

  /** Adds an edge without a label between two existing vertices, which may be the same. */
  public GraphBuilder addEdge(int from, int to) {
    checkVertex(from);
    checkVertex(to);
    int slot = 2 * edgeCount;
    if (slot + 2 > ends.length) {
      ends = Arrays.copyOf(ends, grownLength(ends.length, Math.max(16, slot + 2L)));
    }
    ends[slot] = from;
    ends[slot + 1] = to;
    edgeCount++;
    loopCount += from == to ? 1 : 0;
    return this;
  }

  /** Adds an edge with a label. The empty string means no label. */
  public GraphBuilder addEdge(int from, int to, String label) {
    boolean labelled = !label.isEmpty();
    addEdge(from, to);
    if (labelled) {
      if (labels == null) {
        labels = new StringColumn();
      }
      labels.set(edgeCount - 1, label);
    }
    return this;
  }

  /** Sets the colour of an existing vertex. The empty string means no colour. */
  public GraphBuilder color(int vertex, String color) {
    checkVertex(vertex);
    if (colors == null) {
      if (color.isEmpty()) {
        return this;
      }
      colors = new StringColumn();
    }
    colors.set(vertex, color);
    return this;
  }

  /** Names the vertices {@code first}, {@code first + 1} and so on. The default is from 0. */
  public GraphBuilder numberedFrom(int first) {
    names = new VertexNames.Consecutive(first);
    return this;
  }

  /** Names the vertices by distinct numbers, one for each vertex that the graph will have. */
  public GraphBuilder names(ImmutableIntArray numbers) {
    names = new VertexNames.Numbers(numbers);
    return this;
  }

  /** Names the vertices by distinct strings, one for each vertex that the graph will have. */
  public GraphBuilder names(List<String> words) {
    names = new VertexNames.Words(ImmutableList.copyOf(words));
    return this;
  }

  /** Returns the graph, in time linear in its size, plus a sort of its colour and label values. */
  public Graph build() {
    checkState(names.fits(vertexCount), "need one name for each of the %s vertices", vertexCount);
    Ranked edgeLabels = labels == null ? Ranked.NONE : labels.rank(edgeCount);
    Adjacency rows = scatterByLabel(edgeLabels);
    boolean simple = rows.isStrictlySorted();
    if (!simple) {
      rows = rows.sorted(directed);
      simple = rows.isStrictlySorted();
    }
    Ranked vertexColors = colors == null ? Ranked.NONE : colors.rank(vertexCount);
    return new Graph(directed, rows, loopCount, !simple, edgeLabels.values(), vertexColors, names);
  }

  /** Makes rows that are in the order of their labels, which the stable sorts after it keep. */
  private Adjacency scatterByLabel(Ranked edgeLabels) {
    int[] ids = edgeLabels.ids();
    if (ids == null) {
      return Adjacency.scatter(vertexCount, ends, null, edgeCount, directed);
    }
    int[] starts = new int[edgeLabels.values().size() + 1];
    for (int id : ids) {
      starts[id + 1]++;
    }
    for (int id = 1; id < starts.length; id++) {
      starts[id] += starts[id - 1];
    }
    int[] sortedEnds = new int[2 * edgeCount];
    int[] sortedIds = new int[edgeCount];
    for (int edge = 0; edge < edgeCount; edge++) {
      int place = starts[ids[edge]]++;
      sortedEnds[2 * place] = ends[2 * edge];
      sortedEnds[2 * place + 1] = ends[2 * edge + 1];
      sortedIds[place] = ids[edge];
    }
    return Adjacency.scatter(vertexCount, sortedEnds, sortedIds, edgeCount, directed);
  }

  private void checkVertex(int vertex) {
    if (vertex < 0 || vertex >= vertexCount) {
      throw new IndexOutOfBoundsException(
          "no vertex " + vertex + " in a graph with " + vertexCount + " vertices");
    }
  }

  static int grownLength(int length, long needed) {
    checkState(needed <= MAX_ARRAY_LENGTH, "a graph holds at most %s edges", MAX_ARRAY_LENGTH / 2);
    return (int) Math.min(MAX_ARRAY_LENGTH, Math.max(needed, length + (long) length / 2));
  }
}
