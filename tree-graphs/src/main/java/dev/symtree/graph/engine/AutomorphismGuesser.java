package dev.symtree.graph.engine;

import dev.symtree.graph.group.Perm;
import org.jspecify.annotations.Nullable;

/**
 * Reads an automorphism off the cells in which two nodes differ. The work is proportional to what
 * changed since their paths parted, not to the graph. For two leaves the guess is the only
 * candidate.
 */
final class AutomorphismGuesser {
  private final Structure graph;
  private final int[] image;
  private final int[] preimage;
  private final int[] scratch;
  private final IntList moved = new IntList();

  AutomorphismGuesser(Structure graph) {
    this.graph = graph;
    image = Ints.identity(graph.size);
    preimage = Ints.identity(graph.size);
    scratch = new int[graph.size];
  }

  /** A checked automorphism that maps one node to another of the same depth, or null. */
  @Nullable Perm guess(IrCursor from, IrCursor to) {
    int parting = 0;
    while (parting < from.depth() && from.vertexBelow(parting) == to.vertexBelow(parting)) {
      parting++;
    }
    if (parting < from.depth()) {
      pairSingletons(from.settledPartition(), to.settledPartition(), to.cellsAt(parting));
      closeChains();
    }
    Perm guess = mapsPath(from, to) && keepsArcs() ? Perm.of(image, moved.toArray()) : null;
    for (int i = 0; i < moved.size(); i++) {
      image[moved.get(i)] = moved.get(i);
      preimage[moved.get(i)] = moved.get(i);
    }
    moved.clear();
    return guess;
  }

  private void pairSingletons(Partition from, Partition to, int firstCut) {
    for (int cut = firstCut; cut < to.cellCount; cut++) {
      pair(from, to, to.createdCell[cut]);
      pair(from, to, to.cutFrom[cut]);
    }
  }

  private void pair(Partition from, Partition to, int cell) {
    int source = from.vertexAt[cell];
    int target = to.vertexAt[cell];
    if (to.cellSize[cell] == 1 && source != target && image[source] == source) {
      image[source] = target;
      preimage[target] = source;
      moved.add(source);
    }
  }

  /** Turns each open chain a, b, ..., z of the partial map into a cycle, by sending z to a. */
  private void closeChains() {
    for (int i = 0, paired = moved.size(); i < paired; i++) {
      int start = moved.get(i);
      if (preimage[start] == start) {
        int end = start;
        while (image[end] != end) {
          end = image[end];
        }
        image[end] = start;
        preimage[start] = end;
        moved.add(end);
      }
    }
  }

  private boolean mapsPath(IrCursor from, IrCursor to) {
    for (int level = 0; level < from.depth(); level++) {
      if (image[from.vertexBelow(level)] != to.vertexBelow(level)) {
        return false;
      }
    }
    return true;
  }

  /** Rows are symmetric, so those of the moved vertices hold every arc that could break. */
  private boolean keepsArcs() {
    for (int i = 0; i < moved.size(); i++) {
      if (!graph.mapsRow(moved.get(i), graph, image, scratch)) {
        return false;
      }
    }
    return true;
  }
}
