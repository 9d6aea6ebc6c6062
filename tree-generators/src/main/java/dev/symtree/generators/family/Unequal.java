package dev.symtree.generators.family;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.auto.service.AutoService;
import dev.symtree.core.Arguments;
import dev.symtree.core.Parameter;
import dev.symtree.core.Tree;
import dev.symtree.core.TreeGenerator;

/** Pairs of very different size, which agree down to the leaves of the smaller tree. */
@AutoService(TreeGenerator.class)
public final class Unequal extends Family {
  private static final Parameter<Integer> SMALL_HEIGHT =
      Parameter.integer("height", "the height of the smaller tree", 6, 0, MAX_HEIGHT);
  private static final Parameter<Integer> GROWTH =
      Parameter.integer("growth", "the larger tree is 2^growth times as large", 6, 0, MAX_HEIGHT);

  /** For the service loader. */
  public Unequal() {
    super(
        "unequal",
        "A pair of very different size: M_h for odd colors, a taller one for even colors.",
        SMALL_HEIGHT,
        GROWTH);
  }

  @Override
  public Tree generate(Arguments arguments) {
    int small = arguments.get(SMALL_HEIGHT);
    int large = small + arguments.get(GROWTH);
    checkArgument(
        large <= MAX_HEIGHT, "height + growth must be at most %s, not %s", MAX_HEIGHT, large);
    Shape shape = Layers.rigid(2, isSecondOfPair(arguments) ? large : small);
    return new ShapedTree(shape, palette(arguments, Math.max(1, large)), arguments.get(SHUFFLE));
  }
}
