package dev.symtree.graph.io.formats;

import dev.symtree.graph.Graph;
import dev.symtree.graph.GraphBuilder;
import dev.symtree.graph.io.GraphSource;
import java.util.Optional;

/** Matrices and adjacency lists give an undirected graph as arcs in both directions. */
final class Symmetry {
  private Symmetry() {}

  /** An arc that has no opposite with the same label. */
  record Arc(int from, int to) {}

  /** Returns an arc without its opposite, if there is one, in linear time. */
  static Optional<Arc> violation(Graph arcs) {
    // Going through the tails in order meets the entries of each row in order too.
    int[] matched = new int[arcs.vertexCount()];
    for (int from = 0; from < arcs.vertexCount(); from++) {
      for (int i = 0; i < arcs.degree(from); i++) {
        int to = arcs.neighbor(from, i);
        int next = matched[to]++;
        int back = next < arcs.degree(to) ? arcs.neighbor(to, next) : Integer.MAX_VALUE;
        if (back < from) {
          return Optional.of(new Arc(to, back));
        } else if (back > from || !arcs.edgeLabel(to, next).equals(arcs.edgeLabel(from, i))) {
          return Optional.of(new Arc(from, to));
        }
      }
    }
    return Optional.empty();
  }

  /** Makes one edge of each two opposite arcs. The caller names the vertices. */
  static GraphBuilder fold(Graph arcs) {
    GraphBuilder graph = Graph.builder(arcs.vertexCount()).expectEdges(arcs.edgeCount() / 2);
    for (int vertex = 0; arcs.hasVertexColors() && vertex < arcs.vertexCount(); vertex++) {
      graph.color(vertex, arcs.color(vertex));
    }
    arcs.forEachEdge(
        (from, to, label) -> {
          if (from <= to) {
            graph.addEdge(from, to, label);
          }
        });
    return graph;
  }

  /** Whether the arcs of a matrix are to be read as an undirected graph. */
  static boolean isUndirected(Graph arcs, GraphSource source, Note note) {
    return !source.options().directed() && !note.has(Note.DIRECTED) && violation(arcs).isEmpty();
  }

  /** Whether a directed graph would pass for an undirected one in a matrix. */
  static boolean hidesDirection(Graph graph) {
    return graph.isDirected() && violation(graph).isEmpty();
  }
}
