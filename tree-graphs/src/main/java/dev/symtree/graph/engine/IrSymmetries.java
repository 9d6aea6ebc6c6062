package dev.symtree.graph.engine;

import dev.symtree.core.Cursor;
import dev.symtree.core.Finding;
import dev.symtree.core.Symmetries;
import dev.symtree.graph.base.Ints;
import dev.symtree.graph.base.UnionFind;
import dev.symtree.graph.group.OrbitLadder;
import dev.symtree.graph.group.Perm;
import dev.symtree.graph.group.SchreierSims;
import dev.symtree.graph.group.StabilizerChain;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The automorphisms found in an {@link IrTree}, as a permutation group on the vertices. */
public final class IrSymmetries implements Symmetries {
  /**
   * The stabilizer of a node off the base costs a pass over the whole chain. In a longer chain than
   * this it is only computed when the generators at hand leave a doubt.
   */
  private static final int SHORT_CHAIN = 64;

  /** In a longer chain than this it is never computed, and some orbits may be missed. */
  private static final int LONG_CHAIN = 1024;

  private final IrTree tree;
  private @Nullable BasePath base;
  private @Nullable SchreierSims group;
  private @Nullable NodeStabilizers stabilizers;

  /** Valid for the children whose orbits are being computed. */
  private int[] childIndexOf = {};

  IrSymmetries(IrTree tree) {
    this.tree = tree;
  }

  /** The group found so far. */
  public StabilizerChain chain() {
    boolean known = group != null || (base != null && base.solution != null);
    return known ? group().chain() : StabilizerChain.TRIVIAL;
  }

  /** Whether each generator was itself checked on the graph, and none is a product of such. */
  public boolean hasCheckedGenerators() {
    return group == null || !group.hasProducts();
  }

  @Override
  public boolean anchor(Cursor leaf) {
    if (base == null) {
      base = new BasePath((LazyCursor) leaf);
      tree.base = base;
    }
    return base.passes((LazyCursor) leaf);
  }

  /** Declines for a short chain, in which the stabilizer of any node is cheap. */
  @Override
  public boolean anchorAnew(Cursor leaf) {
    if (chain().length() <= SHORT_CHAIN) {
      return false;
    }
    base = null;
    group = null;
    stabilizers = null;
    return anchor(leaf);
  }

  @Override
  public Finding learn(Cursor fromNode, Cursor toNode) {
    LazyCursor from = (LazyCursor) fromNode;
    LazyCursor to = (LazyCursor) toNode;
    BasePath path = base();
    int parting = from.levelsWith(to, path);
    if (parting == from.depth) {
      return Finding.KNOWN;
    }
    boolean onBase = path.passes(from);
    Numbering numbering = onBase ? path.numbering : from.real().numbering();
    Perm automorphism = to.real().automorphismFrom(numbering, parting);
    for (int level = parting; automorphism != null && level < to.depth; level++) {
      int vertex = onBase ? path.vertices[level] : from.vertexBelow(level);
      automorphism = automorphism.apply(vertex) == to.vertexBelow(level) ? automorphism : null;
    }
    if (automorphism == null) {
      return Finding.NONE;
    } else if (path.replay != null) {
      path.replay.encourage(automorphism);
    }
    return add(automorphism, onBase);
  }

  @Override
  public Finding guessImage(Cursor parent, int child) {
    LazyCursor node = (LazyCursor) parent;
    Replay replay = base().replay;
    Perm automorphism =
        replay != null && base().passes(node) ? replay.automorphismTo(node.real(), child) : null;
    return automorphism == null ? Finding.NONE : add(automorphism, /* onBase= */ true);
  }

  private Finding add(Perm automorphism, boolean onBase) {
    if (!group().add(automorphism)) {
      return Finding.KNOWN;
    }
    stabilizers = null;
    // A search along the base finds strong generators by itself. A stray one has to be combined
    // with the others before it shows in the stabilizers.
    if (!onBase && chain().length() <= LONG_CHAIN) {
      group().close();
    }
    return Finding.NEW;
  }

  @Override
  public int[] orbits(Cursor cursor) {
    LazyCursor node = (LazyCursor) cursor;
    int shared = node.levelsOn(base());
    StabilizerChain above = group().chain().from(shared);
    if (shared == node.depth) {
      int[] children = base().childrenAt(shared);
      return orbitsUnder(above.generatorsMoving(children), children);
    }
    int[] children = node.real().childrenAt(node.depth);
    if (chain().length() > SHORT_CHAIN) {
      List<Perm> moving = above.generatorsMoving(children);
      List<Perm> fixing = fixingNode(moving, node, shared);
      int[] orbits = orbitsUnder(fixing, children);
      if (fixing.size() == moving.size() || isOneOrbit(orbits) || chain().length() > LONG_CHAIN) {
        return orbits;
      }
    }
    return orbitsUnder(stabilizerOf(node).generatorsMoving(children), children);
  }

