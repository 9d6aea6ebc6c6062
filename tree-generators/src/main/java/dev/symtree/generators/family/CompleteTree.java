package dev.symtree.generators.family;

import com.google.auto.service.AutoService;
import dev.symtree.core.Arguments;
import dev.symtree.core.Parameter;
import dev.symtree.core.Tree;
import dev.symtree.core.TreeGenerator;

/** Complete d-ary trees without symmetry. */
@AutoService(TreeGenerator.class)
public final class CompleteTree extends Family {
  private static final Parameter<Integer> DEGREE =
      Parameter.integer("degree", "the children of each inner node", 3, 2, 1_000_000_000);

  /** For the service loader. */
  public CompleteTree() {
    super("complete-tree", "A complete d-ary tree with no colour twice.", HEIGHT, DEGREE);
  }

  @Override
  public Tree generate(Arguments arguments) {
    return tree(Layers.rigid(arguments.get(DEGREE), arguments.get(HEIGHT)), arguments);
  }
}
