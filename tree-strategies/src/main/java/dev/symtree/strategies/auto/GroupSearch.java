package dev.symtree.strategies.auto;

import dev.symtree.strategies.auto.paths.ReferencePath;
import dev.symtree.strategies.auto.walks.GroupWalks;
import org.jspecify.annotations.Nullable;

/** An {@link OrbitClimb} with {@link GroupWalks} beside it, each on its share of the cost. */
final class GroupSearch {
  /** How a search ended. */
  enum End {
    COMPLETE,
    PROBABLY_COMPLETE,
    /** The tree has offered a better shape. */
    RESHAPED
  }

  private final ReferencePath path;
  private final double error;
  private final boolean exact;
  private final OrbitClimb climb;

  /** Most searches end before walks are due. */
  private @Nullable GroupWalks walks;

  GroupSearch(ReferencePath path, double error, boolean exact) {
    this.path = path;
    this.error = error;
    this.exact = exact;
    climb = new OrbitClimb(path);
  }

  /** Searches to the end, or until a rising effort, if one is given, changes the tree. */
  End run(@Nullable Effort effort) {
    while (!climb.isFinished()) {
      long due = climb.searchCost() + climb.certainCost();
      if (effort != null && effort.raiseFor(due, path)) {
        if (path.tree.withEffort(effort.level()) != path.tree) {
          return End.RESHAPED;
        }
      } else if (due > 0 && walksAreDue(due)) {
        walks().step();
        if (!exact && walks().isProbablyComplete()) {
          return End.PROBABLY_COMPLETE;
        }
      } else {
        climb.step();
      }
    }
    return End.COMPLETE;
  }

  private boolean walksAreDue(long due) {
    return !walks().isProbablyComplete()
        && walks().cost() + path.length() < due * Effort.walkShare(walks().isFruitful(due));
  }

  private GroupWalks walks() {
    if (walks == null) {
      walks = GroupWalks.of(path.tree, path.node(path.stemLength()), error);
    }
    return walks;
  }
}
