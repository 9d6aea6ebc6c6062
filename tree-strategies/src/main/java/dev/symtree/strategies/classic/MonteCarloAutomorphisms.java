package dev.symtree.strategies.classic;

import com.google.auto.service.AutoService;
import dev.symtree.core.Answer;
import dev.symtree.core.AutomorphismRequest;
import dev.symtree.core.AutomorphismStrategy;
import dev.symtree.core.Guarantee;
import dev.symtree.core.Oracle;
import dev.symtree.strategies.auto.walks.GroupWalks;

/** Finds automorphisms by colliding random walks alone; see {@link GroupWalks}. */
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
    }
    GroupWalks walks = GroupWalks.of(tree, tree.root(), request.error());
    while (!walks.isProbablyComplete()) {
      walks.step();
    }
    return request.probablyComplete(tree);
  }
}
