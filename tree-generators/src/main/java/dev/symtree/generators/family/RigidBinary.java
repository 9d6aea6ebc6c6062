package dev.symtree.generators.family;

import com.google.auto.service.AutoService;
import dev.symtree.core.Arguments;
import dev.symtree.core.Tree;
import dev.symtree.core.TreeGenerator;

/** The paper's hard family M_h: complete binary trees whose leaves all differ in colour. */
@AutoService(TreeGenerator.class)
public final class RigidBinary extends Family {
  /** For the service loader. */
  public RigidBinary() {
    super("rigid-binary", "The paper's M_h: a complete binary tree with no colour twice.", HEIGHT);
  }

  @Override
  public Tree generate(Arguments arguments) {
    int height = arguments.get(HEIGHT);
    Palette palette = palette(arguments, Math.max(1, height));
    long shuffle = arguments.get(SHUFFLE);
    return () -> new HeapCursor(palette, height, shuffle);
  }

  /** Costs are measured on this family, so its cursor is one word and needs no stack. */
  private static final class HeapCursor extends PaletteCursor {
    private final long firstLeaf;
    private final long orderKey;
    private final long swapMask;

    /** The root is 1, and the children of n are 2n and 2n + 1. */
    private long node = 1;

    HeapCursor(Palette palette, int height, long shuffle) {
      super(palette);
      firstLeaf = 1L << height;
      orderKey = Scramble.mix(shuffle);
      swapMask = shuffle == 0 ? 0 : 1;
    }

    @Override
    public int degree() {
      return node < firstLeaf ? 2 : 0;
    }

    @Override
    public void descend(int child) {
      node = 2 * node + (child ^ (Scramble.word(orderKey, node) & swapMask));
    }

    @Override
    public void ascend() {
      node >>>= 1;
    }

    @Override
    long leaf() {
      return node - firstLeaf;
    }
  }
}
