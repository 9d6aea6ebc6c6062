package dev.symtree.graph;

import static com.google.common.base.Preconditions.checkNotNull;

import dev.symtree.graph.engine.Ints;
import dev.symtree.graph.engine.Structure;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/**
 * Folds a graph's direction, labels, parallel edges and loops into the arc types and colours that
 * the engine knows. Types and colours are ranks among sorted values, so isomorphic graphs get the
 * same ones.
 */
final class Encoder {
  private final Graph graph;
  private final int size;

  /** One entry for each pair of distinct vertices with edges from the first to the second. */
  private final int[] offsets;

  private final int[] targets;

  /** What the edges of each entry look like, from 1. */
  private final int[] bundles;

  /** The bundle of each vertex's loops, or 0. */
  private final int[] loops;

  private Encoder(Graph graph) {
    this.graph = graph;
    size = graph.vertexCount();
    offsets = new int[size + 1];
    targets = new int[graph.targets.length];
    bundles = new int[graph.targets.length];
    loops = new int[size];
  }

  static Structure encode(Graph graph) {
    int[] colors = graph.colorIds == null ? new int[graph.vertexCount()] : graph.colorIds;
    boolean typed = graph.isDirected() || graph.hasEdgeLabels() || graph.hasParallelEdges();
    if (!typed && !graph.hasLoops()) {
      return new Structure(graph.offsets, graph.targets, null, colors, false);
    }
    Encoder encoder = new Encoder(graph);
    encoder.bundle();
    colors = Ints.rankPairs(colors, encoder.loops);
    return graph.isDirected()
        ? encoder.symmetrized(colors)
        : new Structure(
            encoder.offsets, encoder.targets, typed ? encoder.bundles : null, colors, false);
  }

  private void bundle() {
    Map<int[], Integer> parallel = rankParallelBundles();
    int next = 0;
    for (int vertex = 0; vertex < size; vertex++) {
      for (int slot = graph.offsets[vertex], end; slot < graph.offsets[vertex + 1]; slot = end) {
        end = endOfBundle(vertex, slot);
        int bundle =
            end - slot > 1
                ? checkNotNull(parallel.get(labels(slot, end)))
                : 1 + (graph.labelIds == null ? 0 : graph.labelIds[slot]);
        if (graph.targets[slot] == vertex) {
          loops[vertex] = bundle;
        } else {
          targets[next] = graph.targets[slot];
          bundles[next++] = bundle;
        }
      }
      offsets[vertex + 1] = next;
    }
  }

  /** Numbers the lists of labels on parallel edges, after the numbers of single edges. */
  private Map<int[], Integer> rankParallelBundles() {
    Map<int[], Integer> ranks = new TreeMap<>(Arrays::compare);
    for (int vertex = 0; vertex < size && graph.hasParallelEdges(); vertex++) {
      for (int slot = graph.offsets[vertex], end; slot < graph.offsets[vertex + 1]; slot = end) {
        end = endOfBundle(vertex, slot);
        if (end - slot > 1) {
          ranks.put(labels(slot, end), 0);
        }
      }
    }
    int rank = graph.labelValues.size() + 2;
    for (Map.Entry<int[], Integer> entry : ranks.entrySet()) {
      entry.setValue(rank++);
    }
    return ranks;
  }

  private int endOfBundle(int vertex, int slot) {
    int end = slot + 1;
    while (end < graph.offsets[vertex + 1] && graph.targets[end] == graph.targets[slot]) {
      end++;
    }
    return end;
  }

  private int[] labels(int from, int to) {
    return graph.labelIds == null
        ? new int[to - from]
        : Arrays.copyOfRange(graph.labelIds, from, to);
  }

  /** Lists each adjacent pair in both rows, typed by the bundles that go out and come in. */
  private Structure symmetrized(int[] colors) {
    int count = offsets[size];
    int[] sources = new int[count];
    for (int vertex = 0; vertex < size; vertex++) {
      Arrays.fill(sources, offsets[vertex], offsets[vertex + 1], vertex);
    }
    int[] byTarget = Ints.sortedIndices(Arrays.copyOf(targets, count));
    int[] rowOffsets = new int[size + 1];
    int[] neighbors = new int[Math.multiplyExact(2, count)];
    int[] outgoing = new int[neighbors.length];
    int[] incoming = new int[neighbors.length];
    for (int vertex = 0, out = 0, in = 0, next = 0; vertex < size; vertex++) {
      while (true) {
        int to = out < offsets[vertex + 1] ? targets[out] : size;
        int from = in < count && targets[byTarget[in]] == vertex ? sources[byTarget[in]] : size;
        if (to == size && from == size) {
          break;
        }
        neighbors[next] = Math.min(to, from);
        outgoing[next] = to <= from ? bundles[out++] : 0;
        incoming[next++] = from <= to ? bundles[byTarget[in++]] : 0;
      }
      rowOffsets[vertex + 1] = next;
    }
    int arcs = rowOffsets[size];
    int[] types = Ints.rankPairs(Arrays.copyOf(outgoing, arcs), Arrays.copyOf(incoming, arcs));
    return new Structure(rowOffsets, neighbors, types, colors, false);
  }
}
