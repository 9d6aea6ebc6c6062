package dev.symtree.strategies.paper;

import com.google.auto.service.AutoService;
import dev.symtree.core.Answer;
import dev.symtree.core.Guarantee;
import dev.symtree.core.IsomorphismRequest;
import dev.symtree.core.IsomorphismStrategy;
import dev.symtree.core.Oracle;
import dev.symtree.core.Parameter;
import dev.symtree.strategies.support.Descent;
import dev.symtree.strategies.support.Quotient;
import dev.symtree.strategies.support.SeenLeaves;
import java.util.List;

/**
 * Algorithm 4, bidirectional search: all leaves below one node v of one tree, against one leaf
 * below each node of v's level in the other. If the trees are isomorphic, one of those is v's
 * image.
 */
@AutoService(IsomorphismStrategy.class)
public final class Split implements IsomorphismStrategy {
  private static final int HALF_WAY = -1;
  private static final Parameter<Integer> LEVEL =
      Parameter.integer(
          "level",
          "the level of the split; -1 is half-way down a random walk",
          HALF_WAY,
          HALF_WAY,
          Integer.MAX_VALUE);

  @Override
  public String name() {
    return "split";
  }

  @Override
  public String description() {
    return "Algorithm 4: bidirectional search from a split at a given level.";
  }

  @Override
  public Guarantee guarantee() {
    return Guarantee.LAS_VEGAS;
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(LEVEL);
  }

  @Override
  public Answer search(IsomorphismRequest request) {
    // The split lies on a random walk, in the tree whose walk ends first.
    int a = request.first().root();
    int b = request.second().root();
    while (!request.first().isLeaf(a) && !request.second().isLeaf(b)) {
      a = request.first().randomChild(a);
      b = request.second().randomChild(b);
    }
    boolean inFirst = request.first().isLeaf(a);
    Oracle own = inFirst ? request.first() : request.second();
    int node = inFirst ? a : b;
    int level = request.get(LEVEL) == HALF_WAY ? own.depth(node) / 2 : request.get(LEVEL);
    while (own.depth(node) > level) {
      node = own.parent(node);
    }
    return search(request, own, node, inFirst ? request.second() : request.first(), level);
  }

  private static Answer search(
      IsomorphismRequest request, Oracle own, int node, Oracle other, int level) {
    own.mark(node, "split");
    SeenLeaves seen = new SeenLeaves(request);
    Subtree otherTop = new Subtree(Quotient.trivial(other, seen), other.root());
    Subtree ownTop = new Subtree(Quotient.trivial(own, seen), own.root());
    otherTop.growTo(level, Long.MAX_VALUE);
    if (!ownTop.growTo(level, otherTop.size()) || ownTop.shape() != otherTop.shape()) {
      return request.noMatch();
    }
    Subtree belowSplit = new Subtree(Quotient.trivial(own, seen), node);
    belowSplit.growTo(Integer.MAX_VALUE, Long.MAX_VALUE);
    return collide(belowSplit, otherTop, seen);
  }

  /**
   * The walks of Algorithm 4. Their budget depends on a size that no strategy knows, so it is a
   * guess, which doubles whenever a walk is cut off and taken again.
   */
  static Answer collide(Subtree belowSplit, Subtree otherTop, SeenLeaves seen) {
    seen.addLeavesAmong(belowSplit.tree(), belowSplit.ends());
    Oracle other = otherTop.tree();
    int[] starts = otherTop.ends();
    long budget = starts.length;
    long left = budget;
    for (int done = 0; done < starts.length && !seen.hasMatch(); ) {
      int leaf = Descent.RANDOM.leafWithin(other, starts[done], left);
      if (leaf == Oracle.NONE) {
        budget *= 2;
        left = budget;
      } else {
        left -= other.depth(leaf) - other.depth(starts[done++]);
        seen.add(other, leaf);
      }
    }
    return seen.matchOrNone();
  }
}
