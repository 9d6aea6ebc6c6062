package dev.symtree.graph.reduce;

import dev.symtree.core.LimitReachedException;
import dev.symtree.core.Outcome;
import dev.symtree.core.Search;
import org.jspecify.annotations.Nullable;

/** The searches for one question about graphs, with the budgets and the error that they share. */
public final class Session {
  /** The user's strategy, for the problem that was asked. */
  final Search search;

  final Runnable budgetCheck;
  private final double error;
  private @Nullable Search sideSearch;
  private long shares;
  private boolean probable;

  public Session(Search search, double error) {
    this.search = search;
    this.error = error;
    this.budgetCheck =
        // Not a method reference, which would add milliseconds to the start of every program.
        new Runnable() {
          @Override
          public void run() {
            search.checkBudget();
          }
        };
  }

  /** The chance that some answer of this session is wrong. */
  public double errorBound() {
    return probable ? error : 0;
  }

  /** The default strategies, for the other problems that come up among components. */
  Search sideSearch() {
    if (sideSearch == null) {
      sideSearch = search.withStrategy("auto");
    }
    return sideSearch;
  }

  /** The error for the next search. The shares 1/2, 1/6, 1/12 and so on add up to less than 1. */
  double nextError(boolean isOnlySearch) {
    shares++;
    return isOnlySearch ? error : Math.max(Double.MIN_VALUE, error / shares / (shares + 1));
  }

  void recordErrorBound(double bound) {
    probable |= bound > 0;
  }

  static void requireFinished(Outcome outcome) {
    if (outcome.limit().isPresent()) {
      throw new LimitReachedException(outcome.limit().get());
    }
  }
}
