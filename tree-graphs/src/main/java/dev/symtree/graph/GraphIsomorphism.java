package dev.symtree.graph;

import dev.symtree.core.Cost;
import dev.symtree.core.Limit;
import dev.symtree.core.Outcome;
import dev.symtree.core.Verdict;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The checked result of comparing two graphs. */
public final class GraphIsomorphism implements Outcome {
  private final @Nullable Permutation mapping;
  private final double errorBound;
  private final @Nullable Limit limit;
  private final Cost cost;

  GraphIsomorphism(
      @Nullable Permutation mapping, double errorBound, @Nullable Limit limit, Cost cost) {
    this.mapping = mapping;
    this.errorBound = errorBound;
    this.limit = limit;
    this.cost = cost;
  }

  /** The answer. */
  public Verdict verdict() {
    if (mapping != null) {
      return Verdict.ISOMORPHIC;
    } else if (limit != null) {
      return Verdict.UNDECIDED;
    }
    return errorBound > 0 ? Verdict.PROBABLY_NOT_ISOMORPHIC : Verdict.NOT_ISOMORPHIC;
  }

  /**
   * From the first graph to the second: vertex {@code v} of the first corresponds to vertex {@code
   * apply(v)} of the second. Present exactly when the graphs were found isomorphic.
   */
  public Optional<Permutation> mapping() {
    return Optional.ofNullable(mapping);
  }

  /** For "probably not isomorphic", the chance of that verdict on isomorphic graphs; else 0. */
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
    return verdict() + " after " + cost;
  }
}
