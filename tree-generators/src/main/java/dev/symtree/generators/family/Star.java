package dev.symtree.generators.family;

import com.google.auto.service.AutoService;
import dev.symtree.core.Arguments;
import dev.symtree.core.Parameter;
import dev.symtree.core.Tree;
import dev.symtree.core.TreeGenerator;

/** Trees of height 1, on which no exact strategy beats linear cost. */
@AutoService(TreeGenerator.class)
public final class Star extends Family {
  private static final Parameter<Integer> LEAVES =
      Parameter.integer("leaves", "the children of the root", 100, 2, 1_000_000_000);

  /** For the service loader. */
  public Star() {
    super("star", "A tree of height 1 with no colour twice.", LEAVES);
  }

  @Override
  public Tree generate(Arguments arguments) {
    return tree(Layers.rigid(arguments.get(LEAVES), 1), arguments);
  }
}
