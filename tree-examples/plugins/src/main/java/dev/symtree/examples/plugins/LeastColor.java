package dev.symtree.examples.plugins;

import com.google.auto.service.AutoService;
import dev.symtree.core.Answer;
import dev.symtree.core.CanonicalRequest;
import dev.symtree.core.CanonicalStrategy;
import dev.symtree.core.Guarantee;
import dev.symtree.core.Oracle;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** Isomorphic trees have the same colours, and so the same least one. */
@AutoService(CanonicalStrategy.class)
public final class LeastColor implements CanonicalStrategy {
  @Override
  public String name() {
    return "least-color";
  }

  @Override
  public String description() {
    return "Picks a leaf of the least colour, and skips children that are known to be alike.";
  }

  @Override
  public Guarantee guarantee() {
    return Guarantee.DETERMINISTIC;
  }

  @Override
  public Answer search(CanonicalRequest request) {
    Oracle tree = request.tree();
    int least = Oracle.NONE;
    Deque<Integer> open = new ArrayDeque<>(List.of(tree.root()));
    while (!open.isEmpty()) {
      int node = open.pop();
      if (!tree.isLeaf(node)) {
        Arrays.stream(tree.quotientChildren(node)).forEach(open::push);
      } else if (least == Oracle.NONE || tree.color(node) < tree.color(least)) {
        least = node;
      } else if (tree.color(node) == tree.color(least)) {
        tree.learn(least, node);
      }
    }
    return request.canonical(least);
  }
}
