package dev.symtree.core.check;

import dev.symtree.core.AutomorphismStrategy;
import dev.symtree.core.CanonicalStrategy;
import dev.symtree.core.Outcome;
import dev.symtree.core.SearchListener;
import dev.symtree.core.SearchOptions;
import dev.symtree.core.TreeAutomorphisms;
import dev.symtree.core.TreeCanonization;
import dev.symtree.core.TreeIsomorphism;
import dev.symtree.core.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * An input whose right answer is known.
 *
 * @param input the trees, for a counterexample
 * @param solver runs the strategy that its options name
 */
record Task(Supplier<String> input, Function<SearchOptions, Task.Attempt> solver) {
  /**
   * How one run went.
   *
   * @param answer what the strategy said, in words
   * @param expected the right answer, in words
   * @param proved whether the strategy claimed to be certain
   */
  record Attempt(Outcome outcome, String answer, String expected, boolean proved) {
    boolean isRight() {
      return answer.equals(expected);
    }
  }

  /** Tasks on the samples for one kind of strategy. */
  static List<Task> forProblem(Class<?> problem, List<Samples.Named> samples, long seed) {
    SplittableRandom orders = new SplittableRandom(seed);
    List<Task> tasks = new ArrayList<>();
    Named previous = null;
    for (Samples.Named sample : samples) {
      Named tree = Named.of(sample, 0, orders);
      if (problem == AutomorphismStrategy.class) {
        tasks.add(automorphisms(tree));
      } else if (problem == CanonicalStrategy.class) {
        tasks.add(canonization(tree, Named.of(sample, 0, orders)));
      } else {
        tasks.add(isomorphism(tree, Named.of(sample, 0, orders), true));
        tasks.add(isomorphism(tree, Named.of(sample, Samples.OTHER_PALETTE, orders), false));
        if (previous != null) {
          tasks.add(isomorphism(tree, previous, false));
          tasks.add(isomorphism(previous, tree, false));
        }
      }
      previous = tree;
    }
    return tasks;
  }

  private record Named(String kind, FiniteTree tree) {
    static Named of(Samples.Named sample, long shift, SplittableRandom orders) {
      return new Named(sample.kind(), sample.sample().toTree(shift, orders.nextLong()));
    }

    @Override
    public String toString() {
      return Sample.describe(tree, kind);
    }
  }

  private static Task isomorphism(Named first, Named second, boolean isomorphic) {
    return new Task(
        () -> "first tree:  " + first + "\nsecond tree: " + second,
        options -> {
          TreeIsomorphism result = Trees.isomorphism(first.tree(), second.tree(), options);
          String answer = verdict(result.match().isPresent());
          return new Attempt(result, answer, verdict(isomorphic), result.errorBound() == 0);
        });
  }

  private static String verdict(boolean isomorphic) {
    return isomorphic ? "isomorphic" : "not isomorphic";
  }

  private static Task automorphisms(Named named) {
    FiniteTree tree = named.tree();
    int firstLeaf = 0;
    while (tree.degree(firstLeaf) > 0) {
      firstLeaf = tree.child(firstLeaf, 0);
    }
    long color = tree.color(firstLeaf);
    long order =
        IntStream.range(0, tree.size())
            .filter(node -> tree.degree(node) == 0 && tree.color(node) == color)
            .count();
    return new Task(
        () -> "tree: " + named,
        options -> {
          TreeAutomorphisms result = Trees.automorphisms(tree, options);
          return new Attempt(
              result, "order " + result.order(), "order " + order, result.errorBound() == 0);
        });
  }

  /** The strategy's own choice in a reordered copy, under a fixed seed, is the right answer. */
  private static Task canonization(Named tree, Named copy) {
    return new Task(
        () -> "tree: " + tree + "\ncopy: " + copy,
        options -> {
          TreeCanonization result = Trees.canonize(tree.tree(), options);
          if (result.leaf().isEmpty()) {
            return new Attempt(result, "", "", true);
          }
          SearchOptions fixed =
              options
                  .withSeed(0)
                  .withMaxNodes(Long.MAX_VALUE)
                  .withListener(new SearchListener() {});
          TreeCanonization ofCopy = Trees.canonize(copy.tree(), fixed);
          return new Attempt(result, colorOf(result), colorOf(ofCopy), true);
        });
  }

  private static String colorOf(TreeCanonization result) {
    return result.leaf().map(leaf -> "colour " + leaf.newCursor().color()).orElse("undecided");
  }
}
