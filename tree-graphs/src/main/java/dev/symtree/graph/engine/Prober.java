package dev.symtree.graph.engine;

import java.util.BitSet;
import java.util.SplittableRandom;

/** Walks single paths of a graph's tree, choosing cells as it goes, and returns them as plans. */
final class Prober {
  /** How much a cell's size counts beside its joins, in the first probes that start afresh. */
  private static final double[] SIZE_WEIGHTS = {0, 1, -1};

  static final int RULES = SIZE_WEIGHTS.length;

  /** When a path is mended, so many of the best-joined cells are tried out at each step. */
  private static final int TRIALS = 4;

  private static final int MAX_DROPPED = 3;

  private final RefinedGraph source;
  private final Partition partition;
  private final Refiner refiner;
  private final CellSelector selector;
  private final IntList cells = new IntList();
  private final IntList sizes = new IntList();
  private final IntList vertices = new IntList();

  /** The binary logarithm of the product of the sizes so far. */
  private double bits;

  Prober(RefinedGraph source) {
    this.source = source;
    partition = new Partition(source.root);
    refiner = source.newRefiner(partition);
    selector = new CellSelector(source.graph, partition);
  }

  Plan byDefaultRule() {
    while (!partition.isDiscrete()) {
      descend(selector.select(cells.size()));
    }
    return finish();
  }

  /** Another plan. The first few follow other rules; later ones change a good plan a little. */
  Plan vary(Plan plan, int number, SplittableRandom random) {
    if (number < SIZE_WEIGHTS.length) {
      while (!partition.isDiscrete()) {
        descendInSteps(bestCells(SIZE_WEIGHTS[number], 1, random)[0]);
      }
      return finish();
    }
    // Whether a set of vertices makes the partition discrete does not depend on their order. So
    // moving one to the front may leave another idle, and leaving some out may open a shorter way.
    int[] path = plan.vertices.clone();
    for (int swaps = random.nextInt(3); swaps > 0; swaps--) {
      int a = random.nextInt(path.length);
      int b = random.nextInt(path.length);
      int vertex = path[a];
      path[a] = path[b];
      path[b] = vertex;
    }
    for (int dropped = 1 + random.nextInt(MAX_DROPPED); dropped > 0; dropped--) {
      path[random.nextInt(path.length)] = -1;
    }
    for (int vertex : path) {
      if (vertex >= 0 && partition.cellSize[partition.cellOf[vertex]] > 1) {
        descend(partition.cellOf[vertex]);
      }
    }
    double sizeWeight = 2 * random.nextDouble() - 1;
    while (!partition.isDiscrete() && bits < plan.price - 0.5) {
      descendBest(bestCells(sizeWeight, TRIALS, random));
    }
    boolean complete = partition.isDiscrete();
    Plan varied = finish();
    return complete ? varied : plan;
  }

  /**
   * The same vertices in an order that finishes each independent part of the graph before the next.
   * Otherwise a search would carry the open choices of all parts at once.
   */
  Plan partByPart(Plan plan) {
    while (!partition.isDiscrete()) {
      int count = selector.collect(cells.size());
      BitSet part = new BitSet();
      for (int i = 0; i < count; i++) {
        part.set(selector.candidates[i]);
      }
      int next = 0;
      while (next < plan.vertices.length && !part.get(partition.cellOf[plan.vertices[next]])) {
        next++;
      }
      descend(
          next < plan.vertices.length
              ? partition.cellOf[plan.vertices[next]]
              : selector.select(cells.size()));
    }
    return finish();
  }

  /** The cells with the best scores, after some noise. */
  private int[] bestCells(double sizeWeight, int wanted, SplittableRandom random) {
    int count = selector.collect(cells.size());
    int[] best = new int[Math.min(wanted, count)];
    double[] scores = new double[best.length];
    double noise = wanted == 1 ? 0 : 0.5;
    for (int i = 0; i < count; i++) {
      int cell = selector.candidates[i];
      int extraBits = 31 - Integer.numberOfLeadingZeros(partition.cellSize[cell] - 1);
      double weight = 1 + Math.abs(sizeWeight) * extraBits;
      double bias = sizeWeight >= 0 ? weight : 1 / weight;
      double score = (selector.joins[i] + 0.5) * bias * (1 + noise * random.nextDouble());
      int at = best.length;
      for (; at > 0 && score > scores[at - 1]; at--) {
        if (at < best.length) {
          best[at] = best[at - 1];
          scores[at] = scores[at - 1];
        }
      }
      if (at < best.length) {
        best[at] = cell;
        scores[at] = score;
      }
    }
    return best;
  }

  /** Takes the cell that yields the most new cells for each bit of branching. */
  private void descendBest(int[] candidates) {
    int before = partition.cellCount;
    int best = candidates[0];
    double bestYield = 0;
    for (int cell : candidates) {
      int size = partition.cellSize[cell];
      int vertex = individualizeFirst(cell);
      if (partition.isDiscrete() && size == 2) {
        note(cell, size, vertex);
        return;
      }
      double yield = (partition.cellCount - before) / StrictMath.log(size);
      partition.undoTo(before);
      if (yield > bestYield) {
        best = cell;
        bestYield = yield;
      }
    }
    descendInSteps(best);
  }

  /**
   * If each vertex of a wide cell has exactly one neighbour in a smaller cell, choosing that
   * neighbour first makes two narrow levels out of one wide level, with as many leaves.
   */
  private void descendInSteps(int cell) {
    int size = partition.cellSize[cell];
    int base = size > Plan.WIDE ? selector.baseOfFibres(cell) : Plan.NO_CELL;
    if (base == Plan.NO_CELL) {
      descend(cell);
      return;
    }
    Structure graph = source.graph;
    int slot = graph.offsets[descend(base)];
    while (partition.positionOf[graph.targets[slot]] < cell
        || partition.positionOf[graph.targets[slot]] >= cell + size) {
      slot++;
    }
    int fibre = partition.cellOf[graph.targets[slot]];
    if (partition.cellSize[fibre] > 1) {
      descend(fibre);
    }
  }

  private int descend(int cell) {
    int size = partition.cellSize[cell];
    int vertex = individualizeFirst(cell);
    note(cell, size, vertex);
    return vertex;
  }

  private void note(int cell, int size, int vertex) {
    cells.add(cell);
    sizes.add(size);
    vertices.add(vertex);
    bits += StrictMath.log(size) / StrictMath.log(2);
  }

  /** Takes child 0, so that a plan fits the path that most strategies try first. */
  private int individualizeFirst(int cell) {
    int first = Integer.MAX_VALUE;
    for (int position = cell; position < cell + partition.cellSize[cell]; position++) {
      first = Math.min(first, partition.vertexAt[position]);
    }
    refiner.individualize(first, 0);
    refiner.refine(Long.MAX_VALUE);
    return first;
  }

  private Plan finish() {
    Plan plan = new Plan(cells.toArray(), sizes.toArray(), vertices.toArray());
    cells.clear();
    sizes.clear();
    vertices.clear();
    bits = 0;
    partition.undoTo(source.root.cellCount);
    return plan;
  }
}
