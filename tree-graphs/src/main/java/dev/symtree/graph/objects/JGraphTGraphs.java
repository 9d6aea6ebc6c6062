package dev.symtree.graph.objects;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.function.Function;
import org.jgrapht.Graph;
import org.jspecify.annotations.Nullable;

/**
 * Copies JGraphT graphs. Only this class needs {@code org.jgrapht:jgrapht-core}, which you declare
 * yourself.
 */
public final class JGraphTGraphs {
  private JGraphTGraphs() {}

  /**
   * Copies a graph with its loops and parallel edges. If it is weighted, the weights are the edge
   * labels; the edge objects do not count.
   *
   * @throws IllegalArgumentException if the graph mixes directed and undirected edges
   */
  public static <V, E> ObjectGraph<V> from(Graph<V, E> graph) {
    return graph.getType().isWeighted()
        ? from(graph, graph::getEdgeWeight)
        : from(graph, edge -> "");
  }

  /**
   * Copies a graph, with an edge label made from each edge object in place of any weight.
   *
   * @throws IllegalArgumentException if the graph mixes directed and undirected edges
   */
  public static <V, E> ObjectGraph<V> from(
      Graph<V, E> graph, Function<? super E, ? extends @Nullable Object> label) {
    checkArgument(!graph.getType().isMixed(), "the graph mixes directed and undirected edges");
    ObjectGraphBuilder<V> copy =
        ObjectGraph.withVertices(graph.vertexSet(), graph.getType().isDirected());
    for (E edge : graph.edgeSet()) {
      copy.addEdge(graph.getEdgeSource(edge), graph.getEdgeTarget(edge), label.apply(edge));
    }
    return copy.build();
  }
}
