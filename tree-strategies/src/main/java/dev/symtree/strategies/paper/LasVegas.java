package dev.symtree.strategies.paper;

import com.google.auto.service.AutoService;
import dev.symtree.core.Answer;
import dev.symtree.core.Guarantee;
import dev.symtree.core.IsomorphismRequest;
import dev.symtree.core.IsomorphismStrategy;
import dev.symtree.core.Parameter;
import dev.symtree.strategies.support.Descent;
import dev.symtree.strategies.support.Quotient;
import dev.symtree.strategies.support.SeenLeaves;
import java.util.List;

/**
 * Algorithm 5 finds a split that is likely to be balanced, and Algorithm 4 searches from it. Never
 * wrong, at an expected cost of O(d · log N · √n) for trees of degree d.
 */
@AutoService(IsomorphismStrategy.class)
public final class LasVegas implements IsomorphismStrategy {
  @Override
  public String name() {
    return "las-vegas";
  }

  @Override
  public String description() {
    return "Algorithm 5 finds a balanced split, then Algorithm 4 searches from it.";
  }

  @Override
  public Guarantee guarantee() {
    return Guarantee.LAS_VEGAS;
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Quotient.FLAG);
  }

  @Override
  public Answer search(IsomorphismRequest request) {
    SeenLeaves seen = new SeenLeaves(request);
    boolean learn = request.get(Quotient.FLAG);
    Quotient first = Quotient.of(request.first(), learn, Descent.RANDOM, seen);
    Quotient second = Quotient.of(request.second(), learn, Descent.RANDOM, seen);
    for (long limit = 1; !seen.hasMatch(); limit *= 2) {
      // Step 2: as many whole levels as the limit allows, or down to the first leaf.
      Subtree firstTop = new Subtree(first, request.first().root());
      Subtree secondTop = new Subtree(second, request.second().root());
      while (true) {
        if (firstTop.shape() != secondTop.shape()) {
          return request.noMatch();
        }
        for (int node : firstTop.frontier()) {
          if (request.first().isLeaf(node)) {
            return searchFrom(new Subtree(first, node), secondTop, seen);
          }
        }
        if (Math.max(firstTop.nextSize(), secondTop.nextSize()) > limit) {
          break;
        }
        firstTop.grow();
        secondTop.grow();
      }
      // Steps 3 and 4: the subtrees of two random nodes race, and the smaller finishes first.
      Subtree a = new Subtree(first, randomNode(firstTop.frontier(), request));
      Subtree b = new Subtree(second, randomNode(secondTop.frontier(), request));
      while (Math.min(a.nextSize(), b.nextSize()) <= limit && !seen.hasMatch()) {
        Subtree smaller = a.nextSize() <= b.nextSize() ? a : b;
        if (smaller.isComplete()) {
          return searchFrom(
              smaller, smaller.tree() == request.first() ? secondTop : firstTop, seen);
        }
        smaller.grow();
      }
    }
    return seen.matchOrNone();
  }

  /** Algorithm 4, whose first lines step 2 has already carried out. */
  private static Answer searchFrom(Subtree belowSplit, Subtree otherTop, SeenLeaves seen) {
    belowSplit.tree().mark(belowSplit.start(), "split");
    return Split.collide(belowSplit, otherTop, seen);
  }

  private static int randomNode(int[] nodes, IsomorphismRequest request) {
    return nodes[request.random().nextInt(nodes.length)];
  }
}
