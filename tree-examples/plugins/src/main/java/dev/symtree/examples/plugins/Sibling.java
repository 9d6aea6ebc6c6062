package dev.symtree.examples.plugins;

import com.google.auto.service.AutoService;
import dev.symtree.core.Answer;
import dev.symtree.core.AutomorphismRequest;
import dev.symtree.core.AutomorphismStrategy;
import dev.symtree.core.Finding;
import dev.symtree.core.Guarantee;
import dev.symtree.core.Oracle;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Below each sibling of the first path, looks for a leaf with the colour of the first leaf. */
@AutoService(AutomorphismStrategy.class)
public final class Sibling implements AutomorphismStrategy {
  @Override
  public String name() {
    return "sibling";
  }

  @Override
  public String description() {
    return "Looks for the first leaf's colour below each sibling of its path.";
  }

  @Override
  public Guarantee guarantee() {
    return Guarantee.DETERMINISTIC;
  }

  @Override
  public Answer search(AutomorphismRequest request) {
    Oracle tree = request.tree();
    int first = tree.root();
    while (!tree.isLeaf(first)) {
      first = tree.child(first, 0);
    }
    for (int node = tree.parent(first); node != Oracle.NONE; node = tree.parent(node)) {
      for (int index = 1; index < tree.degree(node); index++) {
        if (tree.orbits(node)[index] == index) {
          learnBelow(tree, tree.child(node, index), first);
        }
      }
    }
    return request.complete(tree);
  }

  private static void learnBelow(Oracle tree, int start, int first) {
    Deque<Integer> open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty()) {
      int node = open.pop();
      if (tree.isLeaf(node) && tree.learn(first, node) != Finding.NONE) {
        return;
      }
      for (int index = 0; index < tree.degree(node); index++) {
        open.push(tree.child(node, index));
      }
    }
  }
}
