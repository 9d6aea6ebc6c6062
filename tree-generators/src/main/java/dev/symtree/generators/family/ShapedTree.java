package dev.symtree.generators.family;

import dev.symtree.core.Cursor;
import dev.symtree.core.Tree;
import java.util.Arrays;

/** A {@link Shape} with colours and a child order. Shuffle 0 keeps the shape's own order. */
record ShapedTree(Shape shape, Palette palette, long shuffle) implements Tree {
  @Override
  public Cursor newCursor() {
    return new ShapeCursor();
  }

  private final class ShapeCursor extends PaletteCursor {
    // One entry for each level from the root down to the cursor.
    private long[] nodes = new long[16];
    private long[] orderKeys = new long[16];
    private int[] degrees = new int[16];
    private int depth;

    ShapeCursor() {
      super(palette);
      enter(shape.root(), Scramble.mix(shuffle));
    }

    @Override
    public int degree() {
      return degrees[depth];
    }

    @Override
    public void descend(int child) {
      // The key follows the path and not the node's number, so symmetric siblings differ in order.
      long orderKey = orderKeys[depth];
      int index = shuffle == 0 ? child : Scramble.permute(orderKey, child, degrees[depth]);
      long node = shape.child(depth, nodes[depth], index);
      if (++depth == nodes.length) {
        nodes = Arrays.copyOf(nodes, 2 * depth);
        orderKeys = Arrays.copyOf(orderKeys, 2 * depth);
        degrees = Arrays.copyOf(degrees, 2 * depth);
      }
      enter(node, Scramble.word(orderKey, index));
    }

    @Override
    public void ascend() {
      depth--;
    }

    @Override
    public long invariant() {
      return degrees[depth] == 0 ? 0 : shape.invariant(depth, nodes[depth]);
    }

    @Override
    long leaf() {
      return nodes[depth];
    }

    private void enter(long node, long orderKey) {
      nodes[depth] = node;
      orderKeys[depth] = orderKey;
      degrees[depth] = shape.degree(depth, node);
    }
  }
}
