package dev.symtree.strategies.auto;

import dev.symtree.core.Oracle;

/** An {@link Ascent} with random walks beside it, each on its share of the cost. */
final class GroupSearch {
  private final boolean mayReshape;
  private final boolean exact;
  private final Sifter sifter;
  private final Effort effort = new Effort();
  private Oracle tree;
  private FirstPath path;
  private Ascent ascent;
  private long earlierCost;

  GroupSearch(Oracle tree, double error, boolean exact, boolean mayReshape) {
    this.tree = tree;
    this.exact = exact;
    this.mayReshape = mayReshape;
    sifter = new Sifter(tree, error);
    path = new FirstPath(tree, tree.root());
    ascent = new Ascent(path);
  }

  /** The shape of the tree in which the group was found. */
  Oracle tree() {
    return tree;
  }

  /** Returns true if the group is proved complete, and false if it probably is. */
  boolean run() {
    while (!ascent.isFinished()) {
      long due = earlierCost + ascent.searchCost() + ascent.certainCost();
      if (mayReshape && effort.raiseFor(due, path) && reshape()) {
        continue;
      }
      if (walksAreDue(due)) {
        sifter.step();
        if (!exact && sifter.isProbablyComplete()) {
          return false;
        }
      } else {
        ascent.step();
      }
    }
    return true;
  }

  private boolean walksAreDue(long searchCost) {
    if (!tree.composesAutomorphisms() || sifter.isProbablyComplete()) {
      return false;
    }
    boolean fruitful = tree.automorphismsLearned() > 0 && !sifter.isStalled(searchCost);
    return sifter.cost() + path.length() < searchCost * Effort.walkShare(fruitful);
  }

  private boolean reshape() {
    Oracle reshaped = tree.withEffort(effort.level());
    if (reshaped == tree) {
      return false;
    }
    earlierCost += ascent.searchCost();
    tree = reshaped;
    sifter.moveTo(tree);
    path = new FirstPath(tree, tree.root());
    ascent = new Ascent(path);
    return true;
  }
}
