package dev.symtree.lab.trees;

import com.google.common.hash.Hashing;
import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import dev.symtree.core.Cursor;
import dev.symtree.core.Tree;
import java.util.List;

/**
 * A tree in arrays, as read from a file. The root is the last node.
 *
 * @param childStarts node v's children are in {@code children} from entry v up to entry v + 1
 * @param colors each leaf's colour as the file spells it; empty for inner nodes
 */
record StoredTree(int[] childStarts, int[] children, long[] invariants, List<String> colors)
    implements Tree {
  int size() {
    return invariants.length;
  }

  @Override
  public Cursor newCursor() {
    return new StoredCursor();
  }

  /** A 64-bit number stands for itself, so that a written tree matches the spec it came from. */
  private static long fingerprint(String color) {
    Long number = Longs.tryParse(color);
    return number != null && number.toString().equals(color)
        ? number
        : Hashing.murmur3_128().hashUnencodedChars(color).asLong();
  }

  private final class StoredCursor implements Cursor {
    private int[] ancestors = new int[16];
    private int depth;
    private int node = size() - 1;

    @Override
    public int degree() {
      return childStarts[node + 1] - childStarts[node];
    }

    @Override
    public void descend(int child) {
      ancestors = Ints.ensureCapacity(ancestors, depth + 1, depth);
      ancestors[depth++] = node;
      node = children[childStarts[node] + child];
    }

    @Override
    public void ascend() {
      node = ancestors[--depth];
    }

    @Override
    public long color() {
      return fingerprint(spelling());
    }

    @Override
    public long invariant() {
      return invariants[node];
    }

    @Override
    public boolean hasSameColorAs(Cursor other) {
      return other instanceof StoredCursor that
          ? spelling().equals(that.spelling())
          : color() == other.color();
    }

    private String spelling() {
      return colors.get(node);
    }
  }
}
