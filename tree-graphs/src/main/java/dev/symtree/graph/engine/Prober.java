package dev.symtree.graph.engine;

import java.util.SplittableRandom;

/** Walks single paths of a graph's tree, choosing cells as it goes, and returns them as plans. */
final class Prober {
  private final RefinedGraph source;
  private final Partition partition;
  private final Refiner refiner;
  private final CellSelector selector;
  private final IntList cells = new IntList();
  private final IntList sizes = new IntList();
  private int firstOpen;

  Prober(RefinedGraph source) {
    this.source = source;
    partition = new Partition(source.root);
    refiner = source.newRefiner(partition);
    selector = new CellSelector(source.graph, partition);
  }

  Plan byDefaultRule() {
    while (!partition.isDiscrete()) {
      descend(selector.select(firstOpen()));
    }
    return finish();
  }

  /** Follows a plan for a while, strays from it, and goes on greedily. */
  Plan vary(Plan plan, SplittableRandom random) {
    int kept = random.nextInt(3) == 0 ? 0 : random.nextInt(plan.length() + 1);
    double sizeWeight = 2 * random.nextDouble() - 1;
    double noise = random.nextDouble() * 0.5;
    while (!partition.isDiscrete()) {
      int depth = cells.size();
      int cell = depth < kept ? plan.cellAt(depth, partition) : Plan.NO_CELL;
      descend(cell != Plan.NO_CELL ? cell : pick(sizeWeight, noise, random));
    }
    return finish();
  }

  private int pick(double sizeWeight, double noise, SplittableRandom random) {
    int count = selector.collect(firstOpen());
    int best = 0;
    double bestScore = -1;
    for (int i = 0; i < count; i++) {
      int cell = selector.candidates[i];
      double score =
          (selector.joins(cell) + 0.5)
              * Math.pow(Math.log(partition.cellSize[cell]), sizeWeight)
              * (1 + noise * random.nextDouble());
      if (score > bestScore) {
        best = cell;
        bestScore = score;
      }
    }
    return best;
  }

  private int firstOpen() {
    while (partition.cellSize[firstOpen] == 1) {
      firstOpen++;
    }
    return firstOpen;
  }

  private void descend(int cell) {
    cells.add(cell);
    sizes.add(partition.cellSize[cell]);
    int first = Integer.MAX_VALUE;
    for (int position = cell; position < cell + partition.cellSize[cell]; position++) {
      first = Math.min(first, partition.vertexAt[position]);
    }
    refiner.individualize(first, 0);
    refiner.refine(Long.MAX_VALUE);
  }

  private Plan finish() {
    Plan plan = new Plan(cells.toArray(), sizes.toArray());
    cells.clear();
    sizes.clear();
    firstOpen = 0;
    partition.undoTo(source.root.cellCount);
    return plan;
  }
}