  @Override
  public int[] otherOrbits(Cursor cursor, int child) {
    LazyCursor node = (LazyCursor) cursor;
    BasePath path = base();
    int level = node.depth;
    if (!path.isLong() || !path.passes(node) || child != path.indices[level]) {
      return Symmetries.super.otherOrbits(node, child);
    }
    OrbitLadder orbits = group().ladder(path.numbering.vertexAt, path.numbering.positionOf());
    orbits.moveTo(level);
    if (orbits.orbitSize(path.vertices[level]) == path.cellSizes[level]) {
      return new int[0];
    }
    int start = path.cellStarts[level];
    int[] leaders = orbits.leadersBetween(start, start + path.cellSizes[level]);
    long[] others = new long[leaders.length - 1];
    int own = orbits.leader(path.vertices[level]);
    for (int i = 0, count = 0; i < leaders.length; i++) {
      if (leaders[i] != own) {
        others[count++] = Ints.pair(-orbits.orbitSize(leaders[i]), leaders[i]);
      }
    }
    Arrays.sort(others);
    int[] children = new int[others.length];
    for (int i = 0; i < children.length; i++) {
      children[i] = ((PartitionCursor) node.real()).childOf((int) others[i]);
    }
    return children;
  }

  @Override
  public boolean isRigid(Cursor cursor) {
    LazyCursor node = (LazyCursor) cursor;
    int shared = node.levelsOn(base());
    return group().chain().from(shared).isTrivial()
        || (shared < node.depth
            && chain().length() <= SHORT_CHAIN
            && stabilizerOf(node).isTrivial());
  }

  @Override
  public BigInteger order() {
    return chain().order();
  }

  private StabilizerChain stabilizerOf(LazyCursor node) {
    if (stabilizers == null) {
      stabilizers = new NodeStabilizers(group());
    }
    return stabilizers.of(node);
  }

  /** Looks through a generator's support or through the path, whichever is shorter. */
  private static List<Perm> fixingNode(List<Perm> generators, LazyCursor node, int fromLevel) {
    List<Perm> fixing = new ArrayList<>();
    for (Perm generator : generators) {
      boolean fixes = true;
      if (generator.support() < node.depth - fromLevel) {
        for (int rank = 0; fixes && rank < generator.support(); rank++) {
          fixes = !node.real().isFixed(generator.moved(rank));
        }
      } else {
        for (int level = node.depth - 1; fixes && level >= fromLevel; level--) {
          fixes = generator.apply(node.vertexBelow(level)) == node.vertexBelow(level);
        }
      }
      if (fixes) {
        fixing.add(generator);
      }
    }
    return fixing;
  }

  private static boolean isOneOrbit(int[] orbits) {
    for (int leader : orbits) {
      if (leader != 0) {
        return false;
      }
    }
    return true;
  }

  /** For each child, the first child of its orbit. The generators must keep the set of children. */
  private int[] orbitsUnder(List<Perm> generators, int[] children) {
    int[] leader = Ints.identity(children.length);
    if (generators.isEmpty()) {
      return leader;
    } else if (childIndexOf.length == 0) {
      childIndexOf = new int[tree.vertexCount];
    }
    for (int index = 0; index < children.length; index++) {
      childIndexOf[children[index]] = index;
    }
    for (Perm generator : generators) {
      mergeOrbits(generator, children, leader);
    }
    return UnionFind.flatten(leader);
  }

  private void mergeOrbits(Perm generator, int[] children, int[] leader) {
    if (generator.support() < children.length) {
      for (int rank = 0; rank < generator.support(); rank++) {
        int index = childIndexOf[generator.moved(rank)];
        if (index < children.length && children[index] == generator.moved(rank)) {
          UnionFind.union(leader, index, childIndexOf[generator.imageOfMoved(rank)]);
        }
      }
      return;
    }
    for (int index = 0; index < children.length; index++) {
      int image = generator.apply(children[index]);
      if (image != children[index]) {
        UnionFind.union(leader, index, childIndexOf[image]);
      }
    }
  }

  /** The path of first children, unless a search has anchored another. */
  private BasePath base() {
    if (base == null) {
      LazyCursor scout = new LazyCursor(tree);
      while (scout.degree() > 0) {
        scout.descend(0);
      }
      base = new BasePath(scout);
    }
    return base;
  }

  /** A leaf that group theory finished brings the deepest levels of the chain with it. */
  private SchreierSims group() {
    if (group == null) {
      int[] vertices = base().vertices;
      SolvedLeaf solution = base().solution;
      int[] below = solution == null ? new int[0] : solution.base();
      int[] points = Arrays.copyOf(vertices, vertices.length + below.length);
      System.arraycopy(below, 0, points, vertices.length, below.length);
      SchreierSims grown = new SchreierSims(tree.vertexCount, points, tree.budgetCheck);
      if (solution != null) {
        solution.addGenerators(grown, vertices.length, tree.budgetCheck);
      }
      group = grown;
    }
    return group;
  }
}
