package dev.symtree.graph.reduce;

import dev.symtree.core.LongIntMap;
import dev.symtree.graph.engine.Equitable;
import dev.symtree.graph.engine.Ints;
import dev.symtree.graph.engine.Structure;
import dev.symtree.graph.form.Rules;
import dev.symtree.graph.invariant.RootInvariant;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A graph on its way to a search, whose cells the invariants of the rules split one after another.
 * Before a dear invariant the caller may try a short search, which on a symmetric graph is cheaper.
 */
final class Core {
  /** An invariant is dear if it costs this much, and as much as a short search. */
  private static final long DEAR_PRICE = 20_000_000;

  private static final int NODES_OF_A_SHORT_SEARCH = 64;

  /** A node of a search costs about so much for each arc, in the units of a price. */
  private static final int PRICE_PER_ARC = 4;

  private final Rules.Invariants rules;
  private final Runnable budgetCheck;
  private Structure graph;
  private @Nullable Equitable cells;
  private int next;

  Core(Structure graph, Rules.Invariants rules, Runnable budgetCheck) {
    this.graph = graph;
    this.rules = rules;
    this.budgetCheck = budgetCheck;
  }

  /** The graph with the colours so far. */
  Structure graph() {
    return graph;
  }

  /** The vertices in the order of their colours, if the invariants have told all of them apart. */
  int @Nullable [] discreteOrder() {
    return cells != null && cells.discrete ? cells.vertexAt : null;
  }

  /** The number of cells. */
  int cellCount() {
    return cells().cellCount;
  }

  /**
   * Applies invariants up to the next dear one.
   *
   * @return the nodes that a search may explore for the price of that one; 0 if none is left
   */
  long applyCheapInvariants() {
    for (; next < rules.list().size() && cells().largestCell > rules.smallCell(); next++) {
      long price = rules.list().get(next).price(cells().graph);
      long nodes = price / PRICE_PER_ARC / (graph.arcCount() + graph.size);
      if (price > rules.maxPrice()) {
        continue;
      } else if (rules.list().size() > 1
          && price >= DEAR_PRICE
          && nodes >= NODES_OF_A_SHORT_SEARCH) {
        return nodes;
      }
      apply(rules.list().get(next));
    }
    return 0;
  }

  void applyDearInvariant() {
    apply(rules.list().get(next++));
  }

  private Equitable cells() {
    if (cells == null) {
      cells = new Equitable(graph, budgetCheck);
      graph = cells.graph;
    }
    return cells;
  }

  private void apply(RootInvariant invariant) {
    Equitable before = cells();
    long[] values = invariant.values(graph, budgetCheck);
    boolean splits = false;
    for (int vertex = 0; vertex < graph.size && !splits; vertex++) {
      splits = values[vertex] != values[before.vertexAt[graph.colors[vertex]]];
    }
    if (splits) {
      int[] colors = Ints.rankPairs(graph.colors, ranks(values));
      cells =
          new Equitable(
              new Structure(graph.offsets, graph.targets, graph.types, colors, false), budgetCheck);
      graph = cells.graph;
    }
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
