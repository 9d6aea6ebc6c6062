package dev.symtree.graph.correctness;

import dev.symtree.graph.Graph;
import dev.symtree.graph.GraphBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;

/** Makes graphs from graphs. Direction, colours and labels carry over. */
final class Constructions {
  private record Edge(int from, int to, String label) {}

  private Constructions() {}

  static int[] randomPermutation(int size, SplittableRandom random) {
    int[] image = new int[size];
    for (int i = 0; i < size; i++) {
      int other = random.nextInt(i + 1);
      image[i] = image[other];
      image[other] = i;
    }
    return image;
  }

  static Graph shuffled(Graph graph, long seed) {
    return graph.relabel(randomPermutation(graph.vertexCount(), new SplittableRandom(seed)));
  }

  static Graph union(List<Graph> parts) {
    GraphBuilder union = Graph.builder(0).directed(parts.get(0).isDirected());
    parts.forEach(part -> append(union, part));
    return union.build();
  }

  /** The union, with an edge from each vertex of the first graph to each of the second. */
  static Graph join(Graph first, Graph second, String label) {
    GraphBuilder join = copy(first);
    int start = append(join, second);
    for (int from = 0; from < start; from++) {
      for (int to = start; to < join.vertexCount(); to++) {
        join.addEdge(from, to, label);
      }
    }
    return join.build();
  }

  /** Fills each gap with an edge. Edges with a label and loops stay; the others go. */
  static Graph complement(Graph graph) {
    GraphBuilder result = verticesOf(graph);
    graph.forEachEdge(
        (from, to, label) -> {
          if (from == to || !label.isEmpty()) {
            result.addEdge(from, to, label);
          }
        });
    for (int from = 0; from < graph.vertexCount(); from++) {
      for (int to = graph.isDirected() ? 0 : from; to < graph.vertexCount(); to++) {
        if (from != to && !graph.hasEdge(from, to)) {
          result.addEdge(from, to);
        }
      }
    }
    return result.build();
  }

  static Graph cartesianProduct(Graph outer, Graph inner) {
    return product(outer, inner, /* lexicographic= */ false);
  }

  static Graph lexicographicProduct(Graph outer, Graph inner) {
    return product(outer, inner, /* lexicographic= */ true);
  }

  /** Hangs a copy of the pendant from each vertex that shares the first vertex's degree. */
  static Graph withPendants(Graph graph, Graph pendant, boolean inwards, String label) {
    GraphBuilder result = copy(graph);
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      if (graph.degree(vertex) == graph.degree(0)) {
        int root = append(result, pendant);
        result.addEdge(inwards ? root : vertex, inwards ? vertex : root, label);
      }
    }
    return result.build();
  }

  /** Gives twins to each vertex that shares the first vertex's degree. */
  static Graph withTwins(Graph graph, int copies) {
    int[] starts = new int[graph.vertexCount() + 1];
    GraphBuilder result = Graph.builder(0).directed(graph.isDirected());
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      for (int i = graph.degree(vertex) == graph.degree(0) ? copies : 1; i > 0; i--) {
        result.color(result.addVertex(), graph.color(vertex));
      }
      starts[vertex + 1] = result.vertexCount();
    }
    graph.forEachEdge(
        (from, to, label) -> {
          for (int tail = starts[from]; tail < starts[from + 1]; tail++) {
            for (int head = starts[to]; head < starts[to + 1]; head++) {
              if (from != to || tail == head) {
                result.addEdge(tail, head, label);
              }
            }
          }
        });
    return result.build();
  }

  /**
   * A cyclic cover, in which each edge leads so many sheets on as the shift says. Refinement tells
   * no two covers of one graph apart.
   */
  static Graph cover(Graph base, int sheets, IntBinaryOperator shift) {
    GraphBuilder cover = Graph.builder(base.vertexCount() * sheets).directed(base.isDirected());
    for (int vertex = 0; vertex < cover.vertexCount(); vertex++) {
      cover.color(vertex, base.color(vertex / sheets));
    }
    base.forEachEdge(
        (from, to, label) -> {
          int step = from == to ? 0 : shift.applyAsInt(from, to);
          for (int sheet = 0; sheet < sheets; sheet++) {
            cover.addEdge(from * sheets + sheet, to * sheets + (sheet + step) % sheets, label);
          }
        });
    return cover.build();
  }

  /** Lets two edges trade heads or labels, or two vertices colours. All counts stay the same. */
  static Graph withOneSwap(Graph graph, SplittableRandom random) {
    List<Edge> edges = new ArrayList<>();
    graph.forEachEdge((from, to, label) -> edges.add(new Edge(from, to, label)));
    GraphBuilder result = verticesOf(graph);
    if (graph.hasVertexColors() && random.nextInt(3) == 0) {
      int one = random.nextInt(graph.vertexCount());
      int other = random.nextInt(graph.vertexCount());
      result.color(one, graph.color(other)).color(other, graph.color(one));
    } else if (edges.size() >= 2) {
      Edge one = edges.remove(random.nextInt(edges.size()));
      Edge other = edges.remove(random.nextInt(edges.size()));
      boolean labels = graph.hasEdgeLabels() && random.nextBoolean();
      result.addEdge(one.from, labels ? one.to : other.to, labels ? other.label : one.label);
      result.addEdge(other.from, labels ? other.to : one.to, labels ? one.label : other.label);
    }
    edges.forEach(edge -> result.addEdge(edge.from, edge.to, edge.label));
    return result.build();
  }

  /** The same structure in a digraph: each edge becomes two arcs. */
  static Graph asDigraph(Graph graph) {
    GraphBuilder result = verticesOf(graph).directed(true);
    graph.forEachEdge(
        (from, to, label) -> result.addEdge(from, to, label).addEdge(to, from, label));
    return result.build();
  }

  private static Graph product(Graph outer, Graph inner, boolean lexicographic) {
    int size = inner.vertexCount();
    GraphBuilder product = Graph.builder(0).directed(outer.isDirected());
    for (int block = 0; block < outer.vertexCount(); block++) {
      int start = append(product, inner);
      for (int vertex = 0; vertex < size; vertex++) {
        product.color(start + vertex, outer.color(block) + inner.color(vertex));
      }
    }
    outer.forEachEdge(
        (from, to, label) -> {
          for (int tail = 0; tail < size; tail++) {
            for (int head = 0; head < size; head++) {
              if (tail == head || (lexicographic && from != to)) {
                product.addEdge(from * size + tail, to * size + head, label);
              }
            }
          }
        });
    return product.build();
  }

  private static GraphBuilder verticesOf(Graph graph) {
    GraphBuilder result = Graph.builder(graph.vertexCount()).directed(graph.isDirected());
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      result.color(vertex, graph.color(vertex));
    }
    return result;
  }

  private static GraphBuilder copy(Graph graph) {
    GraphBuilder copy = Graph.builder(0).directed(graph.isDirected());
    append(copy, graph);
    return copy;
  }

  /** Returns the number that the part's first vertex gets. */
  private static int append(GraphBuilder whole, Graph part) {
    int start = whole.vertexCount();
    for (int vertex = 0; vertex < part.vertexCount(); vertex++) {
      whole.color(whole.addVertex(), part.color(vertex));
    }
    part.forEachEdge((from, to, label) -> whole.addEdge(start + from, start + to, label));
    return start;
  }
}
