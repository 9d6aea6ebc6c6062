package dev.symtree.generators.family;

import com.google.auto.service.AutoService;
import dev.symtree.core.Arguments;
import dev.symtree.core.Parameter;
import dev.symtree.core.Tree;
import dev.symtree.core.TreeGenerator;

/** Binary trees that lean to one side at every node. Skew 1 gives the Fibonacci trees. */
@AutoService(TreeGenerator.class)
public final class Lopsided extends Family {
  private static final Parameter<Integer> SKEW =
      Parameter.integer("skew", "how much lower one subtree is than the other", 1, 0, MAX_HEIGHT);

  /** For the service loader. */
  public Lopsided() {
    super("lopsided", "A binary tree that leans to one side at every node.", HEIGHT, SKEW);
  }

  @Override
  public Tree generate(Arguments arguments) {
    return tree(new Leaning(arguments.get(HEIGHT), arguments.get(SKEW)), arguments);
  }

  /** A node's number is a one followed by its path, in which a one is a step to the lower side. */
  private record Leaning(int height, int skew) implements HeapShape {
    @Override
    public int degree(int depth, long node) {
      return depth + skew * (Long.bitCount(node) - 1) < height ? 2 : 0;
    }
  }
}
