package dev.symtree.graph;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.checkIndex;

import com.google.common.collect.ImmutableList;
import dev.symtree.graph.StringColumn.Ranked;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable graph on the vertices {@code 0} to {@code n - 1}: directed or not, with loops,
 * parallel edges, vertex colours and edge labels in any mix.
 *
 * <p>Colours and labels are strings that are compared by value; the empty string means none.
 * Vertices also have {@linkplain #name names}, which serve only to report results as the input
 * spelled them.
 *
 * <pre>{@code
 * Graph path = Graph.builder(3).addEdge(0, 1).addEdge(1, 2).color(0, "red").build();
 * }</pre>
 */
public final class Graph {
  /** Row {@code v} is the slots from {@code offsets[v]} up to {@code offsets[v + 1]}. */
  final int[] offsets;

  /**
   * An undirected edge is in both rows and a loop once in its row; an arc is in the row of its
   * tail. Rows are sorted by target and then by label, and parallel edges repeat.
   */
  final int[] targets;

  /** Indexes into {@link #labelValues}, aligned with the targets; null when no edge has a label. */
  final int @Nullable [] labelIds;

  /** Sorted. Empty without labels; otherwise it starts with "" if some edge has none. */
  final ImmutableList<String> labelValues;

  /** Indexes into {@link #colorValues}; null when no vertex has a colour. */
  final int @Nullable [] colorIds;

  /** Sorted. Empty without colours; otherwise it starts with "" if some vertex has none. */
  final ImmutableList<String> colorValues;

  private final boolean directed;
  private final int loopCount;
  private final boolean parallelEdges;
  private final VertexNames names;

  Graph(
      boolean directed,
      Adjacency rows,
      int loopCount,
      boolean parallelEdges,
      ImmutableList<String> labelValues,
      Ranked colors,
      VertexNames names) {
    this.directed = directed;
    this.offsets = rows.offsets;
    this.targets = rows.targets;
    this.labelIds = rows.labelIds;
    this.loopCount = loopCount;
    this.parallelEdges = parallelEdges;
    this.labelValues = labelValues;
    this.colorIds = colors.ids();
    this.colorValues = colors.values();
    this.names = names;
  }

  /** Starts an undirected graph with so many vertices and no edges. */
  public static GraphBuilder builder(int vertexCount) {
    return new GraphBuilder(vertexCount);
  }

  /** Returns the number of vertices. */
  public int vertexCount() {
    return offsets.length - 1;
  }

  /** Returns the number of edges or arcs. Each loop and each parallel edge counts once. */
  public int edgeCount() {
    return directed ? targets.length : (targets.length - loopCount) / 2 + loopCount;
  }

  /** Returns whether the edges are arcs. */
  public boolean isDirected() {
    return directed;
  }

  /** Returns whether some edge joins a vertex to itself. */
  public boolean hasLoops() {
    return loopCount > 0;
  }

  /** Returns whether two edges have the same ends (and direction), whatever their labels. */
  public boolean hasParallelEdges() {
    return parallelEdges;
  }

  /** Returns whether some edge has a label. */
  public boolean hasEdgeLabels() {
    return labelIds != null;
  }

  /** Returns whether some vertex has a colour. */
  public boolean hasVertexColors() {
    return colorIds != null;
  }

  /** Returns the number of edges at a vertex, or of arcs out of it. A loop counts once. */
  public int degree(int vertex) {
    return offsets[checkIndex(vertex, vertexCount()) + 1] - offsets[vertex];
  }

  /**
   * Returns the far end of one of the {@link #degree} edges at a vertex. They are in the order of
   * their far ends, and then of their labels.
   */
  public int neighbor(int vertex, int index) {
    return targets[slot(vertex, index)];
  }

  /** Returns the label of the edge that {@link #neighbor} follows, or the empty string. */
  public String edgeLabel(int vertex, int index) {
    int slot = slot(vertex, index);
    return labelIds == null ? "" : labelValues.get(labelIds[slot]);
  }

  /** Returns whether an edge leads from one vertex to another, in logarithmic time. */
  public boolean hasEdge(int from, int to) {
    return rows().contains(checkIndex(from, vertexCount()), checkIndex(to, vertexCount()));
  }

  /** Returns the colour of a vertex, or the empty string. */
  public String color(int vertex) {
    checkIndex(vertex, vertexCount());
    return colorIds == null ? "" : colorValues.get(colorIds[vertex]);
  }

  /** Returns what the input called a vertex; by default its number. */
  public String name(int vertex) {
    return names.of(checkIndex(vertex, vertexCount()));
  }

  /**
   * Receives edges from {@link #forEachEdge}.
   *
   * @param <X> what the visitor may throw
   */
  @FunctionalInterface
  public interface EdgeVisitor<X extends Exception> {
    /** Receives one edge; its label is the empty string if it has none. */
    void visit(int from, int to, String label) throws X;
  }

  /**
   * Visits each edge once, in the order of first end, second end and label. An undirected edge has
   * its smaller end first.
   */
  public <X extends Exception> void forEachEdge(EdgeVisitor<X> visitor) throws X {
    for (int from = 0; from < vertexCount(); from++) {
      for (int slot = offsets[from]; slot < offsets[from + 1]; slot++) {
        if (directed || from <= targets[slot]) {
          String label = labelIds == null ? "" : labelValues.get(labelIds[slot]);
          visitor.visit(from, targets[slot], label);
        }
      }
    }
  }

  /**
   * Returns the graph in which vertex {@code v} has become {@code newIndexOfVertex[v]}, in linear
   * time. Colours and labels move along. Names do not: the result is numbered from 0.
   *
   * @throws IllegalArgumentException if the array is not a permutation of the vertices
   */
  public Graph relabel(int[] newIndexOfVertex) {
    int[] oldIndex = invert(newIndexOfVertex);
    Adjacency reversed = rows().transposed(newIndexOfVertex, oldIndex);
    Ranked colors = Ranked.NONE;
    if (colorIds != null) {
      int[] moved = new int[oldIndex.length];
      for (int vertex = 0; vertex < moved.length; vertex++) {
        moved[vertex] = colorIds[oldIndex[vertex]];
      }
      colors = new Ranked(colorValues, moved);
    }
    Adjacency rows = directed ? reversed.transposed() : reversed;
    return new Graph(
        directed, rows, loopCount, parallelEdges, labelValues, colors, VertexNames.FROM_ZERO);
  }

  /** Returns this graph with one edge in place of edges that have the same ends and label. */
  public Graph withoutRepeatedEdges() {
    if (!parallelEdges) {
      return this;
    }
    Adjacency rows = rows().withoutRepeats();
    Ranked colors = new Ranked(colorValues, colorIds);
    return new Graph(
        directed, rows, rows.countLoops(), !rows.isStrictlySorted(), labelValues, colors, names);
  }

  private int[] invert(int[] permutation) {
    int size = vertexCount();
    checkArgument(
        permutation.length == size, "%s images for %s vertices", permutation.length, size);
    int[] inverse = new int[size];
    Arrays.fill(inverse, -1);
    for (int vertex = 0; vertex < size; vertex++) {
      int image = permutation[vertex];
      checkArgument(
          image >= 0 && image < size && inverse[image] < 0,
          "not a permutation: vertex %s goes to %s",
          vertex,
          image);
      inverse[image] = vertex;
    }
    return inverse;
  }

  private Adjacency rows() {
    return new Adjacency(offsets, targets, labelIds);
  }

  private int slot(int vertex, int index) {
    return checkIndex(index, degree(vertex)) + offsets[vertex];
  }

  /** Compares direction, edges, labels and colours vertex by vertex. Names do not count. */
  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Graph other
        && directed == other.directed
        && Arrays.equals(offsets, other.offsets)
        && Arrays.equals(targets, other.targets)
        && Arrays.equals(labelIds, other.labelIds)
        && Arrays.equals(colorIds, other.colorIds)
        && labelValues.equals(other.labelValues)
        && colorValues.equals(other.colorValues);
  }

  @Override
  public int hashCode() {
    return Objects.hash(
        directed,
        Arrays.hashCode(offsets),
        Arrays.hashCode(targets),
        Arrays.hashCode(labelIds),
        Arrays.hashCode(colorIds),
        labelValues,
        colorValues);
  }

  /** Describes the graph for people, with its edges and colours if it is small. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(directed ? "digraph" : "graph");
    text.append(" with ").append(vertexCount()).append(" vertices and ");
    text.append(edgeCount()).append(" edges");
    if (vertexCount() <= 30 && edgeCount() <= 100) {
      forEachEdge(
          (from, to, label) -> {
            text.append(' ').append(from).append(directed ? '>' : '-').append(to);
            text.append(label.isEmpty() ? "" : ":" + label);
          });
      for (int vertex = 0; vertex < vertexCount(); vertex++) {
        text.append(color(vertex).isEmpty() ? "" : " " + vertex + "=" + color(vertex));
      }
    }
    return text.toString();
  }
}
