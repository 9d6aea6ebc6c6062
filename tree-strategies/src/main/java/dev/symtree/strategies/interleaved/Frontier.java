package dev.symtree.strategies.interleaved;

import dev.symtree.core.LongIntMap;
import dev.symtree.core.NodeReader;
import dev.symtree.core.Oracle;
import dev.symtree.strategies.support.Descent;
import dev.symtree.strategies.support.Keys;
import dev.symtree.strategies.support.PathFilter;
import dev.symtree.strategies.support.Quotient;
import dev.symtree.strategies.support.SeenLeaves;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.LongFunction;

/**
 * The nodes that one side holds on the current level. They stay in the order of the tree, so that a
 * cursor passes over them by the shortest way.
 */
final class Frontier {
  /** What a node takes to the next level. */
  enum Role {
    NO_CHILD,
    ONE_CHILD,
    ALL_CHILDREN
  }

  private final Quotient quotient;
  private final Oracle tree;
  private final Descent descent;
  private int[] nodes;

  /** Each node's path key; from {@link #advance} until it has been read, that of its parent. */
  private long[] keys;

  /** The positions of the nodes that were taken as the one child. */
  private final BitSet chosen = new BitSet();

  private int size = 1;

  /** The root alone. */
  Frontier(Quotient quotient, Descent descent) {
    this.quotient = quotient;
    this.tree = quotient.tree();
    this.descent = descent;
    this.nodes = new int[] {tree.root()};
    this.keys = new long[] {Keys.ofPath(Keys.ABOVE_ROOT, tree, tree.root())};
  }

  boolean isEmpty() {
    return size == 0;
  }

  LongIntMap countByKey() {
    return Keys.counts(Arrays.copyOf(keys, size));
  }

  /** Hands over the leaves, and in a quotient drops the nodes that are equivalent to others. */
  void settle(SeenLeaves seen) {
    retain(i -> !seen.addLeavesAmong(tree, nodes[i]));
    if (quotient.learns()) {
      int[] standIns = quotient.standIns(Arrays.copyOf(nodes, size));
      retain(i -> standIns[i] == i);
    }
  }

  /** Replaces each node by the children that its key entitles it to. */
  void advance(LongFunction<Role> roleOfKey) {
    int[] parents = nodes;
    long[] parentKeys = keys;
    int parentCount = size;
    nodes = new int[parentCount];
    keys = new long[parentCount];
    size = 0;
    chosen.clear();
    for (int i = 0; i < parentCount; i++) {
      Role role = roleOfKey.apply(parentKeys[i]);
      if (role == Role.ONE_CHILD) {
        chosen.set(size);
        add(descent.child(tree, parents[i]), parentKeys[i]);
      } else if (role == Role.ALL_CHILDREN) {
        for (int child : tree.quotientChildren(parents[i])) {
          add(child, parentKeys[i]);
        }
      }
    }
  }

  /** Reads the chosen children, and lets the filter admit their images. */
  void readChoices(PathFilter choices) {
    int[] positions = new int[chosen.cardinality()];
    for (int i = 0, at = -1; i < positions.length; i++) {
      at = chosen.nextSetBit(at + 1);
      positions[i] = at;
    }
    long[][] traces = new long[positions.length][];
    tree.readInParallel(
        positions.length,
        (reader, i) -> {
          traces[i] = PathFilter.trace(keys[positions[i]], reader, nodes[positions[i]]);
          read(reader, positions[i]);
        });
    for (long[] trace : traces) {
      choices.add(trace);
    }
  }

  /** Reads the other children, and drops each as soon as it differs from all choices. */
  void keepPossibleImages(PathFilter choices) {
    boolean[] admitted = new boolean[size];
    tree.readInParallel(
        size,
        (reader, i) -> {
          if (!chosen.get(i) && choices.admits(keys[i], reader, nodes[i])) {
            admitted[i] = true;
            read(reader, i);
          }
        });
    retain(i -> admitted[i] || chosen.get(i));
  }

  private void read(NodeReader reader, int position) {
    int node = nodes[position];
    keys[position] = Keys.ofPath(keys[position], reader, node);
    if (reader.isLeaf(node)) {
      // The oracle remembers the colour, and the cursor is here now.
      reader.color(node);
    }
  }

  private void add(int node, long key) {
    if (size == nodes.length) {
      nodes = Arrays.copyOf(nodes, 2 * size);
      keys = Arrays.copyOf(keys, 2 * size);
    }
    nodes[size] = node;
    keys[size++] = key;
  }

  private void retain(IntPredicate position) {
    int count = 0;
    for (int i = 0; i < size; i++) {
      if (position.test(i)) {
        nodes[count] = nodes[i];
        keys[count++] = keys[i];
      }
    }
    size = count;
  }
}
