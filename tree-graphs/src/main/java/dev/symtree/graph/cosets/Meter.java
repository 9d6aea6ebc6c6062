package dev.symtree.graph.cosets;

/** Counts work, and runs the budget check every so often. The check may throw. */
final class Meter {
  private static final int STEPS_BETWEEN_CHECKS = 1 << 18;

  private final Runnable budgetCheck;
  private long steps;

  Meter(Runnable budgetCheck) {
    this.budgetCheck = budgetCheck;
  }

  void spend(long work) {
    steps += work;
    if (steps >= STEPS_BETWEEN_CHECKS) {
      steps = 0;
      budgetCheck.run();
    }
  }
}
