package dev.symtree.graph.engine;

import dev.symtree.graph.base.Ints;
import dev.symtree.graph.base.Structure;
import org.jspecify.annotations.Nullable;

/** A graph with its refined root partition: what all its trees and cursors share. Thread-safe. */
final class RefinedGraph {
  final Structure graph;
  final TreeRules rules;
  final @Nullable BitMatrix matrix;
  final SolvedLeafCache solutions;
  final Partition root;
  final Runnable budgetCheck;

  /** A hash of the root's cells, their colours and their degrees. */
  final long rootInvariant;

  /** Memory for the next refiner, unless another is using it. */
  private @Nullable RefinerMemory spare;

  RefinedGraph(Structure graph, TreeRules rules, Runnable budgetCheck) {
    this.rules = rules;
    solutions = new SolvedLeafCache(graph.size);
    this.graph = graph;
    this.budgetCheck = budgetCheck;
    matrix = BitMatrix.ifWorthwhile(graph);
    root = Refiner.refineColors(graph, budgetCheck);
    long hash = graph.size;
    for (int cell = 0; cell < graph.size; cell += root.cellSize[cell]) {
      int vertex = root.vertexAt[cell];
      hash = Ints.mix(hash + Ints.pair(graph.colors[vertex], root.cellSize[cell]));
      hash = Ints.mix(hash + graph.degree(vertex));
    }
    rootInvariant = hash;
  }

  synchronized void lend(RefinerMemory memory) {
    spare = memory;
  }

  synchronized Refiner newRefiner(Partition partition) {
    RefinerMemory memory =
        spare != null && spare.canServe(graph.size) ? spare : new RefinerMemory(graph.size);
    memory.isInUse = true;
    return new Refiner(graph, matrix, partition, rules.stages().workOfACut(), memory, budgetCheck);
  }
}
