package dev.symtree.graph.cosets;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A cell that is not small. It is determined once its vertices differ in their arcs to its parents.
 * A labelling of its roots, the small cells at the ends of all chains of parents, then labels it.
 */
final class LargeCell implements Comparable<LargeCell> {
  /**
   * The arcs from a large cell to another cell, or to itself.
   *
   * @param large the other cell, unless it is small
   * @param roots the roots of both cells, in rising order; a small cell is its own root
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Join(LargeCell owner, int other, @Nullable LargeCell large, int[] arcs, int[] roots) {}

  final int position;
  final int size;

  /** The round in which it was determined, from 1; until then 0. */
  int round;

  /** Its place among all large cells, once they are sorted. */
  int index;

  int[] roots = new int[0];

  /** The joins that it owns, in their order. Those to its parents are first. */
  final List<Join> joins = new ArrayList<>();

  int parentCount;

  LargeCell(int position, int size) {
    this.position = position;
    this.size = size;
  }

  @Override
  public int compareTo(LargeCell other) {
    return round != other.round
        ? Integer.compare(round, other.round)
        : Integer.compare(position, other.position);
  }
}
