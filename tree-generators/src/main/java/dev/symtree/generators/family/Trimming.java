package dev.symtree.generators.family;

import static com.google.common.base.Preconditions.checkArgument;

import dev.symtree.core.Exploration;
import dev.symtree.core.SearchListener;
import dev.symtree.core.SearchOptions;
import dev.symtree.core.Tree;
import dev.symtree.core.TreeIsomorphism;
import dev.symtree.core.Trees;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The steps of the deterministic lower bound: a strategy runs on two trees of M_h that share no
 * colour, and everything whose parent it did not explore is cut off.
 *
 * <p>Nodes are numbered as in a heap: the root is 1, and the children of n are 2n and 2n + 1.
 */
public final class Trimming {
  /** A search, and for each of its trees the sorted numbers of the explored nodes. */
  public record Watched(TreeIsomorphism result, List<long[]> explored) {}

  private final int height;
  private final String shape;
  private final long firstColors;
  private final Watched original;

  /** Runs the strategy on trees with the palettes {@code firstColors} and the one after it. */
  public Trimming(int height, long firstColors, SearchOptions options) {
    checkArgument(
        height >= 0 && height <= Family.MAX_HEIGHT,
        "the height must be from 0 to %s, not %s",
        Family.MAX_HEIGHT,
        height);
    this.height = height;
    this.shape = "adversary," + height + "," + options.strategy() + "," + options.seed();
    this.firstColors = firstColors;
    Shape whole = new Cut(height, null);
    this.original = watch(colored(whole, 0, 0), colored(whole, 1, 0), options);
  }

  /** The run on the whole trees. */
  public Watched original() {
    return original;
  }

  /** The first (0) or second (1) tree after trimming. A cut node is a leaf of a new colour. */
  public Tree tree(int side, long shuffle) {
    return colored(new Cut(height, original.explored.get(side)), side, shuffle);
  }

  /** The number of nodes in a trimmed tree. */
  public long size(int side) {
    long inner = Arrays.stream(original.explored.get(side)).filter(n -> n < 1L << height).count();
    return 1 + 2 * inner;
  }

  /** Runs a strategy on two binary trees and notes what it explores. */
  public static Watched watch(Tree first, Tree second, SearchOptions options) {
    // A search that was stopped at once, or that filled the heap, reports no tree.
    List<long[]> explored = Arrays.asList(new long[0], new long[0]);
    SearchListener listener =
        new SearchListener() {
          @Override
          public void onFinish(List<Exploration> trees) {
            for (int side = 0; side < trees.size(); side++) {
              explored.set(side, heapNumbers(trees.get(side)));
            }
          }
        };
    return new Watched(Trees.isomorphism(first, second, options.withListener(listener)), explored);
  }

  private Tree colored(Shape cut, int side, long shuffle) {
    return new ShapedTree(cut, new Palette(shape, firstColors + side, cut.leafBits()), shuffle);
  }

  private static long[] heapNumbers(Exploration tree) {
    long[] numbers = new long[tree.size()];
    numbers[0] = 1;
    for (int node = 1; node < numbers.length; node++) {
      numbers[node] = 2 * numbers[tree.parent(node)] + tree.childIndex(node);
    }
    Arrays.sort(numbers);
    return numbers;
  }

  /** M_h, in which only the kept nodes have children; null keeps all. */
  private record Cut(int height, long @Nullable [] kept) implements HeapShape {
    @Override
    public int degree(int depth, long node) {
      return depth < height && (kept == null || Arrays.binarySearch(kept, node) >= 0) ? 2 : 0;
    }
  }
}
