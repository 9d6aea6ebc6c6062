package dev.symtree.strategies.auto;

import dev.symtree.core.Oracle;
import org.jspecify.annotations.Nullable;

/** An {@link Ascent} with {@link GroupWalks} beside it, each on its share of the cost. */
final class GroupSearch {
  /** How a search ended. */
  enum End {
    COMPLETE,
    PROBABLY_COMPLETE,
    /** The tree has offered a better shape. */
    RESHAPED
  }

  private final Oracle tree;
  private final boolean exact;
  private final FirstPath path;
  private final Ascent ascent;
  private final GroupWalks walks;

  GroupSearch(Oracle tree, int start, double error, boolean exact) {
    this.tree = tree;
    this.exact = exact;
    path = new FirstPath(tree, start);
    ascent = new Ascent(path);
    walks = GroupWalks.of(tree, start, error);
  }

  /** Searches to the end, or until a rising effort, if one is given, changes the tree. */
  End run(@Nullable Effort effort) {
    while (!ascent.isFinished()) {
      long due = ascent.searchCost() + ascent.certainCost();
      if (effort != null && effort.raiseFor(due, path)) {
        if (tree.withEffort(effort.level()) != tree) {
          return End.RESHAPED;
        }
      } else if (walksAreDue(due)) {
        walks.step();
        if (!exact && walks.isProbablyComplete()) {
          return End.PROBABLY_COMPLETE;
        }
      } else {
        ascent.step();
      }
    }
    return End.COMPLETE;
  }

  private boolean walksAreDue(long due) {
    return !walks.isProbablyComplete()
        && walks.cost() + path.length() < due * Effort.walkShare(walks.isFruitful(due));
  }
}
