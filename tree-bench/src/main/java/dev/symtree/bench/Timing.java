package dev.symtree.bench;

import java.time.Duration;
import java.util.List;
import java.util.Locale;

/**
 * One run of one solver.
 *
 * @param answer 1 or 0 for a verdict, the decimal logarithm of a group's order, or {@link
 *     #UNSOLVED}
 */
record Timing(double answer, double seconds) {
  static final double UNSOLVED = Double.NaN;

  /** Peers print orders with about a dozen digits. */
  private static final double LOGARITHM_TOLERANCE = 1e-6;

  static double answer(boolean isomorphic) {
    return isomorphic ? 1 : 0;
  }

  static Timing ofVerdict(boolean isomorphic, double seconds) {
    return new Timing(answer(isomorphic), seconds);
  }

  static Timing timedOut(Duration limit) {
    return new Timing(UNSOLVED, limit.toMillis() / 1e3);
  }

  static double geometricMean(List<Double> ratios) {
    return Math.exp(ratios.stream().mapToDouble(Math::log).average().orElse(Double.NaN));
  }

  boolean isSolved() {
    return !Double.isNaN(answer);
  }

  /** No answer contradicts none. */
  boolean agreesWith(Timing other) {
    return !isSolved()
        || !other.isSolved()
        || Math.abs(answer - other.answer) < LOGARITHM_TOLERANCE;
  }

  @Override
  public String toString() {
    return isSolved() ? String.format(Locale.ROOT, "%.3f", seconds) : "-";
  }
}
