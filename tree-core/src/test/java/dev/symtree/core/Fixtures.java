package dev.symtree.core;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;

/** Small trees and strategies to test the framework with. */
public final class Fixtures {
  private Fixtures() {}

  /** A tree written as nested lists, in which an {@link Integer} is a leaf's colour. */
  public static Tree nested(Object root) {
    return () ->
        new Cursor() {
          private final Deque<Object> path = new ArrayDeque<>(List.of(root));

          @Override
          public int degree() {
            return path.element() instanceof List<?> children ? children.size() : 0;
          }

          @Override
          public void descend(int child) {
            path.push(((List<?>) path.element()).get(child));
          }

          @Override
          public void ascend() {
            path.pop();
          }

          @Override
          public long color() {
            return (Integer) path.element();
          }
        };
  }

  /** A complete binary tree whose leaves all differ. */
  public static Tree binary(int height) {
    return () -> new BinaryCursor(height);
  }

  /** Numbers the nodes from 1, level by level. */
  public static class BinaryCursor implements Cursor {
    private final int height;
    private long node = 1;

    public BinaryCursor(int height) {
      this.height = height;
    }

    @Override
    public int degree() {
      return node >> height == 0 ? 2 : 0;
    }

    @Override
    public void descend(int child) {
      node = 2 * node + child;
    }

    @Override
    public void ascend() {
      node /= 2;
    }

    @Override
    public long color() {
      return node;
    }
  }

  /** A strategy named "fixture", for any problem that a subclass takes on. */
  public static class Named implements Strategy {
    private final Guarantee guarantee;

    public Named(Guarantee guarantee) {
      this.guarantee = guarantee;
    }

    @Override
    public String name() {
      return "fixture";
    }

    @Override
    public String description() {
      return "A strategy for a test.";
    }

    @Override
    public Guarantee guarantee() {
      return guarantee;
    }
  }

  public static IsomorphismStrategy strategy(
      Guarantee guarantee, Function<IsomorphismRequest, Answer> search) {
    class Given extends Named implements IsomorphismStrategy {
      Given() {
        super(guarantee);
      }

      @Override
      public Answer search(IsomorphismRequest request) {
        return search.apply(request);
      }
    }
    return new Given();
  }

  /** Options that select a Las Vegas strategy with this body. */
  public static SearchOptions running(Function<IsomorphismRequest, Answer> search) {
    return SearchOptions.defaults().withStrategy(strategy(Guarantee.LAS_VEGAS, search));
  }

  /** Explores a whole tree, and returns its leaves from left to right. */
  public static List<Integer> leaves(Oracle tree) {
    List<Integer> leaves = new ArrayList<>();
    Deque<Integer> open = new ArrayDeque<>(List.of(tree.root()));
    while (!open.isEmpty()) {
      int node = open.pop();
      if (tree.isLeaf(node)) {
        leaves.add(node);
      }
      for (int index = tree.degree(node) - 1; index >= 0; index--) {
        open.push(tree.child(node, index));
      }
    }
    return leaves;
  }
}
