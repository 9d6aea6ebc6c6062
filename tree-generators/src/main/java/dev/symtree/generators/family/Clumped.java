package dev.symtree.generators.family;

import com.google.auto.service.AutoService;
import dev.symtree.core.Arguments;
import dev.symtree.core.Parameter;
import dev.symtree.core.Tree;
import dev.symtree.core.TreeGenerator;

/**
 * Pairs on which Algorithm 5 returns an unbalanced split about as often as it can.
 *
 * <p>The first tree is complete down to level h + 1. Nearly all its other nodes are in clumps below
 * every eighth node of level h − 1, each just too large for the cost limit of that level. A run
 * whose picks keep hitting clumps goes on to level h, and the tree is sized so that the top down to
 * there exceeds 4d√n. The second tree is complete and so tall that its picks never end a run.
 */
@AutoService(TreeGenerator.class)
public final class Clumped extends Family {
  private static final Parameter<Integer> SPLIT_LEVEL =
      Parameter.integer("height", "the level at which a split is unbalanced", 8, 1, 30);
  private static final int SPACING = 8;

  /** So many clumps are left out to make room for the top, which counts towards n. */
  private static final int LEFT_OUT = 5;

  /** For the service loader. */
  public Clumped() {
    super(
        "clumped",
        "A pair that is hard for Algorithm 5: a few heavy subtrees for odd colors, M_2h for even colors.",
        SPLIT_LEVEL);
  }

  @Override
  public Tree generate(Arguments arguments) {
    return tree(new Clumps(arguments.get(SPLIT_LEVEL), isSecondOfPair(arguments)), arguments);
  }

  private record Clumps(int level, boolean complete) implements HeapShape {
    @Override
    public int height() {
      return 2 * level;
    }

    @Override
    public int degree(int depth, long node) {
      if (complete || depth <= level) {
        return depth < height() ? 2 : 0;
      }
      int below = depth - (level - 1);
      long place = (node >> below) - (1L << (level - 1));
      boolean inClump = place % SPACING == 0 && place < (1L << (level - 1)) - LEFT_OUT * SPACING;
      // A complete clump would just fit the limit, so its first path is one step longer.
      int clumpHeight = Long.numberOfTrailingZeros(node) >= below ? level : level - 1;
      return inClump && below < clumpHeight ? 2 : 0;
    }
  }
}
