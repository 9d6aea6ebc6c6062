package dev.symtree.graph.objects;

import static com.google.common.base.Preconditions.checkNotNull;

import com.google.common.collect.ImmutableMap;
import dev.symtree.graph.Graph;
import dev.symtree.graph.GraphBuilder;
import dev.symtree.graph.value.ValueText;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Collects an {@link ObjectGraph}, whose description says what may be a colour or a label. Naming a
 * vertex adds it. An edge that is added twice is there twice.
 *
 * <p>A builder is for one thread. It stays usable after {@link #build()}.
 *
 * @param <V> the type of the vertices
 */
public final class ObjectGraphBuilder<V> {
  private final Map<V, Integer> numbers = new LinkedHashMap<>();
  private final GraphBuilder numbered = Graph.builder(0);

  ObjectGraphBuilder() {}

  /** Sets whether the edges are arcs, those added so far included. By default they are not. */
  public ObjectGraphBuilder<V> directed(boolean directed) {
    numbered.directed(directed);
    return this;
  }

  /** Adds a vertex, unless it is there. */
  public ObjectGraphBuilder<V> addVertex(V vertex) {
    numberOf(vertex);
    return this;
  }

  /** Adds an edge without a label. Its ends may be the same. */
  public ObjectGraphBuilder<V> addEdge(V from, V to) {
    return addEdge(from, to, null);
  }

  /** Adds an edge with a label. */
  public ObjectGraphBuilder<V> addEdge(V from, V to, @Nullable Object label) {
    String text = ValueText.of(label);
    checkNotNull(to, "a vertex is null");
    numbered.addEdge(numberOf(from), numberOf(to), text);
    return this;
  }

  /** Sets the colour of a vertex. */
  public ObjectGraphBuilder<V> color(V vertex, @Nullable Object color) {
    String text = ValueText.of(color);
    numbered.color(numberOf(vertex), text);
    return this;
  }

  /** Returns the graph. */
  public ObjectGraph<V> build() {
    return new ObjectGraph<>(numbered.build(), ImmutableMap.copyOf(numbers));
  }

  private int numberOf(V vertex) {
    checkNotNull(vertex, "a vertex is null");
    return numbers.computeIfAbsent(vertex, added -> numbered.addVertex());
  }
}
