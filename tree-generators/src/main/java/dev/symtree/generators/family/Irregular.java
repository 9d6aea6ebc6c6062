package dev.symtree.generators.family;

import com.google.auto.service.AutoService;
import dev.symtree.core.Arguments;
import dev.symtree.core.Parameter;
import dev.symtree.core.Tree;
import dev.symtree.core.TreeGenerator;

/** Random trees with uneven degrees, leaves at all depths and symmetry here and there. */
@AutoService(TreeGenerator.class)
public final class Irregular extends Family {
  private static final Parameter<Integer> LEAVES =
      Parameter.integer("leaves", "the number of leaves", 100, 1, Integer.MAX_VALUE);
  private static final Parameter<Integer> DEGREE =
      Parameter.integer("degree", "the most children of a node", 4, 2, 1000);
  private static final Parameter<Double> SYMMETRY =
      Parameter.decimal("symmetry", "the chance that a child has copies beside it", 0.3, 0, 1);
  private static final Parameter<Integer> CLASSES =
      Parameter.integer("classes", "how many values inner invariants take", 1, 1, 1_000_000_000);
  private static final Parameter<Long> SEED = Parameter.seed("seed", "seeds the shape", 0);

  /** For the service loader. */
  public Irregular() {
    super(
        "irregular",
        "A random tree with uneven degrees and depths, and some symmetry.",
        LEAVES,
        DEGREE,
        SYMMETRY,
        CLASSES,
        SEED);
  }

  @Override
  public Tree generate(Arguments arguments) {
    long key = Scramble.word(0, arguments.get(SEED));
    Shape shape =
        new Splitting(arguments.get(LEAVES), arguments.get(DEGREE), arguments.get(SYMMETRY), key);
    return tree(new WithInvariants(shape, arguments.get(CLASSES), ~key), arguments);
  }

  /**
   * A node owns a range of leaf numbers and deals it out to its children at random; copies of a
   * child get the same part. Its number holds the range's length less one, and then its start.
   */
  private record Splitting(int leaves, int maxDegree, double symmetry, long key) implements Shape {
    @Override
    public long root() {
      return node(0, leaves);
    }

    @Override
    public int degree(int depth, long node) {
      int most = Math.min(maxDegree, leavesBelow(node));
      return most == 1 ? 0 : 2 + Scramble.below(Scramble.word(key, node), most - 1);
    }

    @Override
    public long child(int depth, long node, int index) {
      long stream = Scramble.word(key, node);
      int degree = degree(depth, node);
      int start = (int) node;
      int leavesLeft = leavesBelow(node);
      int dealt = 0;
      while (true) {
        int childrenLeft = degree - dealt;
        int copies = copies(Scramble.word(stream, 2L * dealt), childrenLeft, leavesLeft);
        int most = (leavesLeft - (childrenLeft - copies)) / copies;
        int size =
            copies == childrenLeft
                ? most
                : 1 + Scramble.below(Scramble.word(stream, 2L * dealt + 1), most);
        dealt += copies;
        if (index < dealt) {
          return node(start, size);
        }
        start += size;
        leavesLeft -= copies * size;
      }
    }

    @Override
    public int leafBits() {
      return Shape.bitsBelow(leaves);
    }

    private int copies(long word, int childrenLeft, int leavesLeft) {
      if (childrenLeft == 1 || Integer.toUnsignedLong((int) word) >= symmetry * 0x1p32) {
        return 1;
      }
      int copies = 2 + Scramble.below(word, childrenLeft - 1);
      // The last children must use up the leaves exactly.
      return copies == childrenLeft && leavesLeft % copies != 0 ? copies - 1 : copies;
    }

    private static long node(int start, int leaves) {
      return (leaves - 1L) << Integer.SIZE | start;
    }

    private static int leavesBelow(long node) {
      return (int) (node >>> Integer.SIZE) + 1;
    }
  }
}
