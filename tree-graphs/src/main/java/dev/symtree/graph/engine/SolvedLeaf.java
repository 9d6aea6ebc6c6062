package dev.symtree.graph.engine;

import static com.google.common.base.Preconditions.checkState;

import dev.symtree.graph.base.Ints;
import dev.symtree.graph.base.Structure;
import dev.symtree.graph.cosets.Solution;
import dev.symtree.graph.group.Perm;
import dev.symtree.graph.group.SchreierSims;

/** What group theory found at a leaf whose cells are small: a numbering, and the leaf's group. */
public final class SolvedLeaf {
  final Numbering numbering;
  private final Structure graph;
  private final Solution solution;

  SolvedLeaf(Structure graph, Solution solution) {
    this.graph = graph;
    this.solution = solution;
    numbering = new Numbering(solution.order(), Ints.inverse(solution.order()));
  }

  int[] base() {
    return solution.base();
  }

  /** Checks each generator, and adds it to a chain that has this leaf's base from some level on. */
  void addGenerators(SchreierSims group, int firstLevel, Runnable budgetCheck) {
    int[] image = Ints.identity(graph.size);
    int[] scratch = new int[graph.size];
    int[] base = solution.base();
    int level = 0;
    for (Perm generator : solution.generators()) {
      budgetCheck.run();
      for (int rank = 0; rank < generator.support(); rank++) {
        image[generator.moved(rank)] = generator.imageOfMoved(rank);
      }
      while (image[base[level]] == base[level]) {
        level++;
      }
      for (int rank = 0; rank < generator.support(); rank++) {
        checkState(
            graph.mapsRow(generator.moved(rank), graph, image, scratch),
            "a generator of a leaf is wrong");
      }
      generator.undoIn(image);
      group.addAt(firstLevel + level, generator);
    }
  }
}
