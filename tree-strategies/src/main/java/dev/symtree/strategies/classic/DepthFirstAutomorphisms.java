package dev.symtree.strategies.classic;

import com.google.auto.service.AutoService;
import dev.symtree.core.Answer;
import dev.symtree.core.AutomorphismRequest;
import dev.symtree.core.AutomorphismStrategy;
import dev.symtree.core.Guarantee;
import dev.symtree.core.Oracle;
import dev.symtree.strategies.auto.paths.ImageSearch;
import dev.symtree.strategies.auto.paths.ReferencePath;

/** The classic exact search: below each sibling of one path, look for the colour of its leaf. */
@AutoService(AutomorphismStrategy.class)
public final class DepthFirstAutomorphisms implements AutomorphismStrategy {
  @Override
  public String name() {
    return "dfs";
  }

  @Override
  public String description() {
    return "Searches depth first for images of the first leaf, pruning by invariants and orbits.";
  }

  @Override
  public Guarantee guarantee() {
    return Guarantee.DETERMINISTIC;
  }

  @Override
  public Answer search(AutomorphismRequest request) {
    Oracle tree = request.tree();
    ReferencePath path = ReferencePath.ofFirstChildren(tree, tree.root());
    ImageSearch images = new ImageSearch(path, tree);
    for (int level = path.length() - 1; level >= 0; level--) {
      int node = path.node(level);
      int[] orbits = tree.orbits(node);
      for (int child = 1; child < orbits.length; child++) {
        if (orbits[child] == child
            && images.search(tree.child(node, child), level + 1, Long.MAX_VALUE) != Oracle.NONE) {
          orbits = tree.orbits(node);
        }
      }
    }
    return request.complete(tree);
  }
}
