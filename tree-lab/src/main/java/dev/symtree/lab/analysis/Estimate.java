package dev.symtree.lab.analysis;

import java.util.Arrays;

/** A measured value with a confidence interval, whose ends are NaN if one run is all there is. */
public record Estimate(double value, double low, double high) {
  private static final double DEVIATIONS_FOR_95_PERCENT = 1.96;

  /** Small, because one report makes a hundred comparisons. */
  private static final double CHANCE = 1e-4;

  static Estimate exactly(double value) {
    return new Estimate(value, Double.NaN, Double.NaN);
  }

  /** A rate with Wilson's interval, which stays honest near 0 and 1. */
  static Estimate rate(long hits, long trials) {
    double deviations = DEVIATIONS_FOR_95_PERCENT;
    double square = deviations * deviations;
    double centre = (hits + square / 2) / (trials + square);
    double spread = (double) hits * (trials - hits) / trials + square / 4;
    double radius = deviations * Math.sqrt(spread) / (trials + square);
    return new Estimate(
        (double) hits / trials, hits == 0 ? 0 : centre - radius, Math.min(1, centre + radius));
  }

  /** Whether Chernoff's bound rules out so many hits at this probability. */
  static boolean exceedsBeyondChance(long hits, long trials, double probability) {
    double rate = (double) hits / trials;
    if (rate <= probability) {
      return false;
    }
    double divergence = rate * Math.log(rate / probability);
    if (rate < 1) {
      divergence += (1 - rate) * Math.log((1 - rate) / (1 - probability));
    }
    return trials * divergence > -Math.log(CHANCE);
  }

  /** A value with the middle 95% of its bootstrap replicates. */
  static Estimate among(double value, double[] replicates) {
    double[] sorted = replicates.clone();
    Arrays.sort(sorted);
    int tail = sorted.length / 40;
    return new Estimate(value, sorted[tail], sorted[sorted.length - 1 - tail]);
  }

  /** Whether the interval is known. */
  public boolean hasInterval() {
    return !Double.isNaN(low);
  }
}
