package dev.symtree.core.check;

import dev.symtree.core.Cursor;
import dev.symtree.core.Oracle;
import dev.symtree.core.Tree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** A tree held in memory. Nodes are numbered from the root, 0, and each comes after its parent. */
final class FiniteTree implements Tree {
  private record Node(int parent, int index, int[] children, long invariant, long color) {}

  private final List<Node> nodes = new ArrayList<>();

  /** Adds the child of a node with the given index, or the root if the tree is empty. */
  int add(int parent, int index, int degree, long invariant, long color) {
    if (!nodes.isEmpty()) {
      nodes.get(parent).children()[index] = nodes.size();
    }
    nodes.add(new Node(parent, index, new int[degree], invariant, color));
    return nodes.size() - 1;
  }

  /** Copies a tree, and throws a {@link Fault} for a node of one child or an unstable order. */
  static FiniteTree read(Tree tree) {
    return readUpTo(tree, Integer.MAX_VALUE)
        .orElseThrow(() -> new IllegalArgumentException("the tree is too large to be read whole"));
  }

  /** Like {@link #read}, but empty for a tree of more nodes than given. */
  static Optional<FiniteTree> readUpTo(Tree tree, int maxNodes) {
    FiniteTree copy = new FiniteTree();
    Cursor cursor = tree.newCursor();
    long promised = 1;
    int parent = Oracle.NONE;
    int index = 0;
    do {
      int degree = cursor.degree();
      promised += degree;
      if (promised > maxNodes) {
        return Optional.empty();
      }
      long color = degree == 0 ? cursor.color() : 0;
      int node = copy.add(parent, index, Math.max(0, degree), cursor.invariant(), color);
      requireLegalDegree(degree, () -> copy.path(node));
      parent = node;
      for (index = 0; parent > 0 && index == copy.degree(parent); parent = copy.parent(parent)) {
        index = copy.nodes.get(parent).index() + 1;
        cursor.ascend();
      }
      if (index < copy.degree(parent)) {
        cursor.descend(index);
      }
    } while (index < copy.degree(parent));
    copy.compareBackwards(cursor);
    copy.compareBackwards(tree.newCursor());
    return Optional.of(copy);
  }

  static void requireLegalDegree(int degree, Supplier<String> path) {
    if (degree < 0 || degree == 1) {
      String children = degree == 1 ? "exactly one child" : degree + " children";
      throw new Fault("the node " + path.get() + " has " + children);
    }
  }

  int size() {
    return nodes.size();
  }

  int parent(int node) {
    return nodes.get(node).parent();
  }

  int degree(int node) {
    return nodes.get(node).children().length;
  }

  int child(int node, int index) {
    return nodes.get(node).children()[index];
  }

  long invariant(int node) {
    return nodes.get(node).invariant();
  }

  long color(int leaf) {
    return nodes.get(leaf).color();
  }

  String path(int node) {
    Deque<Integer> path = new ArrayDeque<>();
    for (int at = node; at != 0; at = parent(at)) {
      path.push(nodes.get(at).index());
    }
    return path.toString();
  }

  @Override
  public Cursor newCursor() {
    return new Cursor() {
      private int at;

      @Override
      public int degree() {
        return FiniteTree.this.degree(at);
      }

      @Override
      public void descend(int child) {
        at = child(at, child);
      }

      @Override
      public void ascend() {
        at = parent(at);
      }

      @Override
      public long color() {
        return FiniteTree.this.color(at);
      }

      @Override
      public long invariant() {
        return FiniteTree.this.invariant(at);
      }
    };
  }

  /** Visits every node again, last child first, since order often depends on what came before. */
  private void compareBackwards(Cursor cursor) {
    int node = 0;
    int index = degree(0) - 1;
    requireSame(node, cursor);
    while (node != 0 || index >= 0) {
      if (index >= 0) {
        cursor.descend(index);
        node = child(node, index);
        index = degree(node) - 1;
      } else {
        cursor.ascend();
        index = nodes.get(node).index() - 1;
        node = parent(node);
      }
      requireSame(node, cursor);
    }
  }

  private void requireSame(int node, Cursor cursor) {
    if (cursor.degree() != degree(node)
        || cursor.invariant() != invariant(node)
        || (degree(node) == 0 && cursor.color() != color(node))) {
      throw unstable(path(node));
    }
  }

  static Fault unstable(String path) {
    return new Fault(
        "the child order is not stable: on a second visit, the node "
            + path
            + " shows another degree, invariant or colour");
  }
}
