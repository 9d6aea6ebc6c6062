package dev.symtree.core;

/**
 * Unwinds a search that must stop. The framework turns it into an undecided result, so strategies
 * and trees let it pass.
 */
public final class LimitReachedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Limit limit;

  /** Creates the signal for a limit. */
  public LimitReachedException(Limit limit) {
    super(limit.name(), null, false, false);
    this.limit = limit;
  }

  /** The limit that was reached. */
  public Limit limit() {
    return limit;
  }
}
