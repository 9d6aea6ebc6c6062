package dev.symtree.generators.family;

import com.google.auto.service.AutoService;
import dev.symtree.core.Arguments;
import dev.symtree.core.Parameter;
import dev.symtree.core.Tree;
import dev.symtree.core.TreeGenerator;

/** M_h with invariants on its inner nodes, for strategies that prune. */
@AutoService(TreeGenerator.class)
public final class InvariantBinary extends Family {
  private static final Parameter<Integer> CLASSES =
      Parameter.integer("classes", "how many values the invariants take", 2, 1, 1_000_000_000);
  private static final Parameter<Boolean> TELLING =
      Parameter.flag("telling", "whether other colors also have other invariants", false);

  /** For the service loader. */
  public InvariantBinary() {
    super("invariant-binary", "M_h with invariants on its inner nodes.", HEIGHT, CLASSES, TELLING);
  }

  @Override
  public Tree generate(Arguments arguments) {
    Shape plain = Layers.rigid(2, arguments.get(HEIGHT));
    long seed = arguments.get(TELLING) ? Scramble.word(0, arguments.get(COLORS)) : 0;
    return tree(new WithInvariants(plain, arguments.get(CLASSES), seed), arguments);
  }
}
