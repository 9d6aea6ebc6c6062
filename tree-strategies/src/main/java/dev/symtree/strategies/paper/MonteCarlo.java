package dev.symtree.strategies.paper;

import com.google.auto.service.AutoService;
import com.google.common.math.DoubleMath;
import dev.symtree.core.Answer;
import dev.symtree.core.Guarantee;
import dev.symtree.core.IsomorphismRequest;
import dev.symtree.core.IsomorphismStrategy;
import dev.symtree.core.Oracle;
import dev.symtree.strategies.support.Descent;
import dev.symtree.strategies.support.SeenLeaves;
import java.math.RoundingMode;

/**
 * Algorithm 2, probabilistic bidirectional search. In isomorphic trees a walk is as likely to
 * repeat a colour of the other tree as one of its own, so each repeat without a match halves the
 * doubt. Expected cost O(log(1/ε) · height · √n).
 */
@AutoService(IsomorphismStrategy.class)
public final class MonteCarlo implements IsomorphismStrategy {
  @Override
  public String name() {
    return "monte-carlo";
  }

  @Override
  public String description() {
    return "Algorithm 2: random walks in both trees until their colours collide.";
  }

  @Override
  public Guarantee guarantee() {
    return Guarantee.MONTE_CARLO;
  }

  @Override
  public Answer search(IsomorphismRequest request) {
    int allowed = allowedRepeats(request);
    SeenLeaves seen = new SeenLeaves(request);
    int repeats = 0;
    while (repeats <= allowed && !seen.hasMatch()) {
      if (walkBothTrees(request, seen, Long.MAX_VALUE)) {
        repeats++;
      }
    }
    return seen.matchOrProbablyNone();
  }

  /** The paper's e = ⌈-log₂ ε⌉. */
  static int allowedRepeats(IsomorphismRequest request) {
    return -DoubleMath.log2(request.error(), RoundingMode.FLOOR);
  }

  /**
   * One iteration. Tells whether a colour was repeated within a tree, in one of them or in both.
   */
  static boolean walkBothTrees(IsomorphismRequest request, SeenLeaves seen, long maxLength) {
    boolean inFirst = walkRepeatsColor(request.first(), seen, maxLength);
    boolean inSecond = walkRepeatsColor(request.second(), seen, maxLength);
    return inFirst || inSecond;
  }

  private static boolean walkRepeatsColor(Oracle tree, SeenLeaves seen, long maxLength) {
    int leaf = Descent.RANDOM.leafWithin(tree, tree.root(), maxLength);
    return leaf != Oracle.NONE && seen.add(tree, leaf) != Oracle.NONE;
  }
}
