package dev.symtree.strategies.paper;

import com.google.auto.service.AutoService;
import dev.symtree.core.Answer;
import dev.symtree.core.Guarantee;
import dev.symtree.core.IsomorphismRequest;
import dev.symtree.core.IsomorphismStrategy;
import dev.symtree.core.Oracle;
import dev.symtree.strategies.support.SeenLeaves;

/** The paper's deterministic search: one node of each tree in turn, at most 2n + 1 in all. */
@AutoService(IsomorphismStrategy.class)
public final class Alternating implements IsomorphismStrategy {
  @Override
  public String name() {
    return "alternating";
  }

  @Override
  public String description() {
    return "Explores both trees in turn, node by node; linear in the smaller one.";
  }

  @Override
  public Guarantee guarantee() {
    return Guarantee.DETERMINISTIC;
  }

  @Override
  public Answer search(IsomorphismRequest request) {
    Oracle first = request.first();
    Oracle second = request.second();
    SeenLeaves seen = new SeenLeaves(request);
    int a = first.root();
    int b = second.root();
    // Isomorphic trees run out together, so once one has, the other is exhausted too or larger.
    while (a != Oracle.NONE && b != Oracle.NONE) {
      seen.addLeavesAmong(first, a);
      seen.addLeavesAmong(second, b);
      if (seen.hasMatch()) {
        break;
      }
      a = nextInPreorder(first, a);
      b = nextInPreorder(second, b);
    }
    return seen.matchOrNone();
  }

  private static int nextInPreorder(Oracle tree, int node) {
    for (int at = node; at != Oracle.NONE; at = tree.parent(at)) {
      int child = tree.newChild(at);
      if (child != Oracle.NONE) {
        return child;
      }
    }
    return Oracle.NONE;
  }
}
