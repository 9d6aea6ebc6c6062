package dev.symtree.cli.experiment.plan;

/**
 * One run, with everything that decides its outcome.
 *
 * @param strategy the strategy's spec; empty in a study that runs none
 * @param error the allowed probability of a wrong answer
 */
public record Trial(
    Study study,
    String strategy,
    Family family,
    int size,
    long seed,
    double error,
    long maxNodes,
    Conditions conditions) {

  /**
   * What all runs of an experiment share.
   *
   * @param timeout the seconds that a run may take, or infinity
   */
  public record Conditions(double timeout, boolean exact, boolean reductions) {}

  Trial withSeed(long other) {
    return new Trial(study, strategy, family, size, other, error, maxNodes, conditions);
  }
}
