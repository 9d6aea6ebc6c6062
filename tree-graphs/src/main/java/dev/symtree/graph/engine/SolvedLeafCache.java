package dev.symtree.graph.engine;

import com.google.common.primitives.ImmutableIntArray;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The latest solved leaves of a graph, since a leaf is asked about by several cursors. */
final class SolvedLeafCache {
  private static final int MAX_VERTICES = 1 << 21;
  private static final int MIN_LEAVES = 4;

  private final int capacity;
  private final Map<ImmutableIntArray, SolvedLeaf> byPath = new LinkedHashMap<>();

  SolvedLeafCache(int vertices) {
    capacity = Math.max(MIN_LEAVES, MAX_VERTICES / (vertices + 1));
  }

  /** The solution at the end of these individualized vertices, if it is still known. */
  synchronized @Nullable SolvedLeaf get(ImmutableIntArray path) {
    return byPath.get(path);
  }

  synchronized void put(ImmutableIntArray path, SolvedLeaf solution) {
    if (byPath.size() == capacity) {
      byPath.remove(byPath.keySet().iterator().next());
    }
    byPath.put(path, solution);
  }

  synchronized boolean isEmpty() {
    return byPath.isEmpty();
  }
}
