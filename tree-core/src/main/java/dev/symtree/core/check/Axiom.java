package dev.symtree.core.check;

import com.google.common.primitives.ImmutableLongArray;
import dev.symtree.core.Tree;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Checks that finite trees keep the contract of {@link Tree}: no node has one child, a path always
 * leads to the same node, and some isomorphism maps each leaf to every other of its colour.
 *
 * <p>The trees are read whole, in linear time and memory. Messages name a node by the children that
 * lead to it from the root, counted from 0, as in {@code [1, 0]}.
 */
public final class Axiom {
  private static final int NONE = -1;

  /** A leaf, with its class under the isomorphisms among all trees seen. */
  private record Sighting(String treeName, FiniteTree tree, int leaf, int orbit) {}

  /** Numbers each distinct description, so that equal numbers are a proof and no mere hash. */
  private final Map<ImmutableLongArray, Integer> numbers = new HashMap<>();

  private final Map<Long, Sighting> byColor = new HashMap<>();

  Axiom() {}

  /** What is wrong with a tree, or nothing. A violation of the axiom names the two leaves. */
  public static Optional<String> violation(Tree tree) {
    return faultOf(() -> new Axiom().add("", FiniteTree.read(tree)));
  }

  /** What is wrong with either of two trees or between them, or nothing. */
  public static Optional<String> violation(Tree first, Tree second) {
    return faultOf(
        () -> {
          Axiom axiom = new Axiom();
          axiom.add("the first tree", FiniteTree.read(first));
          axiom.add("the second tree", FiniteTree.read(second));
        });
  }

  /** Holds a tree against itself and those added before. The name may be empty. */
  void add(String name, FiniteTree tree) {
    int[] subtrees = subtreeClasses(tree);
    // An isomorphism maps one node to another exactly if their ancestors have isomorphic subtrees.
    int[] orbits = new int[tree.size()];
    for (int node = 0; node < tree.size(); node++) {
      int above = node == 0 ? NONE : orbits[tree.parent(node)];
      orbits[node] = number(ImmutableLongArray.of(above, subtrees[node]));
      if (tree.degree(node) == 0) {
        Sighting leaf = new Sighting(name, tree, node, orbits[node]);
        Sighting earlier = byColor.putIfAbsent(tree.color(node), leaf);
        if (earlier != null && earlier.orbit() != leaf.orbit()) {
          throw new Fault(
              String.format(
                  "the leaves %s and %s have the same colour, but no %s maps the one to the other",
                  describe(earlier),
                  describe(leaf),
                  earlier.tree() == tree ? "automorphism" : "isomorphism"));
        }
      }
    }
  }

  private int[] subtreeClasses(FiniteTree tree) {
    int[] classes = new int[tree.size()];
    for (int node = tree.size() - 1; node >= 0; node--) {
      int degree = tree.degree(node);
      long[] description = new long[degree + 3];
      for (int index = 0; index < degree; index++) {
        description[index] = classes[tree.child(node, index)];
      }
      Arrays.sort(description, 0, degree);
      description[degree] = tree.invariant(node);
      description[degree + 1] = degree == 0 ? tree.color(node) : 0;
      description[degree + 2] = degree;
      classes[node] = number(ImmutableLongArray.copyOf(description));
    }
    return classes;
  }

  private int number(ImmutableLongArray description) {
    Integer known = numbers.putIfAbsent(description, numbers.size());
    return known == null ? numbers.size() - 1 : known;
  }

  private static String describe(Sighting sighting) {
    String path = sighting.tree().path(sighting.leaf());
    return sighting.treeName().isEmpty() ? path : path + " of " + sighting.treeName();
  }

  private static Optional<String> faultOf(Runnable check) {
    try {
      check.run();
      return Optional.empty();
    } catch (Fault fault) {
      return Optional.of(fault.getMessage());
    }
  }
}
