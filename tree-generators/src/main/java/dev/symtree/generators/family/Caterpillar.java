package dev.symtree.generators.family;

import com.google.auto.service.AutoService;
import dev.symtree.core.Arguments;
import dev.symtree.core.Parameter;
import dev.symtree.core.Tree;
import dev.symtree.core.TreeGenerator;

/** Long paths with leaves all along them, alone or hanging from a complete binary tree. */
@AutoService(TreeGenerator.class)
public final class Caterpillar extends Family {
  private static final Parameter<Integer> DEPTH =
      Parameter.integer("depth", "the inner nodes on the spine", 100, 1, 100_000_000);
  private static final Parameter<Integer> LEGS =
      Parameter.integer("legs", "the leaves beside the spine at each of them", 1, 1, 1000);
  private static final Parameter<Integer> CROWN =
      Parameter.integer("crown", "binary levels on top, from which 2^crown spines hang", 0, 0, 24);

  /** For the service loader. */
  public Caterpillar() {
    super("caterpillar", "A long path with leaves all along it.", DEPTH, LEGS, CROWN);
  }

  @Override
  public Tree generate(Arguments arguments) {
    Shape shape = new Spines(arguments.get(DEPTH), arguments.get(LEGS), arguments.get(CROWN));
    return tree(shape, arguments);
  }

  /** A node's number is twice the count of the leaves to its left, plus one if it is a leaf. */
  private record Spines(int length, int legs, int crown) implements Shape {
    @Override
    public int degree(int depth, long node) {
      if (depth < crown) {
        return 2;
      }
      return node % 2 == 0 ? legs + 1 : 0;
    }

    @Override
    public long child(int depth, long node, int index) {
      if (depth < crown) {
        return node + 2L * index * leavesBelow(depth + 1);
      }
      boolean leaf = index < legs || depth + 1 == crown + length;
      return node + 2L * index + (leaf ? 1 : 0);
    }

    @Override
    public int leafBits() {
      return Shape.bitsBelow(2 * leavesBelow(0));
    }

    private long leavesBelow(int depthInCrown) {
      return ((long) length * legs + 1) << (crown - depthInCrown);
    }
  }
}
