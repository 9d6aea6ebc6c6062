package dev.symtree.core;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Another tree with its children reordered. The order at a node follows from seed and path. */
final class ShuffledTree implements Tree {
  private final Tree inner;
  private final long seed;
  private final IdentityHashMap<Tree, Tree> reshaped = new IdentityHashMap<>();

  ShuffledTree(Tree inner, long seed) {
    this.inner = inner;
    this.seed = seed;
  }

  @Override
  public Cursor newCursor() {
    return new ShuffledCursor(inner.newCursor(), seed);
  }

  @Override
  public Tree withEffort(int effort) {
    Tree other = inner.withEffort(effort);
    synchronized (reshaped) {
      return other == inner
          ? this
          : reshaped.computeIfAbsent(other, t -> new ShuffledTree(t, seed));
    }
  }

  @Override
  public Optional<Symmetries> newSymmetries() {
    return inner.newSymmetries().map(ShuffledSymmetries::new);
  }

  private static Cursor unwrapped(Cursor cursor) {
    return cursor instanceof ShuffledCursor shuffled ? shuffled.inner : cursor;
  }

  /** A node on the path of a cursor. */
  private static final class Step {
    final long key;
    final @Nullable Step parent;

    /** Which child of the inner tree stands at each index; made on first use. */
    int @Nullable [] order;

    Step(long key, @Nullable Step parent) {
      this.key = key;
      this.parent = parent;
    }
  }

  private static final class ShuffledCursor implements Cursor {
    private static final long SPREAD = 0x9e3779b97f4a7c15L;

    final Cursor inner;
    private final boolean keepsOrder;
    private Step step;

    ShuffledCursor(Cursor inner, long seed) {
      this.inner = inner;
      this.keepsOrder = seed == 0;
      this.step = new Step(new SplittableRandom(seed).nextLong(), null);
    }

    int innerIndex(int child) {
      if (keepsOrder) {
        return child;
      } else if (step.order == null) {
        SplittableRandom random = new SplittableRandom(step.key);
        step.order = new int[inner.degree()];
        for (int next = 0; next < step.order.length; next++) {
          int place = random.nextInt(next + 1);
          step.order[next] = step.order[place];
          step.order[place] = next;
        }
      }
      return step.order[child];
    }

    @Override
    public void descend(int child) {
      inner.descend(innerIndex(child));
      step = new Step(new SplittableRandom(~step.key + child * SPREAD).nextLong(), step);
    }

    @Override
    public void ascend() {
      inner.ascend();
      step = requireNonNull(step.parent);
    }

    @Override
    public int degree() {
      return inner.degree();
    }

    @Override
    public long color() {
      return inner.color();
    }

    @Override
    public long invariant() {
      return inner.invariant();
    }

    @Override
    public long partialInvariant(int stage) {
      return inner.partialInvariant(stage);
    }

    @Override
    public boolean hasSameColorAs(Cursor other) {
      return inner.hasSameColorAs(unwrapped(other));
    }
  }

  private final class ShuffledSymmetries implements Symmetries {
    private final Symmetries store;

    ShuffledSymmetries(Symmetries store) {
      this.store = store;
    }

    @Override
    public Finding learn(Cursor from, Cursor to) {
      return store.learn(unwrapped(from), unwrapped(to));
    }

    @Override
    public int[] orbits(Cursor node) {
      int[] innerOrbits = store.orbits(unwrapped(node));
      int[] firstOfOrbit = new int[innerOrbits.length];
      Arrays.fill(firstOfOrbit, Oracle.NONE);
      int[] orbits = new int[innerOrbits.length];
      for (int child = 0; child < orbits.length; child++) {
        int orbit = innerOrbits[((ShuffledCursor) node).innerIndex(child)];
        if (firstOfOrbit[orbit] == Oracle.NONE) {
          firstOfOrbit[orbit] = child;
        }
        orbits[child] = firstOfOrbit[orbit];
      }
      return orbits;
    }

    @Override
    public boolean isRigid(Cursor node) {
      return store.isRigid(unwrapped(node));
    }

    /** The store would follow another path of first children than the strategy did. */
    @Override
    public BigInteger order() {
      BigInteger order = BigInteger.ONE;
      for (Cursor node = newCursor(); node.degree() > 0; node.descend(0)) {
        long size = Arrays.stream(orbits(node)).filter(first -> first == 0).count();
        order = order.multiply(BigInteger.valueOf(size));
      }
      return order;
    }
  }
}
