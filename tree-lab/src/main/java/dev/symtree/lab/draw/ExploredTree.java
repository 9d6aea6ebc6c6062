package dev.symtree.lab.draw;

import com.google.common.primitives.ImmutableIntArray;
import dev.symtree.core.Exploration;
import dev.symtree.core.Oracle;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/** An {@link Exploration} that can be walked downwards. */
public final class ExploredTree {
  private final Exploration nodes;
  private final int[] firstChild;
  private final int[] nextSibling;
  private final int[] sizes;

  ExploredTree(Exploration nodes) {
    this.nodes = nodes;
    firstChild = new int[nodes.size()];
    nextSibling = new int[nodes.size()];
    sizes = new int[nodes.size()];
    Arrays.fill(firstChild, Oracle.NONE);
    Arrays.fill(sizes, 1);
    for (int node = nodes.size() - 1; node > 0; node--) {
      int parent = nodes.parent(node);
      nextSibling[node] = firstChild[parent];
      firstChild[parent] = node;
      sizes[parent] += sizes[node];
    }
  }

  Exploration nodes() {
    return nodes;
  }

  /** The explored children, in the order of their discovery. */
  IntStream children(int node) {
    return IntStream.iterate(firstChild[node], at -> at != Oracle.NONE, at -> nextSibling[at]);
  }

  int unexploredChildren(int node) {
    return nodes.degree(node) - (int) children(node).count();
  }

  /** The explored nodes in a subtree, its root included. */
  int size(int node) {
    return sizes[node];
  }

  /** Whether nothing below a node is unexplored. */
  boolean isExhausted(int top) {
    Deque<Integer> open = new ArrayDeque<>(List.of(top));
    while (!open.isEmpty()) {
      int node = open.pop();
      if (unexploredChildren(node) > 0) {
        return false;
      }
      children(node).forEach(open::push);
    }
    return true;
  }

  /** The explored leaves, the last discovered first. */
  IntStream leaves() {
    return IntStream.iterate(sizes.length - 1, node -> node >= 0, node -> node - 1)
        .filter(node -> sizes[node] == 1 && nodes.degree(node) == 0);
  }

  /** The explored leaf that a path leads to, or {@link Oracle#NONE}. */
  int leafAt(ImmutableIntArray path) {
    int node = 0;
    for (int level = 0; level < path.length() && node != Oracle.NONE; level++) {
      int index = path.get(level);
      node = children(node).filter(c -> nodes.childIndex(c) == index).findAny().orElse(Oracle.NONE);
    }
    return node != Oracle.NONE && nodes.degree(node) == 0 ? node : Oracle.NONE;
  }
}
