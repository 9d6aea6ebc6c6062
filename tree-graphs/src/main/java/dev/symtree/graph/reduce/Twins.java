package dev.symtree.graph.reduce;

import dev.symtree.graph.base.IntList;
import dev.symtree.graph.base.Ints;
import dev.symtree.graph.base.Structure;

/** Merges vertices that can be swapped while all others stay. Hashes only propose; rows decide. */
final class Twins {
  private final Structure graph;
  private final long[] rowHash;
  private int[] typeAt = {};

  /** For each vertex, the first of its twins. */
  private int[] leader = {};

  /** For each leader, the type of the arcs among its twins, or 0. */
  private int[] innerType = {};

  private boolean found;

  /** A hash of the sizes and inner types that the merged colours stand for. */
  long meaning;

  Twins(Structure graph) {
    this.graph = graph;
    rowHash = new long[graph.size];
  }

  /** Returns whether there are twins. */
  boolean find() {
    IntList suspects = suspects();
    // Open addressing on the hashes, with each vertex plus one.
    int count = suspects.size();
    int[] byHash = new int[Math.multiplyExact(2, Integer.highestOneBit(count + count / 2 + 1))];
    for (int i = 0; i < count; i++) {
      int vertex = suspects.get(i);
      if ((!found || leader[vertex] == vertex) && !joinsNonAdjacentTwin(vertex, byHash)) {
        gatherAdjacentTwins(vertex);
      }
    }
    return found;
  }

  /**
   * The vertices that may have a twin. Twins have one row, or they have one once each is its own
   * neighbour. With several types of arc it is not known by which, so all are suspects.
   */
  private IntList suspects() {
    Repeats repeats = new Repeats(2 * graph.size);
    for (int vertex = 0; vertex < graph.size; vertex++) {
      rowHash[vertex] = hashRow(vertex);
      repeats.add(rowHash[vertex]);
      repeats.add(closedRowHash(vertex));
    }
    IntList suspects = new IntList();
    for (int vertex = 0; vertex < graph.size; vertex++) {
      if (graph.types != null
          || repeats.mayRepeat(rowHash[vertex])
          || repeats.mayRepeat(closedRowHash(vertex))) {
        suspects.add(vertex);
      }
    }
    return suspects;
  }

  private long closedRowHash(int vertex) {
    return rowHash[vertex] + hashOfArc(vertex, 1);
  }

  private static long hashOfArc(int target, int type) {
    return Ints.mix(target + 1L) * (2L * type + 1);
  }

  private void join(int first, int twin, int typeBetween) {
    if (!found) {
      leader = Ints.identity(graph.size);
      innerType = new int[graph.size];
      found = true;
    }
    leader[twin] = first;
    if (typeBetween != 0) {
      innerType[first] = typeBetween;
    }
  }

  private boolean joinsNonAdjacentTwin(int vertex, int[] byHash) {
    for (int slot = (int) (rowHash[vertex] >>> Integer.SIZE); ; slot++) {
      slot &= byHash.length - 1;
      int other = byHash[slot] - 1;
      if (other < 0) {
        byHash[slot] = vertex + 1;
        return false;
      } else if (rowHash[other] == rowHash[vertex] && areTwins(other, vertex, 0)) {
        join(other, vertex, 0);
        return true;
      }
    }
  }

  private void gatherAdjacentTwins(int vertex) {
    long own = Ints.mix(vertex + 1L);
    for (int slot = graph.offsets[vertex]; slot < graph.offsets[vertex + 1]; slot++) {
      int other = graph.targets[slot];
      int type = graph.type(slot);
      // The hashes first, since the processor can predict that they differ.
      if (rowHash[vertex] - rowHash[other] == (Ints.mix(other + 1L) - own) * (2L * type + 1)
          && other > vertex
          && areTwins(vertex, other, type)) {
        join(vertex, other, type);
      }
    }
  }

  private long hashRow(int vertex) {
    long hash = Ints.mix(~(long) graph.colors[vertex]);
    for (int slot = graph.offsets[vertex]; slot < graph.offsets[vertex + 1]; slot++) {
      hash += hashOfArc(graph.targets[slot], graph.type(slot));
    }
    return hash;
  }

  private boolean areTwins(int first, int second, int typeBetween) {
    typeAt = typeAt.length == 0 ? new int[graph.size] : typeAt;
    graph.markRow(first, typeAt);
    boolean twins =
        graph.colors[first] == graph.colors[second]
            && graph.degree(first) == graph.degree(second)
            && typeAt[second] == typeBetween;
    for (int slot = graph.offsets[second]; twins && slot < graph.offsets[second + 1]; slot++) {
      int target = graph.targets[slot];
      twins = graph.type(slot) == (target == first ? typeBetween : typeAt[target]);
    }
    graph.clearRow(first, typeAt);
    return twins;
  }

  /** The piece with one vertex for each class of twins. */
  Piece merged(Piece piece, Blocks blocks) {
    int[] classSize = new int[graph.size];
    boolean[] gone = new boolean[graph.size];
    int[] byLeader = Ints.sortedIndices(leader);
    IntList equals = new IntList();
    for (int next = 0; next < graph.size; ) {
      int first = byLeader[next];
      equals.clear();
      for (; next < graph.size && leader[byLeader[next]] == first; next++) {
        equals.add(piece.blockOf[byLeader[next]]);
        gone[byLeader[next]] = byLeader[next] != first;
      }
      blocks.mergeEquals(equals);
      classSize[first] = equals.size();
      meaning +=
          Ints.mix(Ints.mix(Ints.pair(equals.size(), innerType[first])) + graph.colors[first]);
    }
    int[] colors = Ints.rankPairs(graph.colors, Ints.rankPairs(classSize, innerType));
    return piece.without(gone, colors, false);
  }
}
