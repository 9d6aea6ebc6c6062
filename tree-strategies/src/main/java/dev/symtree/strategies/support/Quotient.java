package dev.symtree.strategies.support;

import com.google.common.primitives.ImmutableIntArray;
import dev.symtree.core.Finding;
import dev.symtree.core.LongIntMap;
import dev.symtree.core.Oracle;
import dev.symtree.core.Parameter;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A tree modulo the automorphisms that a search comes across, or the whole tree.
 *
 * <p>A node is only ever replaced by one that an automorphism of its own tree maps it to. How much
 * is found differs between isomorphic trees, so the sizes of two quotients prove nothing.
 */
public final class Quotient {
  /** The flag by which users ask a strategy for the quotient. */
  public static final Parameter<Boolean> FLAG =
      Parameter.flag("quotient", "learn automorphisms and search the quotient tree", false);

  private final Oracle tree;
  private final SeenLeaves seen;
  private final @Nullable Descent probe;

  private Quotient(Oracle tree, SeenLeaves seen, @Nullable Descent probe) {
    this.tree = tree;
    this.seen = seen;
    this.probe = probe;
  }

  /** The quotient that probes find if {@code learn} is set, and otherwise the whole tree. */
  public static Quotient of(Oracle tree, boolean learn, Descent probe, SeenLeaves seen) {
    return new Quotient(tree, seen, learn ? probe : null);
  }

  /** The whole tree. */
  public static Quotient trivial(Oracle tree, SeenLeaves seen) {
    return new Quotient(tree, seen, null);
  }

  /** The tree itself. */
  public Oracle tree() {
    return tree;
  }

  /** Whether this may be smaller than the whole tree. */
  public boolean learns() {
    return probe != null;
  }

  /** Explores a child from each known orbit of children of each node, in order. */
  public int[] children(int... parents) {
    ImmutableIntArray.Builder children = ImmutableIntArray.builder();
    for (int parent : parents) {
      children.addAll(tree.quotientChildren(parent));
    }
    return children.build().toArray();
  }

  /** The nodes that are their own {@link #standIns}. */
  public int[] representatives(int[] nodes) {
    int[] standIns = standIns(nodes);
    int[] kept = new int[nodes.length];
    int count = 0;
    for (int i = 0; i < nodes.length; i++) {
      if (standIns[i] == i) {
        kept[count++] = nodes[i];
      }
    }
    return Arrays.copyOf(kept, count);
  }

  /**
   * For each of some nodes of one depth, siblings side by side, the position of the first that was
   * shown to be equivalent. Each node that might have an equal is probed: if two walks end in one
   * colour, the axiom gives an automorphism between their starts.
   */
  public int[] standIns(int[] nodes) {
    int[] standIns = new int[nodes.length];
    Arrays.setAll(standIns, i -> i);
    if (probe == null || nodes.length < 2) {
      return standIns;
    }
    long[] keys = Keys.ofNodes(tree, nodes);
    LongIntMap lookAlikes = Keys.counts(keys);
    LongIntMap positionByColor = new LongIntMap();
    int[] leaves = new int[nodes.length];
    SiblingOrbits orbits = new SiblingOrbits(tree, nodes);
    for (int i = 0; i < nodes.length && !seen.hasMatch(); i++) {
      if (lookAlikes.get(keys[i]) == 1) {
        continue;
      }
      int equal = orbits.firstEquivalent(i);
      if (equal == i) {
        leaves[i] = probe.leaf(tree, nodes[i]);
        int earliest = seen.add(tree, leaves[i]);
        int rival = positionByColor.putIfAbsent(tree.color(leaves[i]), i);
        if (rival != LongIntMap.ABSENT) {
          equal = tree.learn(leaves[rival], leaves[i]) == Finding.NONE ? i : rival;
        } else if (earliest != Oracle.NONE) {
          tree.learn(earliest, leaves[i]);
        }
      }
      standIns[i] = standIns[equal];
    }
    return standIns;
  }
}
