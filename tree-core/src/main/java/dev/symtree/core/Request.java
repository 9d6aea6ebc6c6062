package dev.symtree.core;

import java.util.random.RandomGenerator;

/** What every strategy is given, whatever its problem. */
public abstract sealed class Request
    permits IsomorphismRequest, AutomorphismRequest, CanonicalRequest {
  final Run run;

  Request(Run run) {
    this.run = run;
  }

  /** The value of one of the strategy's parameters. */
  public final <T> T get(Parameter<T> parameter) {
    return run.arguments.get(parameter);
  }

  /** The seeded source of randomness. */
  public final RandomGenerator random() {
    return run.random;
  }

  /** The greatest allowed probability of a wrong answer, above 0 and below 1. */
  public final double error() {
    return run.error;
  }

  /** Whether the user wants a proof. A merely probable answer then counts as undecided. */
  public final boolean isExact() {
    return run.exact;
  }

  /** Ends the search if a budget is spent. Only long work away from the oracles needs it. */
  public final void checkBudget() {
    run.meter.check();
  }
}
