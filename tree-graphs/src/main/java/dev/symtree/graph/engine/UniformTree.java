package dev.symtree.graph.engine;

import dev.symtree.graph.base.IntList;
import dev.symtree.graph.base.Ints;
import dev.symtree.graph.base.UnionFind;
import dev.symtree.graph.group.Perm;
import org.jspecify.annotations.Nullable;

/**
 * The proof that all leaves of a shallow tree have one colour. Any strategy would then give the
 * same canonical form, so none has to be asked.
 *
 * <p>It climbs the first path from its leaf, and shows at each node that the children are one orbit
 * of the automorphisms that fix the node. It gives up at the first child that is not like the
 * first.
 */
public final class UniformTree {
  /** Each level costs a path to a leaf, so a deeper tree is better left to a search. */
  private static final int MAX_DEPTH = 12;

  private final IrCursor cursor;
  private final long[] invariants;
  private final int height;
  private final Numbering firstLeaf;
  private final @Nullable Replay replay;
  private final int[] orbits;

  /** Starts with the cursor at the first leaf. */
  private UniformTree(IrCursor cursor, long[] invariants, int height) {
    this.cursor = cursor;
    this.invariants = invariants;
    this.height = height;
    firstLeaf = new Numbering(cursor.numbering().vertexAt.clone());
    replay = cursor.newReplay(firstLeaf);
    orbits = Ints.identity(firstLeaf.vertexAt.length);
  }

  /** The proof for a tree, or null if there is no quick one. */
  public static @Nullable UniformTree prove(IrTree tree) {
    IrCursor cursor = tree.newIrCursor();
    long[] invariants = new long[MAX_DEPTH + 1];
    int height = 0;
    while (cursor.degree() > 0) {
      if (height == MAX_DEPTH) {
        return null;
      }
      cursor.descend(0);
      invariants[++height] = cursor.invariant();
    }
    if (cursor.solution() != null) {
      // Such leaves are too dear to visit one for each child.
      return null;
    }
    UniformTree proof = new UniformTree(cursor, invariants, height);
    for (int level = height - 1; level >= 0; level--) {
      cursor.ascend();
      if (!proof.childrenAreOneOrbit(level)) {
        return null;
      }
    }
    return proof;
  }

  /** The vertices in the order of a leaf. */
  public int[] order() {
    return firstLeaf.vertexAt;
  }

  /** One vertex from each orbit of the automorphisms in the proof. */
  public int[] orbitLeaders() {
    IntList leaders = new IntList();
    for (int vertex = 0; vertex < orbits.length; vertex++) {
      if (orbits[vertex] == vertex) {
        leaders.add(vertex);
      }
    }
    return leaders.toArray();
  }

  private boolean childrenAreOneOrbit(int level) {
    int[] children = cursor.childrenAt(level);
    for (int child = 1; child < children.length; child++) {
      if (!inOneOrbit(children[0], children[child])) {
        Perm automorphism =
            replay != null ? replay.automorphismTo(cursor, child) : automorphismTo(child, level);
        if (automorphism == null || !fixesPath(automorphism, level)) {
          return false;
        }
        for (int rank = 0; rank < automorphism.support(); rank++) {
          UnionFind.union(orbits, automorphism.moved(rank), automorphism.imageOfMoved(rank));
        }
        if (!inOneOrbit(children[0], children[child])) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean inOneOrbit(int vertex, int other) {
    return UnionFind.find(orbits, vertex) == UnionFind.find(orbits, other);
  }

  /**
   * All leaves below the first child are alike, so any leaf below a like child will do. The cursor
   * comes back unless the answer is null.
   */
  private @Nullable Perm automorphismTo(int child, int level) {
    for (int depth = level + 1; depth <= height; depth++) {
      cursor.descend(depth == level + 1 ? child : 0);
      if (cursor.invariant() != invariants[depth] || (cursor.degree() == 0) != (depth == height)) {
        return null;
      }
    }
    Perm automorphism = cursor.automorphismFrom(firstLeaf, level);
    for (int depth = height; depth > level; depth--) {
      cursor.ascend();
    }
    return automorphism;
  }

  /** Only a collision of invariants could make this fail. */
  private boolean fixesPath(Perm automorphism, int level) {
    for (int above = 0; above < level; above++) {
      int vertex = cursor.vertexBelow(above);
      if (automorphism.applyOnce(vertex) != vertex) {
        return false;
      }
    }
    return true;
  }
}
