package dev.symtree.graph.reduce;

import dev.symtree.graph.base.IntList;
import dev.symtree.graph.base.Ints;
import dev.symtree.graph.group.Factor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The vertices of a graph, gathered into ordered blocks as the reductions merge them. A block is
 * named by its first vertex and only ever grows at its end.
 */
final class Blocks {
  private final int[] next;
  private final int[] last;
  private final int[] length;

  /** Triples of first vertex, block length and count: runs of blocks that may trade places. */
  private final IntList runs = new IntList();

  Blocks(int size) {
    next = new int[size];
    last = Ints.identity(size);
    length = new int[size];
    Arrays.fill(length, 1);
  }

  int size() {
    return next.length;
  }

  void append(int block, int other) {
    next[last[block]] = other;
    last[block] = last[other];
    length[block] += length[other];
  }

  /** Joins interchangeable blocks into the first of them, and returns that. */
  int mergeEquals(IntList equals) {
    int first = equals.get(0);
    if (equals.size() > 1) {
      runs.add(first);
      runs.add(length[first]);
      runs.add(equals.size());
    }
    for (int i = 1; i < equals.size(); i++) {
      append(first, equals.get(i));
    }
    return first;
  }

  boolean hasEquals() {
    return runs.size() > 0;
  }

  /** Writes a block's vertices at a position, and returns the position after them. */
  int write(int block, int[] layout, int position) {
    int end = position + length[block];
    for (int at = position, vertex = block; at < end; at++, vertex = next[vertex]) {
      layout[at] = vertex;
    }
    return end;
  }

  /** The symmetries that merging found, inner ones first, in a layout of all the vertices. */
  List<Factor> factors(int[] layout) {
    List<Factor> factors = new ArrayList<>();
    int[] positionOf = hasEquals() ? Ints.inverse(layout) : layout;
    for (int i = 0; i < runs.size(); i += 3) {
      factors.add(Factor.symmetric(positionOf[runs.get(i)], runs.get(i + 1), runs.get(i + 2)));
    }
    return factors;
  }
}
