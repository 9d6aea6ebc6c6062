package dev.symtree.graph;

import dev.symtree.core.AutomorphismStrategy;
import dev.symtree.core.CanonicalStrategy;
import dev.symtree.core.IsomorphismStrategy;
import dev.symtree.core.Limit;
import dev.symtree.core.LimitReachedException;
import dev.symtree.core.Search;
import dev.symtree.core.SearchOptions;
import dev.symtree.core.Strategy;
import dev.symtree.graph.engine.Ints;
import dev.symtree.graph.engine.Structure;
import dev.symtree.graph.reduce.Canonizer;
import dev.symtree.graph.reduce.GroupFinder;
import dev.symtree.graph.reduce.Matcher;
import dev.symtree.graph.reduce.Session;

/**
 * Isomorphism, automorphisms and canonical forms of graphs, one call for each job. Safe from many
 * threads at once. Direction, loops, parallel edges, colours and labels all count.
 *
 * <p>A graph is first shrunk by reductions that take near-linear time. What is left becomes an
 * individualization-refinement tree for the selected strategy, which may take exponential time. A
 * spent budget, a full heap or an interrupt gives a result with a {@link Limit}. An unknown
 * strategy or a bad setting throws {@link IllegalArgumentException}.
 */
public final class Graphs {
  private Graphs() {}

  /** Compares two graphs with the default options. */
  public static GraphIsomorphism isomorphism(Graph first, Graph second) {
    return isomorphism(first, second, SearchOptions.defaults());
  }

  /**
   * Looks for a mapping from the first graph to the second, and checks it edge by edge. A directed
   * graph is never isomorphic to an undirected one.
   */
  public static GraphIsomorphism isomorphism(Graph first, Graph second, SearchOptions options) {
    try (Search search = open(options, IsomorphismStrategy.class)) {
      try {
        if (!agreeInOutline(first, second)) {
          return new GraphIsomorphism(null, 0, null, search.cost());
        }
        Session session = new Session(search, options.error());
        int[] image =
            Matcher.match(
                Encoder.encode(first), Encoder.encode(second), session, options.usesReductions());
        if (image != null && first.relabel(image).equals(second)) {
          return new GraphIsomorphism(Permutation.ofTrusted(image), 0, null, search.cost());
        }
        // Types and colours are numbered in each graph alone. Had the graphs been isomorphic, the
        // numbers would have meant the same in both, and the mapping would have passed.
        return new GraphIsomorphism(null, session.errorBound(), null, search.cost());
      } catch (LimitReachedException | OutOfMemoryError e) {
        return new GraphIsomorphism(null, 0, limitOf(e), search.cost());
      }
    }
  }

  /** Finds the automorphism group with the default options. */
  public static GraphAutomorphisms automorphisms(Graph graph) {
    return automorphisms(graph, SearchOptions.defaults());
  }

  /** Finds the automorphism group. */
  public static GraphAutomorphisms automorphisms(Graph graph, SearchOptions options) {
    return findGroup(graph, options, /* stopAtFirst= */ false);
  }

  /** Solves the asymmetry problem with the default options. */
  public static GraphAutomorphisms anyAutomorphism(Graph graph) {
    return anyAutomorphism(graph, SearchOptions.defaults());
  }

  /**
   * Stops as soon as an automorphism other than the identity is known. The result's group is
   * trivial if there is none; otherwise take its first generator.
   */
  public static GraphAutomorphisms anyAutomorphism(Graph graph, SearchOptions options) {
    return findGroup(graph, options, /* stopAtFirst= */ true);
  }

  /**
   * The canonical form, without a budget.
   *
   * @throws LimitReachedException if the thread is interrupted or the heap is full; {@link
   *     #canonize} reports that as a result instead
   */
  public static CanonicalForm canonicalForm(Graph graph) {
    GraphCanonization result = canonize(graph);
    return result.form().orElseThrow(() -> new LimitReachedException(result.limit().orElseThrow()));
  }

  /** Finds the canonical form with the default options. */
  public static GraphCanonization canonize(Graph graph) {
    return canonize(graph, SearchOptions.defaults());
  }

  /** Finds the canonical form. Of the options, only the strategy has an effect on the form. */
  public static GraphCanonization canonize(Graph graph, SearchOptions options) {
    try (Search search = open(options, CanonicalStrategy.class)) {
      try {
        int[] order = Canonizer.order(Encoder.encode(graph), new Session(search, options.error()));
        CanonicalForm form =
            new CanonicalForm(graph, Ints.inverse(order), options.strategy().toString());
        return new GraphCanonization(form, null, search.cost());
      } catch (LimitReachedException | OutOfMemoryError e) {
        return new GraphCanonization(null, limitOf(e), search.cost());
      }
    }
  }

  private static GraphAutomorphisms findGroup(
      Graph graph, SearchOptions options, boolean stopAtFirst) {
    try (Search search = open(options, AutomorphismStrategy.class)) {
      try {
        Session session = new Session(search, options.error());
        GroupFinder finder = new GroupFinder(session, stopAtFirst);
        Structure structure = Encoder.encode(graph);
        GroupFinder.Group found = finder.find(structure, options.usesReductions());
        PermutationGroup group = new PermutationGroup(graph, structure, found);
        double errorBound = stopAtFirst && !group.isTrivial() ? 0 : session.errorBound();
        return new GraphAutomorphisms(group, errorBound, finder.limit(), search.cost());
      } catch (OutOfMemoryError e) {
        return new GraphAutomorphisms(new PermutationGroup(graph), 0, Limit.MEMORY, search.cost());
      }
    }
  }

  /** Refuses a bad strategy at once, although the reductions may leave it nothing to do. */
  private static Search open(SearchOptions options, Class<? extends Strategy> problem) {
    options.strategy().argumentsFor(options.resolve(problem));
    return Search.open(options);
  }

  private static boolean agreeInOutline(Graph first, Graph second) {
    return first.isDirected() == second.isDirected()
        && first.vertexCount() == second.vertexCount()
        && first.edgeCount() == second.edgeCount()
        && first.colorValues.equals(second.colorValues)
        && first.labelValues.equals(second.labelValues);
  }

  private static Limit limitOf(Throwable stop) {
    return stop instanceof LimitReachedException reached ? reached.limit() : Limit.MEMORY;
  }
}
