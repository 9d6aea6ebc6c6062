package dev.symtree.core;

import com.google.common.collect.ImmutableList;
import java.math.BigInteger;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The automorphisms found in a tree: all of them, unless the search ended early. */
public final class TreeAutomorphisms implements Outcome {
  private final Equivalences found;
  private final double errorBound;
  private final @Nullable Limit limit;
  private final Cost cost;

  TreeAutomorphisms(Equivalences found, double errorBound, @Nullable Limit limit, Cost cost) {
    this.found = found;
    this.errorBound = errorBound;
    this.limit = limit;
    this.cost = cost;
  }

  /**
   * The number of leaves with the colour of the first leaf, which for the search tree of a graph is
   * the order of its group. A lower bound if the search ended early.
   */
  public BigInteger order() {
    return found.order();
  }

  /** Pairs of leaves that show the automorphisms; empty if {@link #symmetries()} holds them. */
  public ImmutableList<Match> generators() {
    return found.matches();
  }

  /** The tree's own store, if it offers one, with all that was learned. Do not add to it. */
  public Optional<Symmetries> symmetries() {
    return found.symmetries();
  }

  /** The chance that an automorphism was missed: 0 for a proof, and 1 if the search ended early. */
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
}
