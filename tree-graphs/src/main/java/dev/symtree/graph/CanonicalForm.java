package dev.symtree.graph;

/**
 * A numbering of a graph's vertices under which isomorphic graphs become equal. It depends on no
 * seed, thread count, JVM or file format, and stays the same within a {@linkplain
 * CanonicalKey#version version}.
 */
public final class CanonicalForm {
  private final Graph source;
  private final int[] positionOf;
  private final String strategy;

  CanonicalForm(Graph source, int[] positionOf, String strategy) {
    this.source = source;
    this.positionOf = positionOf;
    this.strategy = strategy;
  }

  /**
   * From the graph to its form: vertex {@code v} becomes vertex {@code apply(v)} of {@link
   * #graph()}. It is unique only up to the graph's automorphisms.
   */
  public Permutation labelling() {
    return Permutation.ofTrusted(positionOf);
  }

  /** The renumbered graph, with its colours and labels. Built on each call, in linear time. */
  public Graph graph() {
    return source.relabel(positionOf);
  }

  /** The renumbered graph as a compact key. Built on each call, in linear time. */
  public CanonicalKey key() {
    return new CanonicalKey(KeyWriter.write(source, positionOf, strategy));
  }
}
