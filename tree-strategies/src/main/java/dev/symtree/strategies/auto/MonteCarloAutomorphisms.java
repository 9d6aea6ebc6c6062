package dev.symtree.strategies.auto;

import com.google.auto.service.AutoService;
import dev.symtree.core.Answer;
import dev.symtree.core.AutomorphismRequest;
import dev.symtree.core.AutomorphismStrategy;
import dev.symtree.core.Guarantee;
import dev.symtree.core.Oracle;

/**
 * Finds automorphisms by colliding random walks. Where the tree composes them, a {@link Sifter}
 * decides when to stop. Otherwise each sibling of the first path gets a Monte Carlo test of its
 * own.
 */
@AutoService(AutomorphismStrategy.class)
public final class MonteCarloAutomorphisms implements AutomorphismStrategy {
  @Override
  public String name() {
    return "monte-carlo";
  }

  @Override
  public String description() {
    return "Sifts the automorphisms of colliding random walks until they stop being new.";
  }

  @Override
  public Guarantee guarantee() {
    return Guarantee.MONTE_CARLO;
  }

  @Override
  public Answer search(AutomorphismRequest request) {
    Oracle tree = request.tree();
    if (tree.isLeaf(tree.root())) {
      return request.complete(tree);
    } else if (tree.composesAutomorphisms()) {
      Sifter sifter = new Sifter(tree, request.error());
      while (!sifter.isProbablyComplete()) {
        sifter.step();
      }
    } else {
      testSiblings(tree, request.error());
    }
    return request.probablyComplete(tree);
  }

  private static void testSiblings(Oracle tree, double error) {
    long tests = 0;
    for (int node = tree.root(); !tree.isLeaf(node); node = tree.child(node, 0)) {
      for (int child = 1; child < tree.degree(node); child++) {
        tests++;
        int enough = Walks.coinsFor(error / tests / (tests + 1));
        PairedWalks walks =
            new PairedWalks(tree, tree.child(node, 0), tree, tree.child(node, child));
        Meeting.Pair match = null;
        while (match == null && walks.repeats() < enough) {
          match = walks.step(enough);
        }
        if (match != null) {
          tree.learn(match.first(), match.second());
        }
      }
    }
  }
}
