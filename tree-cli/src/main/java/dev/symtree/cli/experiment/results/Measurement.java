package dev.symtree.cli.experiment.results;

import dev.symtree.core.Limit;
import dev.symtree.core.Outcome;
import dev.symtree.core.Verdict;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * What came out of a run.
 *
 * @param verdict null if no search was run
 * @param comparison the quantity that the study holds against a bound of the paper, if it has one
 */
public record Measurement(
    InputSizes sizes,
    @Nullable Verdict verdict,
    @Nullable Limit limit,
    long nodes,
    double seconds,
    @Nullable Comparison comparison) {

  /** What the size of an input counts. */
  public enum Unit {
    NODES,
    VERTICES
  }

  /** The paper's n and N. */
  public record InputSizes(Unit unit, double smaller, double larger) {
    /** The sizes of two inputs, given in either order. */
    public static InputSizes of(Unit unit, double one, double other) {
      return new InputSizes(unit, Math.min(one, other), Math.max(one, other));
    }
  }

  /** A measured value, and what the paper allows for it. */
  public record Comparison(double measured, double bound) {}

  /** What a search answered and spent. */
  public static Measurement of(InputSizes sizes, Verdict verdict, Outcome outcome) {
    double seconds = (double) TimeUnit.MICROSECONDS.convert(outcome.cost().time()) / 1e6;
    return new Measurement(
        sizes,
        verdict,
        outcome.limit().orElse(null),
        outcome.cost().nodesExplored(),
        seconds,
        null);
  }

  /** This measurement with a value and its bound. */
  public Measurement comparing(double measured, double bound) {
    return new Measurement(sizes, verdict, limit, nodes, seconds, new Comparison(measured, bound));
  }
}
