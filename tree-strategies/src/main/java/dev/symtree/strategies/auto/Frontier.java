package dev.symtree.strategies.auto;

import com.google.common.primitives.ImmutableIntArray;
import dev.symtree.core.Limit;
import dev.symtree.core.LimitReachedException;
import dev.symtree.core.LongIntMap;
import dev.symtree.core.NodeReader;
import dev.symtree.core.Oracle;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The nodes of one level that one side of a {@link Meeting} still holds. */
final class Frontier {
  /** Stands for the full invariant, with the degree and a leaf's colour. */
  static final int FULL = -1;

  final Oracle tree;
  int[] nodes;

  /** For each node, a hash of the invariants on the way to its parent, or to itself once read. */
  private long[] keys;

  private long[] readKeys = {};

  /** The first child of each known orbit, for each node; null if nothing is known. */
  private int @Nullable [] @Nullable [] orbitLeaders;

  Frontier(Oracle tree, int[] nodes) {
    this.tree = tree;
    this.nodes = nodes;
    this.keys = new long[nodes.length];
  }

  int size() {
    return nodes.length;
  }

  /** How many nodes {@link #takeAllChildren} would leave. */
  long countQuotientChildren() {
    int[][] leaders = tree.automorphismsLearned() == 0 ? null : new int[nodes.length][];
    long count = 0;
    for (int i = 0; i < nodes.length; i++) {
      int children = tree.degree(nodes[i]);
      if (leaders != null) {
        int[] own = leadersOf(tree.orbits(nodes[i]));
        leaders[i] = own.length == children ? null : own;
        children = own.length;
      }
      count += children;
    }
    orbitLeaders = leaders;
    return count;
  }

  void takeAllChildren(long count) {
    if (count > Integer.MAX_VALUE / 2) {
      throw new LimitReachedException(Limit.MEMORY);
    }
    int[] children = new int[(int) count];
    long[] childKeys = new long[children.length];
    for (int i = 0, next = 0; i < nodes.length; i++) {
      int[] leaders = orbitLeaders == null ? null : orbitLeaders[i];
      int taken = leaders == null ? tree.degree(nodes[i]) : leaders.length;
      for (int child = 0; child < taken; child++, next++) {
        children[next] = tree.child(nodes[i], leaders == null ? child : leaders[child]);
        childKeys[next] = keys[i];
      }
    }
    nodes = children;
    keys = childKeys;
  }

  void takeOneChild() {
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = tree.child(nodes[i], 0);
    }
  }

  /** Hashes each node's invariant at a stage into its path's key, and returns the set of those. */
  LongIntMap read(int stage) {
    long[] read = new long[nodes.length];
    tree.readInParallel(nodes.length, (reader, i) -> read[i] = keyOf(reader, i, stage));
    readKeys = read;
    LongIntMap set = new LongIntMap();
    for (long key : read) {
      set.put(key, 0);
    }
    return set;
  }

  /** Keeps the nodes whose last read key the other side has too. */
  void retain(LongIntMap otherKeys, boolean adoptKeys) {
    int kept = 0;
    for (int i = 0; i < nodes.length; i++) {
      if (otherKeys.get(readKeys[i]) != LongIntMap.ABSENT) {
        nodes[kept] = nodes[i];
        keys[kept++] = adoptKeys ? readKeys[i] : keys[i];
      }
    }
    shrinkTo(kept);
  }

  /** Takes the leaves out, and returns them. */
  int[] removeLeaves() {
    ImmutableIntArray.Builder leaves = ImmutableIntArray.builder();
    int kept = 0;
    for (int i = 0; i < nodes.length; i++) {
      if (tree.isLeaf(nodes[i])) {
        leaves.add(nodes[i]);
      } else {
        nodes[kept] = nodes[i];
        keys[kept++] = keys[i];
      }
    }
    shrinkTo(kept);
    return leaves.build().toArray();
  }

  private long keyOf(NodeReader reader, int i, int stage) {
    if (stage != FULL) {
      return combine(keys[i], reader.partialInvariant(nodes[i], stage));
    }
    int degree = reader.degree(nodes[i]);
    long key = combine(combine(keys[i], reader.invariant(nodes[i])), degree);
    return degree == 0 ? combine(key, reader.color(nodes[i])) : key;
  }

  private void shrinkTo(int size) {
    if (size < nodes.length) {
      nodes = Arrays.copyOf(nodes, size);
      keys = Arrays.copyOf(keys, size);
    }
  }

  private static int[] leadersOf(int[] orbits) {
    int count = 0;
    for (int index = 0; index < orbits.length; index++) {
      if (orbits[index] == index) {
        orbits[count++] = index;
      }
    }
    return count == orbits.length ? orbits : Arrays.copyOf(orbits, count);
  }

  static long combine(long key, long value) {
    long mixed = (key + value + 1) * 0x9E3779B97F4A7C15L;
    return mixed ^ (mixed >>> 31);
  }
}
