package dev.symtree.graph.engine;

import dev.symtree.core.Cursor;
import dev.symtree.core.Finding;
import dev.symtree.core.Symmetries;
import dev.symtree.graph.group.Perm;
import dev.symtree.graph.group.SchreierSims;
import dev.symtree.graph.group.StabilizerChain;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The automorphisms found in an {@link IrTree}, as a permutation group on the vertices. */
public final class IrSymmetries implements Symmetries {
  /** Cached stabilizers are dropped beyond about so many stored points. */
  private static final long MAX_CACHE_WEIGHT = 1 << 24;

  /** The known stabilizer of a node, with those of the children that were asked about. */
  private static final class Stabilizer {
    final StabilizerChain chain;
    final Map<Integer, Stabilizer> below = new HashMap<>();

    Stabilizer(StabilizerChain chain) {
      this.chain = chain;
    }
  }

  private final Structure graph;
  private final IrCursor scout;
  private final Runnable budgetCheck;
  private @Nullable Learned learned;
  private @Nullable Stabilizer cache;
  private long cacheWeight;

  /** What is only needed once there is something to learn. */
  private final class Learned {
    final AutomorphismGuesser guesser = new AutomorphismGuesser(graph);
    final int[] base = firstPath();
    final SchreierSims group = new SchreierSims(graph.size, base, budgetCheck);
    final int[] childIndexOf = new int[graph.size];
  }

  IrSymmetries(Structure graph, IrCursor scout, Runnable budgetCheck) {
    this.graph = graph;
    this.scout = scout;
    this.budgetCheck = budgetCheck;
  }

  /** The group found so far. */
  public StabilizerChain chain() {
    return learned == null ? StabilizerChain.TRIVIAL : learned.group.chain();
  }

  @Override
  public Finding learn(Cursor from, Cursor to) {
    Learned state = learned();
    Perm automorphism = state.guesser.guess((IrCursor) from, (IrCursor) to);
    if (automorphism == null) {
      return Finding.NONE;
    } else if (!state.group.add(automorphism)) {
      return Finding.KNOWN;
    }
    cache = null;
    // A search along the first path finds strong generators by itself. A stray one has to be
    // combined with the others before it shows in the stabilizers.
    if (!isOnFirstPath((IrCursor) from, state.base)) {
      state.group.close();
    }
    return Finding.NEW;
  }

  @Override
  public int[] orbits(Cursor node) {
    IrCursor cursor = (IrCursor) node;
    int[] children = cursor.children();
    int[] leader = Ints.identity(cursor.degree());
    int[] childIndexOf = learned().childIndexOf;
    for (int index = 0; index < leader.length; index++) {
      childIndexOf[children[index]] = index;
    }
    for (Perm generator : stabilizerOf(cursor).generators()) {
      for (int index = 0; index < leader.length; index++) {
        int image = generator.apply(children[index]);
        if (image != children[index]) {
          UnionFind.union(leader, index, childIndexOf[image]);
        }
      }
    }
    return UnionFind.flatten(leader);
  }

  @Override
  public boolean isRigid(Cursor node) {
    return stabilizerOf((IrCursor) node).isTrivial();
  }

  @Override
  public BigInteger order() {
    return chain().order();
  }

  private StabilizerChain stabilizerOf(IrCursor cursor) {
    Learned state = learned();
    if (isOnFirstPath(cursor, state.base)) {
      return state.group.chain().from(cursor.depth());
    }
    if (cache == null || cacheWeight > MAX_CACHE_WEIGHT) {
      cache = new Stabilizer(state.group.chain());
      cacheWeight = 0;
    }
    Stabilizer at = cache;
    for (int level = 0; level < cursor.depth() && !at.chain.isTrivial(); level++) {
      int vertex = cursor.vertexBelow(level);
      Stabilizer next = at.below.get(vertex);
      if (next == null) {
        next = new Stabilizer(state.group.stabilizer(at.chain, vertex));
        at.below.put(vertex, next);
        cacheWeight += next.chain.isTrivial() ? 16 : graph.size;
      }
      at = next;
    }
    return at.chain;
  }

  private static boolean isOnFirstPath(IrCursor cursor, int[] base) {
    for (int level = 0; level < cursor.depth(); level++) {
      if (cursor.vertexBelow(level) != base[level]) {
        return false;
      }
    }
    return true;
  }

  private Learned learned() {
    if (learned == null) {
      learned = new Learned();
    }
    return learned;
  }

  private int[] firstPath() {
    IntList path = new IntList();
    while (scout.degree() > 0) {
      path.add(scout.children()[0]);
      scout.descend(0);
    }
    return path.toArray();
  }
}
