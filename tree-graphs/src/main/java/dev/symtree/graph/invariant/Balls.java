package dev.symtree.graph.invariant;

import dev.symtree.graph.base.Ints;
import dev.symtree.graph.base.Structure;
import java.util.Arrays;

/**
 * Finds short cycles in sparse graphs: hashes the breadth-first layers around each vertex of a
 * large cell, by their sizes and the arcs within them. Only whole layers are scanned, so the order
 * of a row has no effect.
 */
public final class Balls implements RootInvariant {
  private static final int STEPS_PER_ARC = 2;
  private static final int VERTICES_PER_CHECK = 1024;

  private static final int BEYOND_CACHE = 500_000;
  private static final int CLUSTER = 256;

  private final int maxArcs;
  private final int minSize;

  /** Scans at most so many arcs around a vertex, in graphs from some size on. */
  public Balls(int maxArcs, int minSize) {
    this.maxArcs = maxArcs;
    this.minSize = minSize;
  }

  @Override
  public long price(Structure graph) {
    if (Shapes.isThin(graph) || graph.size < minSize) {
      return NOT_APPLICABLE;
    }
    int[] cellSizes = Shapes.cellSizes(graph);
    long centres = 0;
    for (int vertex = 0; vertex < graph.size; vertex++) {
      centres += isCentre(graph, cellSizes, vertex) ? 1 : 0;
    }
    return centres == 0 ? NOT_APPLICABLE : centres * maxArcs * STEPS_PER_ARC;
  }

  @Override
  public long[] values(Structure graph, Runnable budgetCheck) {
    int[] cellSizes = Shapes.cellSizes(graph);
    long[] values = new long[graph.size];
    Scan scan = new Scan(graph, maxArcs);
    int[] order = graph.size < BEYOND_CACHE ? Ints.identity(graph.size) : inClusters(graph);
    for (int i = 0; i < graph.size; i++) {
      if (i % VERTICES_PER_CHECK == VERTICES_PER_CHECK - 1) {
        budgetCheck.run();
      }
      if (isCentre(graph, cellSizes, order[i])) {
        values[order[i]] = scan.around(order[i]);
      }
    }
    return values;
  }

  @Override
  public boolean agreesOn(int[] sample, Structure graph) {
    Scan scan = new Scan(graph, maxArcs);
    long first = scan.around(sample[0]);
    for (int i = 1; i < sample.length; i++) {
      if (scan.around(sample[i]) != first) {
        return false;
      }
    }
    return true;
  }

  /** All vertices, in runs that lie close together, so that their balls meet in the cache. */
  private static int[] inClusters(Structure graph) {
    int[] order = new int[graph.size];
    boolean[] isListed = new boolean[graph.size];
    for (int seed = 0, end = 0; end < graph.size; seed++) {
      if (isListed[seed]) {
        continue;
      }
      int first = end;
      isListed[seed] = true;
      order[end++] = seed;
      for (int head = first; head < end && end - first < CLUSTER; head++) {
        for (int slot = graph.offsets[order[head]]; slot < graph.offsets[order[head] + 1]; slot++) {
          if (!isListed[graph.targets[slot]]) {
            isListed[graph.targets[slot]] = true;
            order[end++] = graph.targets[slot];
          }
        }
      }
    }
    return order;
  }

  /** No cycle shows before the second layer, which is unlikely to fit around a high degree. */
  private boolean isCentre(Structure graph, int[] cellSizes, int vertex) {
    long degree = graph.degree(vertex);
    return cellSizes[vertex] >= Shapes.LARGE_CELL && degree * (degree + 1) <= maxArcs;
  }

  private static final class Scan {
    private final int[] offsets;
    private final int[] targets;
    private final int maxArcs;
    private final int[] queue;

    /** Layers are numbered on from one ball to the next, so that nothing needs clearing. */
    private final int[] layerOf;

    private int lastLayer;

    Scan(Structure graph, int maxArcs) {
      offsets = graph.offsets;
      targets = graph.targets;
      this.maxArcs = maxArcs;
      queue = new int[Math.min(maxArcs, graph.size) + 2];
      layerOf = new int[graph.size];
    }

    long around(int centre) {
      if (lastLayer > Integer.MAX_VALUE - queue.length) {
        Arrays.fill(layerOf, 0);
        lastLayer = 0;
      }
      int first = lastLayer + 1;
      int layer = first;
      layerOf[centre] = first;
      queue[0] = centre;
      long hash = 0;
      int head = 0;
      int tail = 1;
      int arcsLeft = maxArcs;
      while (head < tail) {
        int end = tail;
        for (int i = head; i < end && arcsLeft >= 0; i++) {
          arcsLeft -= offsets[queue[i] + 1] - offsets[queue[i]];
        }
        if (arcsLeft < 0) {
          break;
        }
        int within = 0;
        for (; head < end; head++) {
          int vertex = queue[head];
          for (int slot = offsets[vertex], stop = offsets[vertex + 1]; slot < stop; slot++) {
            // Without branches, which the way back to the centre would make unpredictable.
            int target = targets[slot];
            int known = layerOf[target];
            int unseen = (known - first) >> 31;
            layerOf[target] = known + ((layer + 1 - known) & unseen);
            queue[tail] = target;
            tail -= unseen;
            within += ((known ^ layer) - 1) >>> 31;
          }
        }
        layer++;
        hash = Ints.mix(hash + Ints.pair(tail, within)) + arcsLeft;
      }
      lastLayer = layer;
      return hash;
    }
  }
}
