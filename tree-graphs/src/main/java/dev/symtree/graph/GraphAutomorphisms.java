package dev.symtree.graph;

import dev.symtree.core.Cost;
import dev.symtree.core.Limit;
import dev.symtree.core.Outcome;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The result of a search for a graph's automorphisms. */
public final class GraphAutomorphisms implements Outcome {
  private final PermutationGroup group;
  private final double errorBound;
  private final @Nullable Limit limit;
  private final Cost cost;

  GraphAutomorphisms(PermutationGroup group, double errorBound, @Nullable Limit limit, Cost cost) {
    this.group = group;
    this.errorBound = errorBound;
    this.limit = limit;
    this.cost = cost;
  }

  /** The group, or as much of it as was found if there is a {@link #limit()}. */
  public PermutationGroup group() {
    return group;
  }

  /** The chance that a finished search missed an automorphism; 0 for a proof. */
  public double errorBound() {
    return errorBound;
  }

  @Override
  public Optional<Limit> limit() {
    return Optional.ofNullable(limit);
  }

  @Override
  public Cost cost() {
    return cost;
  }

  @Override
  public String toString() {
    return (limit == null ? "" : "UNDECIDED, so far a ") + group + " after " + cost;
  }
}
