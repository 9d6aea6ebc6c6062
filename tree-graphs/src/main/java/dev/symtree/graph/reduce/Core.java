package dev.symtree.graph.reduce;

import com.google.common.primitives.Longs;
import dev.symtree.core.LongIntMap;
import dev.symtree.graph.base.Ints;
import dev.symtree.graph.base.Structure;
import dev.symtree.graph.engine.Equitable;
import dev.symtree.graph.form.Rules;
import dev.symtree.graph.invariant.RootInvariant;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A graph on its way to a search, whose cells the invariants of the rules split one after another.
 * Before one that may be wasted the caller tries a short search, which on a symmetric graph is
 * cheaper.
 */
final class Core {
  /** An invariant is dear if it costs this much, and as much as a short search. */
  private static final long DEAR_PRICE = 20_000_000;

  private static final int NODES_OF_A_SHORT_SEARCH = 64;

  /** A node of a search costs about so much for each arc, in the units of a price. */
  private static final int PRICE_PER_ARC = 4;

  private static final int SAMPLE_SIZE = 8;

  /** A sample is smaller if the rows of its neighbours would hold more arcs. */
  private static final long ARCS_OF_A_SAMPLE = 1_000_000;

  /** With more orbits, an invariant is computed for all vertices and not for one from each. */
  private static final int FEW_ORBITS = 16;

  /** Where a sample suggests symmetry, a search may take so many times the nodes of the price. */
  private static final int TRUST_IN_A_SAMPLE = 16;

  private static final int MAX_TRUSTED_NODES = 1024;

  private final Rules.Invariants rules;
  private final Workspace workspace;
  private final Runnable budgetCheck;
  private Structure graph;
  private @Nullable Equitable cells;
  private int next;

  Core(Structure graph, Rules.Invariants rules, Workspace workspace, Runnable budgetCheck) {
    this.workspace = workspace;
    this.graph = graph;
    this.rules = rules;
    this.budgetCheck = budgetCheck;
    if (!rules.list().isEmpty()) {
      // Refining renames the colours. Two cores to be compared must agree in that from the start.
      cells();
    }
  }

  /** The graph to search: with the colours so far, and what the invariants say about pairs. */
  Structure graph() {
    Structure searched = graph;
    for (RootInvariant invariant : rules.list()) {
      searched = invariant.withPairs(searched);
    }
    return searched;
  }

  /** The vertices in the order of their colours, if the invariants have told all of them apart. */
  int @Nullable [] discreteOrder() {
    return cells != null && cells.discrete ? cells.vertexAt : null;
  }

  /**
   * Applies invariants up to the next that is dear, or on which a sample of the vertices agrees.
   * That depends on vertex numbers, so a graph to be compared must {@link #catchUpWith} this one.
   *
   * @return the nodes that a search may explore for the price of that one; 0 if none is left
   */
  long applyPromisingInvariants() {
    // A list of one is the user's own choice.
    boolean mayStop = rules.list().size() > 1;
    for (; next < rules.list().size() && cells().largestCell > rules.smallCell(); next++) {
      RootInvariant invariant = rules.list().get(next);
      long price = invariant.price(cells().graph);
      long nodes = price / PRICE_PER_ARC / (graph.arcCount() + graph.size);
      if (price > rules.maxPrice()) {
        continue;
      } else if (mayStop && invariant.agreesOn(sample(), graph)) {
        return Math.max(
            nodes,
            Longs.constrainToRange(
                TRUST_IN_A_SAMPLE * nodes, NODES_OF_A_SHORT_SEARCH, MAX_TRUSTED_NODES));
      } else if (mayStop && price >= DEAR_PRICE && nodes >= NODES_OF_A_SHORT_SEARCH) {
        return nodes;
      }
      apply(invariant);
    }
    return 0;
  }

  /** Applies the invariants that another core has applied. Isomorphic cores stay isomorphic. */
  void catchUpWith(Core other) {
    for (; next < other.next; next++) {
      if (rules.list().get(next).price(cells().graph) <= rules.maxPrice()) {
        apply(rules.list().get(next));
      }
    }
  }

  /** Applies the invariant before which it has stopped. */
  void applyNextInvariant() {
    apply(rules.list().get(next++));
  }

  /**
   * Applies invariants until one splits a cell, and returns whether one did. None can split an
   * orbit, so one vertex from each is enough to see that an invariant changes nothing.
   */
  boolean applyUntilACellSplits(int[] orbitLeaders) {
    while (orbitLeaders.length > cells().cellCount && next < rules.list().size()) {
      RootInvariant invariant = rules.list().get(next++);
      if (invariant.price(graph) <= rules.maxPrice()
          && !agreesWithinCells(invariant, orbitLeaders)
          && apply(invariant)) {
        return true;
      }
    }
    return false;
  }

  private boolean agreesWithinCells(RootInvariant invariant, int[] vertices) {
    boolean agrees = vertices.length <= FEW_ORBITS;
    for (int i = 1; agrees && i < vertices.length; i++) {
      int first = 0;
      while (graph.colors[vertices[first]] != graph.colors[vertices[i]]) {
        first++;
      }
      agrees = first == i || invariant.agreesOn(new int[] {vertices[first], vertices[i]}, graph);
    }
    return agrees;
  }

  /** Vertices spread over a largest cell. */
  private int[] sample() {
    Equitable all = cells();
    int cell = 0;
    while (all.cellSize[cell] < all.largestCell) {
      cell += all.cellSize[cell];
    }
    long degree = graph.degree(all.vertexAt[cell]);
    int size =
        (int) Longs.constrainToRange(ARCS_OF_A_SAMPLE / (degree * degree + 1), 2, SAMPLE_SIZE);
    int[] sample = new int[size];
    for (int i = 0; i < size; i++) {
      sample[i] = all.vertexAt[cell + i * (all.largestCell / size)];
    }
    return sample;
  }

  private Equitable cells() {
    if (cells == null) {
      cells = workspace.refine(graph, budgetCheck);
      graph = cells.graph;
    }
    return cells;
  }

  /** Returns whether a cell has split. */
  private boolean apply(RootInvariant invariant) {
    Equitable before = cells();
    long[] values = invariant.values(graph, budgetCheck);
    boolean splits = false;
    for (int vertex = 0; vertex < graph.size && !splits; vertex++) {
      splits = values[vertex] != values[before.vertexAt[graph.colors[vertex]]];
    }
    if (splits) {
      int[] colors = Ints.rankPairs(graph.colors, ranks(values));
      cells =
          workspace.refine(
              new Structure(graph.offsets, graph.targets, graph.types, colors, false), budgetCheck);
      graph = cells.graph;
    }
    return splits;
  }

  /** Sorts only the distinct values, which are mostly few. */
  private static int[] ranks(long[] values) {
    LongIntMap rankOf = new LongIntMap();
    long[] distinct = new long[values.length];
    for (long value : values) {
      if (rankOf.putIfAbsent(value, 0) == LongIntMap.ABSENT) {
        distinct[rankOf.size() - 1] = value;
      }
    }
    Arrays.sort(distinct, 0, rankOf.size());
    for (int rank = 0; rank < rankOf.size(); rank++) {
      rankOf.put(distinct[rank], rank);
    }
    int[] ranks = new int[values.length];
    for (int i = 0; i < ranks.length; i++) {
      ranks[i] = rankOf.get(values[i]);
    }
    return ranks;
  }
}
