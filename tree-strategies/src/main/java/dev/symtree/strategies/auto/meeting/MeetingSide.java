package dev.symtree.strategies.auto.meeting;

import com.google.common.primitives.ImmutableIntArray;
import dev.symtree.core.Limit;
import dev.symtree.core.LimitReachedException;
import dev.symtree.core.Oracle;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The nodes of one level that one side of a {@link Meeting} still holds. */
final class MeetingSide {
  final Oracle tree;
  int[] nodes;

  /** For each node, a hash of the invariants on the way to its parent, or to itself once read. */
  long[] keys;

  /** The first child of each known orbit, for each node; null if nothing is known. */
  private int @Nullable [] @Nullable [] orbitLeaders;

  MeetingSide(Oracle tree, int[] nodes) {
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

  /** Keeps the nodes whose new key is not 0. */
  void retain(long[] newKeys, boolean adoptKeys) {
    int kept = 0;
    for (int i = 0; i < nodes.length; i++) {
      if (newKeys[i] != 0) {
        nodes[kept] = nodes[i];
        keys[kept++] = adoptKeys ? newKeys[i] : keys[i];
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
}
