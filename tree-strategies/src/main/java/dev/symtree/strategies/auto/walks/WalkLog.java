package dev.symtree.strategies.auto.walks;

import dev.symtree.core.LongIntMap;
import dev.symtree.core.Oracle;
import dev.symtree.core.Probe;
import java.util.Arrays;
import java.util.BitSet;

/** One side of {@link Walks}: where each round's walk has got to, and the colours seen. */
final class WalkLog {
  final Oracle tree;
  private final int start;
  private final LongIntMap leafByColor = new LongIntMap();
  private final BitSet unfinished = new BitSet();
  private final BitSet wanted = new BitSet();
  private int[] lastNodes = new int[16];
  private long[] invariants = new long[16];
  private int rounds;
  private long totalSteps;

  WalkLog(Oracle tree, int start) {
    this.tree = tree;
    this.start = start;
  }

  /** Stores a leaf if its colour is new. Otherwise returns the earlier leaf of that colour. */
  int record(int leaf) {
    return leafByColor.putIfAbsent(tree.color(leaf), leaf);
  }

  int find(long color) {
    return leafByColor.get(color);
  }

  int colors() {
    return leafByColor.size();
  }

  long totalSteps() {
    return totalSteps;
  }

  long invariant(int round) {
    return invariants[round];
  }

  /** Takes more walks, of so many steps or, for 0, to their leaves. */
  void walk(int count, int steps, int stage) {
    if (rounds + count > lastNodes.length) {
      lastNodes = Arrays.copyOf(lastNodes, 2 * (rounds + count));
      invariants = Arrays.copyOf(invariants, lastNodes.length);
    }
    if (steps == 0) {
      System.arraycopy(tree.randomLeaves(start, count), 0, lastNodes, rounds, count);
    } else {
      Probe[] probes = tree.randomProbes(start, count, steps, stage);
      for (int i = 0; i < count; i++) {
        lastNodes[rounds + i] = probes[i].node();
        invariants[rounds + i] = probes[i].invariant();
      }
      unfinished.set(rounds, rounds + count);
    }
    for (int end = rounds + count; rounds < end; rounds++) {
      totalSteps += stepsTo(lastNodes[rounds]);
    }
  }

  /** The leaves from a round on, with {@link Oracle#NONE} for walks that stopped early. */
  int[] leavesFrom(int first) {
    int[] leaves = new int[rounds - first];
    for (int round = first; round < rounds; round++) {
      leaves[round - first] = unfinished.get(round) ? Oracle.NONE : lastNodes[round];
    }
    return leaves;
  }

  void wantLeaf(int round) {
    wanted.set(round, unfinished.get(round));
  }

  /**
   * Finishes the wanted walks, and returns their number. Those before a round are recorded here:
   * they were alone in their batch, so their colours are new.
   */
  int finishWanted(int firstUnrecorded) {
    int[] chosen = new int[wanted.cardinality()];
    int[] starts = new int[chosen.length];
    for (int i = 0; i < chosen.length; i++) {
      chosen[i] = wanted.nextSetBit(i == 0 ? 0 : chosen[i - 1] + 1);
      starts[i] = lastNodes[chosen[i]];
    }
    int[] leaves = tree.randomLeaves(starts);
    for (int i = 0; i < chosen.length; i++) {
      lastNodes[chosen[i]] = leaves[i];
      if (chosen[i] < firstUnrecorded) {
        record(leaves[i]);
      }
    }
    unfinished.andNot(wanted);
    wanted.clear();
    return chosen.length;
  }

  /** Reads each walk's invariant anew, as if it had stopped here. */
  void reread(int steps, int stage) {
    int[] nodes = nodesAfter(steps);
    tree.readInParallel(
        rounds,
        (reader, round) -> invariants[round] = reader.partialInvariant(nodes[round], stage));
  }

  int[] lengths() {
    int[] lengths = new int[rounds];
    for (int round = 0; round < rounds; round++) {
      lengths[round] = stepsTo(lastNodes[round]);
    }
    return lengths;
  }

  /** Where each walk was after so many steps, or where it ended before. */
  int[] nodesAfter(int steps) {
    int[] nodes = Arrays.copyOf(lastNodes, rounds);
    for (int round = 0; round < rounds; round++) {
      while (stepsTo(nodes[round]) > steps) {
        nodes[round] = tree.parent(nodes[round]);
      }
    }
    return nodes;
  }

  private int stepsTo(int node) {
    return tree.depth(node) - tree.depth(start);
  }
}
