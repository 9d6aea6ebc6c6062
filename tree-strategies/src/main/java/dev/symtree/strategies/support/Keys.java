package dev.symtree.strategies.support;

import dev.symtree.core.LongIntMap;
import dev.symtree.core.NodeReader;
import dev.symtree.core.Oracle;

/**
 * Hashes that isomorphisms preserve. Different keys prove that nodes differ, and no strategy
 * concludes anything from equal ones, so a collision costs time and never the answer.
 */
public final class Keys {
  /** The path key of the root's parent. */
  public static final long ABOVE_ROOT = 0;

  private Keys() {}

  /** A node's degree and invariant, added to the path key of its parent. */
  public static long ofPath(long parentKey, NodeReader reader, int node) {
    return mix(mix(parentKey, reader.degree(node)), reader.invariant(node));
  }

  /** All that a node shows by itself: degree, invariant and, at a leaf, colour. */
  public static long ofNode(NodeReader reader, int node) {
    long key = ofPath(ABOVE_ROOT, reader, node);
    return reader.isLeaf(node) ? mix(key, reader.color(node)) : key;
  }

  /** {@link #ofNode} for many nodes, on all threads. */
  public static long[] ofNodes(Oracle tree, int[] nodes) {
    long[] keys = new long[nodes.length];
    tree.readInParallel(nodes.length, (reader, i) -> keys[i] = ofNode(reader, nodes[i]));
    return keys;
  }

  /** How often each key occurs. */
  public static LongIntMap counts(long[] keys) {
    LongIntMap counts = new LongIntMap();
    for (long key : keys) {
      counts.put(key, Math.max(0, counts.get(key)) + 1);
    }
    return counts;
  }

  /** Adds a value to a key. */
  public static long mix(long key, long value) {
    long mixed = (key * 0x9E3779B97F4A7C15L + value + 1) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ (mixed >>> 29)) * 0x94D049BB133111EBL;
    return mixed ^ (mixed >>> 32);
  }
}
