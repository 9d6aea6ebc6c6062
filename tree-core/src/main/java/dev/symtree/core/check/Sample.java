package dev.symtree.core.check;

import dev.symtree.core.Oracle;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A tree that keeps the axiom by construction, as an unordered value: siblings are either the same
 * object or share no colour.
 *
 * @param label a leaf's colour, or an inner node's invariant
 */
record Sample(long label, List<Sample> children) {
  private static final int MAX_PRINTED_NODES = 60;

  static Sample leaf(long color) {
    return new Sample(color, List.of());
  }

  /** The tree with its children in random order, and with {@code shift} added to each colour. */
  FiniteTree toTree(long shift, long seed) {
    record Pending(Sample sample, int parent, int index) {}
    FiniteTree tree = new FiniteTree();
    Random random = new Random(seed);
    Deque<Pending> queue = new ArrayDeque<>(List.of(new Pending(this, Oracle.NONE, 0)));
    while (!queue.isEmpty()) {
      Pending next = queue.remove();
      List<Sample> below = new ArrayList<>(next.sample().children());
      long value = next.sample().label();
      int node =
          below.isEmpty()
              ? tree.add(next.parent(), next.index(), 0, 0, value + shift)
              : tree.add(next.parent(), next.index(), below.size(), value, 0);
      Collections.shuffle(below, random);
      for (int index = 0; index < below.size(); index++) {
        queue.add(new Pending(below.get(index), node, index));
      }
    }
    return tree;
  }

  /**
   * A small tree as the root of the JSON form, which the command line reads; a large one in words.
   */
  static String describe(FiniteTree tree, String kind) {
    return tree.size() <= MAX_PRINTED_NODES
        ? nested(tree, 0)
        : String.format("%s of %s nodes", kind, tree.size());
  }

  private static String nested(FiniteTree tree, int node) {
    if (tree.degree(node) == 0) {
      return Long.toString(tree.color(node));
    }
    String children =
        IntStream.range(0, tree.degree(node))
            .mapToObj(index -> nested(tree, tree.child(node, index)))
            .collect(Collectors.joining(",", "[", "]"));
    return tree.invariant(node) == 0
        ? children
        : "{\"invariant\":" + tree.invariant(node) + ",\"children\":" + children + "}";
  }
}
