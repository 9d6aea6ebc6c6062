package dev.symtree.generators.family;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.auto.service.AutoService;
import dev.symtree.core.Arguments;
import dev.symtree.core.Parameter;
import dev.symtree.core.Tree;
import dev.symtree.core.TreeGenerator;

/** Pairs whose shapes first differ at a chosen level, and there in a single node. */
@AutoService(TreeGenerator.class)
public final class Diverging extends Family {
  private static final Parameter<Integer> LEVEL =
      Parameter.integer("level", "the first level whose sizes differ, up to height", 3, 1, 60);

  /** For the service loader. */
  public Diverging() {
    super(
        "diverging",
        "A pair that first differs at a level: M_h for odd colors, one branch more for even colors.",
        HEIGHT,
        LEVEL);
  }

  @Override
  public Tree generate(Arguments arguments) {
    int height = arguments.get(HEIGHT);
    int level = arguments.get(LEVEL);
    checkArgument(level <= height, "level %s lies below the leaves, at height %s", level, height);
    return tree(new Forked(height, level - 1, isSecondOfPair(arguments)), arguments);
  }

  /** Each level is numbered from 0, which leaves room for a third child of its last node. */
  private record Forked(int height, int forkDepth, boolean forked) implements HeapShape {
    @Override
    public long root() {
      return 0;
    }

    @Override
    public int degree(int depth, long node) {
      if (depth == height) {
        return 0;
      }
      return forked && depth == forkDepth && node == (1L << depth) - 1 ? 3 : 2;
    }
  }
}
