package dev.symtree.examples.plugins;

import com.google.auto.service.AutoService;
import dev.symtree.core.Arguments;
import dev.symtree.core.Cursor;
import dev.symtree.core.Parameter;
import dev.symtree.core.Tree;
import dev.symtree.core.TreeGenerator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Do two Boolean functions differ only in the order of their inputs? A node is a list of some of
 * the inputs, a leaf is an order of all, and its colour is the truth table in that order. Equal
 * tables give a renaming of inputs that maps one whole tree to the other, which is the axiom.
 */
@AutoService(TreeGenerator.class)
public final class BooleanFunction implements TreeGenerator {
  private static final Parameter<Integer> INPUTS =
      Parameter.integer("inputs", "the number of inputs", 3, 1, 5);
  private static final Parameter<Long> TABLE =
      Parameter.seed("table", "bit r is the value when input i is bit i of r", 202);

  @Override
  public String name() {
    return "boolean-function";
  }

  @Override
  public String description() {
    return "A Boolean function, up to the order of its inputs.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(INPUTS, TABLE);
  }

  @Override
  public Tree generate(Arguments arguments) {
    int inputs = arguments.get(INPUTS);
    long table = arguments.get(TABLE);
    if (table >>> (1 << inputs) != 0) {
      throw new IllegalArgumentException(
          "the table " + table + " has more than the " + (1 << inputs) + " rows of its inputs");
    }
    return () -> new Ordering(inputs, table);
  }

  /** The first {@code depth} places of the order are fixed. */
  private static final class Ordering implements Cursor {
    private final long table;
    private final int[] order;
    private final int[] swappedWith;
    private int depth;

    Ordering(int inputs, long table) {
      this.table = table;
      this.order = IntStream.range(0, inputs).toArray();
      this.swappedWith = new int[inputs];
    }

    @Override
    public int degree() {
      // The last input leaves no choice, and no node may have one child.
      int open = order.length - depth;
      return open == 1 ? 0 : open;
    }

    @Override
    public void descend(int child) {
      swappedWith[depth] = depth + child;
      swapAtDepth();
      depth++;
    }

    @Override
    public void ascend() {
      depth--;
      swapAtDepth();
    }

    /** Counts the true rows in which all fixed inputs are true; the open order cannot change it. */
    @Override
    public long invariant() {
      int fixed = (1 << depth) - 1;
      return IntStream.range(0, 1 << order.length)
          .filter(row -> (row & fixed) == fixed && valueAt(row) == 1)
          .count();
    }

    @Override
    public long color() {
      // The leading 1 keeps functions of different numbers of inputs apart.
      long color = 1;
      for (int row = 0; row < 1 << order.length; row++) {
        color = 2 * color + valueAt(row);
      }
      return color;
    }

    private long valueAt(int row) {
      int original = 0;
      for (int place = 0; place < order.length; place++) {
        original |= ((row >> place) & 1) << order[place];
      }
      return (table >> original) & 1;
    }

    private void swapAtDepth() {
      int input = order[depth];
      order[depth] = order[swappedWith[depth]];
      order[swappedWith[depth]] = input;
    }
  }
}
