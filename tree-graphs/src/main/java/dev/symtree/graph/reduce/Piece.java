package dev.symtree.graph.reduce;

import dev.symtree.graph.base.IntList;
import dev.symtree.graph.base.Ints;
import dev.symtree.graph.base.Structure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is left of a graph, or one component of that, with the block behind each vertex. */
final class Piece {
  private static final int BEYOND_CACHE = 200_000;

  /** A core this large is worth a copy with better locality, unless its rows are long anyway. */
  private static final int WORTH_RENUMBERING = 20_000;

  private static final int LONG_ROW = 32;

  final Structure graph;
  final int[] blockOf;

  /** Whether it is known to be connected, and is numbered breadth first. */
  private boolean isInOrder;

  private Piece(Structure graph, int[] blockOf) {
    this.graph = graph;
    this.blockOf = blockOf;
  }

  /**
   * A whole graph. A large one that is nearly a forest is renumbered breadth first, which puts
   * neighbours close in memory for all the passes to come. On denser graphs it does not.
   */
  static Piece of(Structure graph) {
    Piece whole = new Piece(graph, Ints.identity(graph.size));
    if (graph.size < BEYOND_CACHE || graph.arcCount() > 2.5 * graph.size || graph.equitable) {
      return whole;
    }
    return whole.breadthFirst();
  }

  /** The same vertices, with other colours or arcs. */
  Piece with(Structure other) {
    Piece piece = new Piece(other, blockOf);
    piece.isInOrder = isInOrder && other.targets == graph.targets;
    return piece;
  }

  /**
   * The piece on some vertices.
   *
   * @param newIndex for each kept vertex its place in {@code kept}, and -1 for their other
   *     neighbours
   */
  Piece induce(int[] kept, int[] newIndex, int[] colors, boolean equitable) {
    int arcs = 0;
    for (int vertex : kept) {
      arcs += graph.degree(vertex);
    }
    int[] offsets = new int[kept.length + 1];
    int[] targets = new int[arcs];
    int[] types = graph.types == null ? null : new int[arcs];
    int[] keptColors = new int[kept.length];
    int[] keptBlocks = new int[kept.length];
    for (int i = 0; i < kept.length; i++) {
      offsets[i + 1] = copyRow(kept[i], newIndex, targets, types, offsets[i]);
      keptColors[i] = colors[kept[i]];
      keptBlocks[i] = blockOf[kept[i]];
    }
    return new Piece(new Structure(offsets, targets, types, keptColors, equitable), keptBlocks);
  }

  /** The piece without the vertices that are marked as gone. */
  Piece without(boolean[] gone, int[] colors, boolean equitable) {
    int[] newIndex = new int[graph.size];
    IntList kept = new IntList(graph.size);
    for (int vertex = 0; vertex < graph.size; vertex++) {
      newIndex[vertex] = gone[vertex] ? -1 : kept.size();
      if (!gone[vertex]) {
        kept.add(vertex);
      }
    }
    return kept.size() == graph.size ? this : induce(kept.toArray(), newIndex, colors, equitable);
  }

  /** The connected components. */
  List<Piece> components() {
    if (graph.size < WORTH_RENUMBERING || graph.arcCount() / LONG_ROW > graph.size) {
      return componentsAsNumbered();
    }
    Piece renumbered = isInOrder ? this : breadthFirst();
    return renumbered.isInOrder ? List.of(renumbered) : renumbered.componentsAsNumbered();
  }

  /** Renumbers and copies in one pass. */
  private Piece breadthFirst() {
    int components = 0;
    int[] order = new int[graph.size];
    int[] newIndexPlusOne = new int[graph.size];
    int[] offsets = new int[graph.size + 1];
    int[] targets = new int[graph.arcCount()];
    int[] types = graph.types == null ? null : new int[targets.length];
    for (int head = 0, end = 0, unseen = 0, next = 0; head < graph.size; head++) {
      if (head == end) {
        while (newIndexPlusOne[unseen] > 0) {
          unseen++;
        }
        components++;
        order[end] = unseen;
        newIndexPlusOne[unseen] = ++end;
      }
      for (int slot = graph.offsets[order[head]]; slot < graph.offsets[order[head] + 1]; slot++) {
        int target = graph.targets[slot];
        if (newIndexPlusOne[target] == 0) {
          order[end] = target;
          newIndexPlusOne[target] = ++end;
        }
        if (types != null) {
          types[next] = graph.type(slot);
        }
        targets[next++] = newIndexPlusOne[target] - 1;
      }
      offsets[head + 1] = next;
    }
    Structure copy =
        new Structure(offsets, targets, types, Ints.gather(graph.colors, order), graph.equitable);
    Piece piece = new Piece(copy, Ints.gather(blockOf, order));
    piece.isInOrder = components == 1;
    return piece;
  }

  private List<Piece> componentsAsNumbered() {
    List<Piece> components = new ArrayList<>();
    int[] newIndex = new int[graph.size];
    Arrays.fill(newIndex, -1);
    int[] queue = new int[graph.size + 1];
    for (int start = 0; start < graph.size; start++) {
      if (newIndex[start] < 0) {
        int size = search(start, newIndex, queue);
        components.add(
            size == graph.size
                ? this
                : induce(Arrays.copyOf(queue, size), newIndex, graph.colors, true));
      }
    }
    return components;
  }

  /**
   * All that colour refinement can tell about a component: two components that share one colour
   * have all colours in the same proportions.
   */
  long signature() {
    int least = Integer.MAX_VALUE;
    for (int color : graph.colors) {
      least = Math.min(least, color);
    }
    return Ints.pair(least, graph.size);
  }

  /** Lists a component breadth first, and returns its size. */
  private int search(int start, int[] newIndex, int[] queue) {
    queue[0] = start;
    newIndex[start] = 0;
    int size = 1;
    for (int head = 0; head < size && size < graph.size; head++) {
      for (int slot = graph.offsets[queue[head]]; slot < graph.offsets[queue[head] + 1]; slot++) {
        int target = graph.targets[slot];
        // All ones if the target is new, which no branch could predict.
        int unseen = newIndex[target] >> 31;
        newIndex[target] += (size + 1) & unseen;
        queue[size] = target;
        size -= unseen;
      }
    }
    return size;
  }

  private int copyRow(int vertex, int[] newIndex, int[] targets, int @Nullable [] types, int at) {
    int next = at;
    for (int slot = graph.offsets[vertex]; slot < graph.offsets[vertex + 1]; slot++) {
      int target = newIndex[graph.targets[slot]];
      if (target >= 0) {
        if (types != null) {
          types[next] = graph.type(slot);
        }
        targets[next++] = target;
      }
    }
    return next;
  }
}
