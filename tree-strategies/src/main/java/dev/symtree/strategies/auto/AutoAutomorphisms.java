package dev.symtree.strategies.auto;

import com.google.auto.service.AutoService;
import dev.symtree.core.Answer;
import dev.symtree.core.AutomorphismRequest;
import dev.symtree.core.AutomorphismStrategy;
import dev.symtree.core.Guarantee;
import dev.symtree.core.Oracle;

/** The default automorphism strategy; see {@link GroupSearch}. */
@AutoService(AutomorphismStrategy.class)
public final class AutoAutomorphisms implements AutomorphismStrategy {
  @Override
  public String name() {
    return "auto";
  }

  @Override
  public String description() {
    return "Compares siblings along one path by interleaved search, with random walks beside it.";
  }

  @Override
  public Guarantee guarantee() {
    return Guarantee.MONTE_CARLO;
  }

  @Override
  public Answer search(AutomorphismRequest request) {
    Oracle tree = request.tree().withEffort(0);
    GroupSearch search =
        new GroupSearch(tree, request.error(), request.isExact(), /* mayReshape= */ true);
    return search.run() ? request.complete(search.tree()) : request.probablyComplete(search.tree());
  }
}
