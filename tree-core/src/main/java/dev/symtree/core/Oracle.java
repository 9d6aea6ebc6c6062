package dev.symtree.core;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * A tree as a strategy sees it: the paper's exploration model.
 *
 * <p>A node is an {@code int}. At first only the root is explored, and asking for a child explores
 * it. The cost of a search is the number of distinct nodes explored; revisits and questions about
 * explored nodes are free. A node that was not explored is refused with {@link
 * IllegalArgumentException}.
 *
 * <p>An oracle belongs to the thread that runs the strategy. {@link #readInParallel} and {@link
 * #randomLeaves} put all cores to work, with the same outcome as on one.
 */
public final class Oracle implements NodeReader {
  /** No node: the paper's ⊥. */
  public static final int NONE = -1;

  /** One item of a batch; see {@link #readInParallel}. */
  public interface Reading {
    /** Handles an item, and asks about nodes through {@code reader} alone. */
    void read(NodeReader reader, int item);
  }

  /** Judges the children of a batch; see {@link #childrenThat}. */
  public interface ChildFilter {
    /**
     * Whether to keep an item's child. Ask {@code reader} about {@code child} alone; that number
     * means nothing after the call.
     */
    boolean keeps(NodeReader reader, int child, int item);
  }

  private final Run run;
  private final Tree tree;
  private final Oracle original;
  private final SplittableRandom random;
  private final NodeTable nodes = new NodeTable();
  private final Navigator navigator;

  /** One for each worker, made on demand, and last a spare that holds the other end of a pair. */
  private final @Nullable Navigator[] navigators;

  private final Map<Integer, String> marks = new HashMap<>();
  private final List<Oracle> reshaped = new ArrayList<>();
  private @Nullable LongIntMap nextNewChild;
  private @Nullable Equivalences equivalences;

  Oracle(Run run, Tree tree, @Nullable Oracle original) {
    run.meter.countExplored();
    run.meter.countStored();
    this.run = run;
    this.tree = tree;
    this.original = original == null ? this : original;
    this.random = run.random.split();
    this.navigator = new Navigator(tree, nodes);
    this.navigators = new Navigator[run.workers.threads() + 1];
    navigators[0] = navigator;
  }

  /** The root. */
  public int root() {
    return 0;
  }

  @Override
  public int degree(int node) {
    run.meter.tick();
    return navigator.degree(node);
  }

  @Override
  public long color(int leaf) {
    run.meter.tick();
    return navigator.color(leaf);
  }

  @Override
  public long invariant(int node) {
    run.meter.tick();
    return navigator.invariant(node);
  }

  @Override
  public long partialInvariant(int node, int stage) {
    run.meter.tick();
    return navigator.partialInvariant(node, stage);
  }

  /** Explores the child with this index, counted from 0. */
  public int child(int node, int index) {
    requireChild(node, index);
    return nodes.findOrAdd(node, index, run.meter);
  }

  /**
   * Explores child {@code indices[i]} of {@code parents[i]} for each item {@code i}, on all allowed
   * threads, and remembers only the children that a filter keeps. The others take no memory but
   * count as cost, and count again if they are explored again.
   *
   * @return for each item its child, or {@link #NONE} if the filter did not keep it
   */
  public int[] childrenThat(int[] parents, int[] indices, ChildFilter filter) {
    checkArgument(parents.length == indices.length, "each parent needs one index");
    for (int item = 0; item < parents.length; item++) {
      requireChild(parents[item], indices[item]);
    }
    ChildBatch batch = new ChildBatch(parents, indices, filter, nodes, run.meter);
    run.workers.forEach(
        parents.length, (worker, item) -> batch.read(navigator(worker), item), run.meter);
    return batch.enter(run.meter);
  }

  /** Explores the first child that is still unexplored, or returns {@link #NONE}. */
  public int newChild(int node) {
    int degree = degree(node);
    if (nextNewChild == null) {
      nextNewChild = new LongIntMap();
    }
    int index = Math.max(0, nextNewChild.get(node));
    while (index < degree && nodes.find(node, index) != NONE) {
      index++;
    }
    if (index > 2) {
      nextNewChild.put(node, index);
    }
    return index == degree ? NONE : child(node, index);
  }

  /** Explores a uniformly random child, old or new. For a leaf it returns {@link #NONE}. */
  public int randomChild(int node) {
    int degree = degree(node);
    return degree == 0 ? NONE : child(node, random.nextInt(degree));
  }

  /** A node's parent, or {@link #NONE} for the root. */
  public int parent(int node) {
    return nodes.parent(nodes.explored(node));
  }

  /** Which child of its parent a node is; 0 for the root. */
  public int childIndex(int node) {
    return nodes.childIndex(nodes.explored(node));
  }

  /** A node's distance from the root. */
  public int depth(int node) {
    return nodes.depth(nodes.explored(node));
  }

  /** The number of nodes explored so far in this tree, the root included. */
  public int explored() {
    return nodes.size();
  }

  /** Labels a node, say as "split", for drawings. It has no effect on the search. */
  public void mark(int node, String label) {
    marks.put(nodes.explored(node), label);
  }

  /**
   * Handles the items from 0 to {@code count - 1} on all allowed threads, in no fixed order. Give
   * neighbouring nodes neighbouring items, and let each item write only to a place of its own.
   */
  public void readInParallel(int count, Reading reading) {
    run.workers.forEach(count, (worker, item) -> reading.read(navigator(worker), item), run.meter);
  }

  /** The leaves of independent random walks from a node, taken on all allowed threads. */
  public int[] randomLeaves(int start, int count) {
    return randomLeaves(repeated(start, count));
  }

  /** The leaf of one random walk from each of these nodes, taken on all allowed threads. */
  public int[] randomLeaves(int[] starts) {
    int count = starts.length;
    Walk[] walks = walk(starts, Walk.TO_LEAF, 0);
    int[] leaves = new int[count];
    for (int i = 0; i < count; i++) {
      leaves[i] = walks[i].enterInto(nodes, run.meter);
    }
    return leaves;
  }

  /**
   * Like {@link #randomLeaves}, but a walk stops after so many steps, if no leaf comes first, and
   * reads only one {@linkplain #partialInvariant stage} of its last node.
   */
  public Probe[] randomProbes(int start, int count, int steps, int stage) {
    checkArgument(steps > 0 && stage >= 0, "no probe has %s steps and stage %s", steps, stage);
    Walk[] walks = walk(repeated(start, count), steps, stage);
    Probe[] probes = new Probe[count];
    for (int i = 0; i < count; i++) {
      probes[i] = new Probe(walks[i].enterInto(nodes, run.meter), walks[i].value());
    }
    return probes;
  }

  /**
   * Records the automorphism that maps one node of this tree to another, after checking it. For two
   * leaves of one colour there always is one. For inner nodes, some trees can guess one.
   */
  public Finding learn(int from, int to) {
    if (nodes.explored(from) == to) {
      return Finding.KNOWN;
    }
    boolean leaves = isLeaf(from) && isLeaf(to);
    if (depth(from) != depth(to) || invariant(from) != invariant(to)) {
      return Finding.NONE;
    } else if (!composesAutomorphisms() && !(leaves && color(from) == color(to))) {
      return Finding.NONE;
    }
    Cursor atFrom = navigator(navigators.length - 1).moveTo(from);
    Finding finding = equivalences().learn(tree, nodes, from, atFrom, to, navigator.moveTo(to));
    if (finding == Finding.NEW) {
      run.onNewAutomorphism(equivalences());
    } else if (finding == Finding.NONE && leaves && color(from) == color(to)) {
      throw run.meter.stop(Limit.PROOF);
    }
    return finding;
  }

  /**
   * Lets the tree try to map the {@linkplain #anchor anchored} path's node to a sibling, and learns
   * what it finds; see {@link Symmetries#guessImage}. That can be cheaper than to read the sibling.
   */
  public Finding guessImage(int sibling) {
    checkArgument(parent(sibling) != NONE, "the root has no sibling");
    Finding finding = equivalences().guessImage(navigator, parent(sibling), childIndex(sibling));
    if (finding == Finding.NEW) {
      run.onNewAutomorphism(equivalences());
    }
    return finding;
  }

  /**
   * Tells the tree, before anything is learned, which path the search will climb; see {@link
   * Symmetries#anchor}. If the tree declines, only the path of first children will do.
   */
  public boolean anchor(int leaf) {
    requireLeaf(leaf);
    return equivalences().anchor(navigator, leaf, /* anew= */ false);
  }

  /**
   * Asks the tree to start its group again along another path, where it knows orbits best; see
   * {@link Symmetries#anchorAnew}. If the tree declines, nothing changes.
   */
  public boolean anchorAnew(int leaf) {
    requireLeaf(leaf);
    return equivalences().anchor(navigator, leaf, /* anew= */ true);
  }

  /** How many times {@link #learn} has found something new. */
  public int automorphismsLearned() {
    return equivalences == null ? 0 : equivalences.count();
  }

  /**
   * Whether learned automorphisms are composed into a group that acts on the whole tree. Then at
   * most half of all automorphisms are {@link Finding#KNOWN} until the group is complete. Otherwise
   * a pair of leaves only merges the two siblings at which their paths part.
   */
  public boolean composesAutomorphisms() {
    return equivalences().symmetries().isPresent();
  }

  /**
   * For each child index, the first index of a child that is known to be equivalent. The indices
   * that map to themselves are the node's children in the paper's quotient tree. Explores nothing.
   */
  public int[] orbits(int node) {
    return equivalences().orbits(nodes, node, degree(node), navigator);
  }

  /**
   * The first child index of each of the {@link #orbits} but that of one child, larger orbits
   * first. Along the {@linkplain #anchor anchored} path this costs only as much as its answer is
   * long.
   */
  public int[] otherOrbits(int node, int index) {
    requireChild(node, index);
    return equivalences().otherOrbits(nodes, node, degree(node), index, navigator);
  }

  /** Explores one child from each of the {@link #orbits}. */
  public int[] quotientChildren(int node) {
    int[] orbits = orbits(node);
    int count = 0;
    for (int index = 0; index < orbits.length; index++) {
      if (orbits[index] == index) {
        orbits[count++] = child(node, index);
      }
    }
    return count == orbits.length ? orbits : Arrays.copyOf(orbits, count);
  }

  /**
   * The oracle of {@link Tree#withEffort}, which is the same instance whenever the tree is. Each
   * oracle has its own nodes and automorphisms, and the costs of all add up. Compare two trees only
   * at one effort.
   */
  public Oracle withEffort(int effort) {
    Tree other = original.tree.withEffort(effort);
    if (other == original.tree) {
      return original;
    }
    for (Oracle oracle : original.reshaped) {
      if (oracle.tree == other) {
        return oracle;
      }
    }
    Oracle oracle = new Oracle(run, other, original);
    original.reshaped.add(oracle);
    return oracle;
  }

  Oracle original() {
    return original;
  }

  Cursor cursorAt(int node) {
    return navigator.moveTo(node);
  }

  Leaf leaf(int node) {
    requireLeaf(node);
    return new Leaf(tree, nodes.path(node));
  }

  Equivalences equivalences() {
    if (equivalences == null) {
      equivalences = new Equivalences(tree.newSymmetries().orElse(null));
    }
    return equivalences;
  }

  /** A strategy that reshaped the tree did its real work in the last shape. */
  Exploration exploration() {
    Oracle last = reshaped.isEmpty() ? this : reshaped.get(reshaped.size() - 1);
    return new Exploration(last.nodes, new Navigator(last.tree, last.nodes), last.marks);
  }

  private void requireLeaf(int node) {
    checkArgument(isLeaf(node), "node %s is no leaf", node);
  }

  private void requireChild(int node, int index) {
    int degree = degree(node);
    if (index < 0 || index >= degree) {
      throw new IllegalArgumentException(
          "node " + node + " has " + degree + " children, so none with index " + index);
    }
  }

  private Walk[] walk(int[] starts, int steps, int stage) {
    Walk[] walks = new Walk[starts.length];
    for (int i = 0; i < walks.length; i++) {
      walks[i] = new Walk(nodes.explored(starts[i]), steps, stage, random.nextLong());
    }
    run.workers.forEach(walks.length, (worker, i) -> walks[i].take(navigator(worker)), run.meter);
    return walks;
  }

  private static int[] repeated(int node, int count) {
    int[] copies = new int[count];
    Arrays.fill(copies, node);
    return copies;
  }

  private Navigator navigator(int worker) {
    Navigator own = navigators[worker];
    if (own == null) {
      own = new Navigator(tree, nodes);
      navigators[worker] = own;
    }
    return own;
  }
}
