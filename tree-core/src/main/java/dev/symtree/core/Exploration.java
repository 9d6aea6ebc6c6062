package dev.symtree.core;

import com.google.common.collect.ImmutableMap;
import java.util.Map;

/**
 * The part of a tree that a finished search explored. Nodes are numbered from 0, the root, in the
 * order of their discovery. Not thread-safe.
 */
public final class Exploration {
  private final NodeTable nodes;
  private final Navigator navigator;
  private final ImmutableMap<Integer, String> marks;

  Exploration(NodeTable nodes, Navigator navigator, Map<Integer, String> marks) {
    this.nodes = nodes;
    this.navigator = navigator;
    this.marks = ImmutableMap.copyOf(marks);
  }

  /** The number of explored nodes. */
  public int size() {
    return nodes.size();
  }

  /** A node's parent, or {@link Oracle#NONE} for the root. */
  public int parent(int node) {
    return nodes.parent(nodes.explored(node));
  }

  /** Which child of its parent a node is. */
  public int childIndex(int node) {
    return nodes.childIndex(nodes.explored(node));
  }

  /** A node's distance from the root. */
  public int depth(int node) {
    return nodes.depth(nodes.explored(node));
  }

  /** The number of a node's children, explored or not. */
  public int degree(int node) {
    return navigator.degree(node);
  }

  /** A leaf's colour. */
  public long color(int leaf) {
    return navigator.color(leaf);
  }

  /** The nodes that the strategy {@linkplain Oracle#mark marked}, with their labels. */
  public ImmutableMap<Integer, String> marks() {
    return marks;
  }
}
