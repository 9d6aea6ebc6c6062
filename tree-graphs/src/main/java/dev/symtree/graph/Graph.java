package dev.symtree.graph;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkNotNull;
import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.checkIndex;

import com.google.common.collect.ImmutableList;
import dev.symtree.graph.StringColumn.Ranked;
import dev.symtree.graph.base.Ints;
import dev.symtree.graph.words.BitRows;
import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalInt;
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
  /** Null until it is needed, if the graph was made from bits. Any thread may then fill it in. */
  private @Nullable Adjacency rows;

  /** The matrix of a small graph that was made from one; see {@link BitRows}. */
  final long @Nullable [] bits;

  private final int vertexCount;

  /** The entries of all rows: an undirected edge has two, and a loop or an arc one. */
  private final int slotCount;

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
    this.rows = rows;
    this.bits = null;
    this.vertexCount = rows.offsets.length - 1;
    this.slotCount = rows.targets.length;
    this.loopCount = loopCount;
    this.parallelEdges = parallelEdges;
    this.labelValues = labelValues;
    this.colorIds = colors.ids();
    this.colorValues = colors.values();
    this.names = names;
  }

  private Graph(boolean directed, int vertexCount, long[] bits) {
    int slots = 0;
    int loops = 0;
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      slots += Long.bitCount(bits[vertex]);
      loops += (int) (bits[vertex] >>> vertex & 1);
    }
    this.directed = directed;
    this.bits = bits;
    this.vertexCount = vertexCount;
    this.slotCount = slots;
    this.loopCount = loops;
    this.parallelEdges = false;
    this.labelValues = Ranked.NONE.values();
    this.colorIds = null;
    this.colorValues = Ranked.NONE.values();
    this.names = VertexNames.FROM_ZERO;
  }

  /**
   * Returns a graph of at most 64 vertices, one for each row: bit {@code w} of {@code rows[v]}
   * stands for an edge from {@code v} to {@code w}. An undirected edge may be in either row or in
   * both. This is the fastest way to make a small graph.
   *
   * @throws IllegalArgumentException if there are more than 64 rows, or a bit names no vertex
   */
  public static Graph ofBitRows(long[] rows, boolean directed) {
    int size = rows.length;
    checkArgument(size <= BitRows.MAX_SIZE, "%s rows do not fit into 64 bits", size);
    long[] bits = Arrays.copyOf(rows, BitRows.wordsFor(size));
    if (!directed) {
      BitRows.transpose(bits, size);
    }
    for (int vertex = 0; vertex < size; vertex++) {
      checkArgument(
          (rows[vertex] & ~BitRows.below(size)) == 0,
          "row %s has a bit beyond the last vertex",
          vertex);
      bits[vertex] |= rows[vertex];
    }
    return new Graph(directed, size, bits);
  }

  /** Starts an undirected graph with so many vertices and no edges. */
  public static GraphBuilder builder(int vertexCount) {
    return new GraphBuilder(vertexCount);
  }

  /** Returns the number of vertices. */
  public int vertexCount() {
    return vertexCount;
  }

  /** Returns the number of edges or arcs. Each loop and each parallel edge counts once. */
  public int edgeCount() {
    return directed ? slotCount : (slotCount - loopCount) / 2 + loopCount;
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
    return !labelValues.isEmpty();
  }

  /** Returns whether some vertex has a colour. */
  public boolean hasVertexColors() {
    return colorIds != null;
  }

  /** Returns the number of edges at a vertex, or of arcs out of it. A loop counts once. */
  public int degree(int vertex) {
    int[] offsets = rows().offsets;
    return offsets[checkIndex(vertex, vertexCount) + 1] - offsets[vertex];
  }

  /**
   * Returns the far end of one of the {@link #degree} edges at a vertex. They are in the order of
   * their far ends, and then of their labels.
   */
  public int neighbor(int vertex, int index) {
    return rows().targets[slot(vertex, index)];
  }

  /**
   * Returns the far ends of the edges at a vertex as a set of bits, as {@link #ofBitRows} takes it.
   *
   * @throws IllegalStateException if the graph has more than 64 vertices
   */
  public long neighborBits(int vertex) {
    checkState(vertexCount <= BitRows.MAX_SIZE, "%s vertices do not fit into 64 bits", vertexCount);
    checkIndex(vertex, vertexCount);
    return bits != null ? bits[vertex] : rows().bitsOf(vertex);
  }

  /** Returns the label of the edge that {@link #neighbor} follows, or the empty string. */
  public String edgeLabel(int vertex, int index) {
    return labelAt(slot(vertex, index));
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

  /** Returns the name of vertex 0, if the {@link #name names} count on from it by one. */
  public OptionalInt numberedFrom() {
    return names instanceof VertexNames.Consecutive numbers
        ? OptionalInt.of(numbers.first())
        : OptionalInt.empty();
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
    int[] offsets = rows().offsets;
    int[] targets = rows().targets;
    for (int from = 0; from < vertexCount; from++) {
      for (int slot = offsets[from]; slot < offsets[from + 1]; slot++) {
        if (directed || from <= targets[slot]) {
          visitor.visit(from, targets[slot], labelAt(slot));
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
    return inOrder(invert(newIndexOfVertex));
  }

  /** The graph in which vertex {@code oldIndex[i]} has become {@code i}. */
  Graph inOrder(int[] oldIndex) {
    if (bits != null) {
      return new Graph(directed, vertexCount, bitsInOrder(bits, oldIndex));
    }
    Ranked colors =
        colorIds == null ? Ranked.NONE : new Ranked(colorValues, Ints.gather(colorIds, oldIndex));
    Adjacency moved = rows().renumbered(oldIndex, directed);
    return new Graph(
        directed, moved, loopCount, parallelEdges, labelValues, colors, VertexNames.FROM_ZERO);
  }

  /** Returns this graph with one edge in place of edges that have the same ends and label. */
  public Graph withoutRepeatedEdges() {
    if (!parallelEdges) {
      return this;
    }
    Adjacency kept = rows().withoutRepeats();
    Ranked colors = new Ranked(colorValues, colorIds);
    return new Graph(
        directed, kept, kept.countLoops(), !kept.isStrictlySorted(), labelValues, colors, names);
  }

  private long[] bitsInOrder(long[] matrix, int[] oldIndex) {
    long[] moved = new long[matrix.length];
    BitRows.renumberTransposed(matrix, vertexCount, oldIndex, new long[matrix.length], moved);
    if (directed) {
      BitRows.transpose(moved, vertexCount);
    }
    return moved;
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

  Adjacency rows() {
    Adjacency known = rows;
    if (known == null) {
      known = Adjacency.ofBits(checkNotNull(bits), vertexCount, slotCount);
      rows = known;
    }
    return known;
  }

  private String labelAt(int slot) {
    int[] labelIds = rows().labelIds;
    return labelIds == null ? "" : labelValues.get(labelIds[slot]);
  }

  private int slot(int vertex, int index) {
    return checkIndex(index, degree(vertex)) + rows().offsets[vertex];
  }

  /** Compares direction, edges, labels and colours vertex by vertex. Names do not count. */
  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Graph other
        && directed == other.directed
        && Arrays.equals(rows().offsets, other.rows().offsets)
        && Arrays.equals(rows().targets, other.rows().targets)
        && Arrays.equals(rows().labelIds, other.rows().labelIds)
        && Arrays.equals(colorIds, other.colorIds)
        && labelValues.equals(other.labelValues)
        && colorValues.equals(other.colorValues);
  }

  @Override
  public int hashCode() {
    return Objects.hash(
        directed,
        Arrays.hashCode(rows().offsets),
        Arrays.hashCode(rows().targets),
        Arrays.hashCode(rows().labelIds),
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
