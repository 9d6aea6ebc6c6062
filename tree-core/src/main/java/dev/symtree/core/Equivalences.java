package dev.symtree.core;

import com.google.common.collect.ImmutableList;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one oracle knows of its tree's automorphisms: in the tree's own store, or by siblings. */
final class Equivalences {
  /** How far up to look for a rigid ancestor before asking the tree. */
  private static final int RIGID_ANCESTORS = 32;

  private final @Nullable Symmetries symmetries;
  private final ImmutableList.Builder<Match> matches = ImmutableList.builder();

  /** Union-find on siblings; each class is led by its first child. */
  private final LongIntMap leader = new LongIntMap();

  private final LongIntMap classSize = new LongIntMap();

  /** The first children, on the path of first children, that have an equivalent sibling. */
  private final Set<Integer> onFirstPath = new HashSet<>();

  /** Nodes that no known automorphism fixes. */
  private LongIntMap rigid = new LongIntMap();

  private int count;

  Equivalences(@Nullable Symmetries symmetries) {
    this.symmetries = symmetries;
  }

  Optional<Symmetries> symmetries() {
    return Optional.ofNullable(symmetries);
  }

  ImmutableList<Match> matches() {
    return matches.build();
  }

  int count() {
    return count;
  }

  /** Learns from two distinct nodes of one depth, at which the cursors stand. */
  Finding learn(Tree tree, NodeTable nodes, int from, Cursor atFrom, int to, Cursor atTo) {
    Finding finding = Finding.NONE;
    if (symmetries != null) {
      finding = symmetries.learn(atFrom, atTo);
    } else if (atFrom.degree() == 0 && atTo.degree() == 0 && atFrom.hasSameColorAs(atTo)) {
      finding = mergeAncestors(nodes, from, to);
      if (finding == Finding.NEW) {
        matches.add(new Match(new Leaf(tree, nodes.path(from)), new Leaf(tree, nodes.path(to))));
      }
    }
    return counted(finding);
  }

  boolean anchor(Navigator navigator, int leaf, boolean anew) {
    if (symmetries == null) {
      return false;
    }
    Cursor cursor = navigator.moveTo(leaf);
    return anew ? symmetries.anchorAnew(cursor) : symmetries.anchor(cursor);
  }

  Finding guessImage(Navigator navigator, int parent, int child) {
    return symmetries == null
        ? Finding.NONE
        : counted(symmetries.guessImage(navigator.moveTo(parent), child));
  }

  private Finding counted(Finding finding) {
    if (finding == Finding.NEW) {
      count++;
      rigid = rigid.size() == 0 ? rigid : new LongIntMap();
    }
    return finding;
  }

  int[] orbits(NodeTable nodes, int node, int degree, Navigator navigator) {
    if (count > 0 && symmetries != null && !isRigid(symmetries, nodes, node, navigator)) {
      return symmetries.orbits(navigator.moveTo(node));
    }
    int[] orbits = new int[degree];
    for (int index = 0; index < degree; index++) {
      int child = leader.size() == 0 ? Oracle.NONE : nodes.find(node, index);
      orbits[index] = child == Oracle.NONE ? index : nodes.childIndex(find(child));
    }
    return orbits;
  }

  int[] otherOrbits(NodeTable nodes, int node, int degree, int child, Navigator navigator) {
    return count > 0 && symmetries != null
        ? symmetries.otherOrbits(navigator.moveTo(node), child)
        : otherOrbits(orbits(nodes, node, degree, navigator), child);
  }

  /** Reads the answer to {@link Symmetries#otherOrbits} off the orbits of all children. */
  static int[] otherOrbits(int[] orbits, int child) {
    int[] sizes = new int[orbits.length];
    int count = 0;
    for (int leader : orbits) {
      count += sizes[leader]++ == 0 ? 1 : 0;
    }
    long[] bySize = new long[count - 1];
    for (int index = 0, next = 0; next < bySize.length; index++) {
      if (sizes[index] > 0 && index != orbits[child]) {
        bySize[next++] = (long) -sizes[index] << Integer.SIZE | index;
      }
    }
    if (count < orbits.length) {
      Arrays.sort(bySize);
    }
    int[] leaders = new int[bySize.length];
    for (int i = 0; i < leaders.length; i++) {
      leaders[i] = (int) bySize[i];
    }
    return leaders;
  }

  BigInteger order() {
    if (symmetries != null) {
      return symmetries.order();
    }
    BigInteger order = BigInteger.ONE;
    for (int child : onFirstPath) {
      order = order.multiply(BigInteger.valueOf(sizeOf(child)));
    }
    return order;
  }

  private boolean isRigid(Symmetries store, NodeTable nodes, int node, Navigator navigator) {
    int ancestor = node;
    for (int steps = 0; steps < RIGID_ANCESTORS && ancestor != Oracle.NONE; steps++) {
      if (rigid.get(ancestor) != LongIntMap.ABSENT) {
        return true;
      }
      ancestor = nodes.parent(ancestor);
    }
    if (!store.isRigid(navigator.moveTo(node))) {
      return false;
    }
    rigid.put(node, 0);
    return true;
  }

  /**
   * An automorphism between two leaves maps their ancestors, where the paths part, to each other.
   */
  private Finding mergeAncestors(NodeTable nodes, int from, int to) {
    int a = from;
    int b = to;
    while (nodes.parent(a) != nodes.parent(b)) {
      a = nodes.parent(a);
      b = nodes.parent(b);
    }
    a = find(a);
    b = find(b);
    if (a == b) {
      return Finding.KNOWN;
    }
    int first = nodes.childIndex(a) < nodes.childIndex(b) ? a : b;
    classSize.put(first, sizeOf(a) + sizeOf(b));
    leader.put(a + b - first, first);
    int ancestor = first;
    while (ancestor != 0 && nodes.childIndex(ancestor) == 0) {
      ancestor = nodes.parent(ancestor);
    }
    if (ancestor == 0) {
      onFirstPath.add(first);
    }
    return Finding.NEW;
  }

  private int sizeOf(int leading) {
    return Math.max(1, classSize.get(leading));
  }

  private int find(int node) {
    int root = node;
    while (leader.get(root) != LongIntMap.ABSENT) {
      root = leader.get(root);
    }
    for (int at = node; at != root; ) {
      int next = leader.get(at);
      leader.put(at, root);
      at = next;
    }
    return root;
  }
}
