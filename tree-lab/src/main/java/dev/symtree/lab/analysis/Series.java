package dev.symtree.lab.analysis;

import dev.symtree.lab.analysis.Chart.Point;
import dev.symtree.lab.results.Measurement;
import dev.symtree.lab.results.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * The mean of a quantity at each size, and the power law through these means. The paper bounds
 * expectations, so means are fitted and not single runs. Intervals come from resampling the seeds.
 */
final class Series {
  private static final int REPLICATES = 1000;
  private static final int STEEP = 3;
  private static final double SUPERLINEAR = 1.5;

  private record Sample(double x, double mean, double[] replicates, int runs) {}

  private record Line(double slope, double residual) {}

  private final List<Sample> samples = new ArrayList<>();

  /** A size at which a run met its budget is left out, as the other runs would flatter it. */
  Series(List<Row> rows, ToDoubleFunction<Measurement> x, ToDoubleFunction<Measurement> y) {
    SplittableRandom random = new SplittableRandom(0);
    for (List<Row> runs : Rows.sortedBy(rows, row -> row.trial().size())) {
      List<Measurement> results =
          runs.stream()
              .sorted(Comparator.comparingLong(row -> row.trial().seed()))
              .map(Row::measurement)
              .toList();
      if (results.stream().allMatch(result -> result.limit() == null)) {
        double[] values = results.stream().mapToDouble(y).toArray();
        double meanX = mean(results.stream().mapToDouble(x).toArray());
        samples.add(new Sample(meanX, mean(values), resampledMeans(values, random), values.length));
      }
    }
    samples.sort(Comparator.comparingDouble(Sample::x));
  }

  /** The means with their intervals, by rising x. */
  List<Point> points() {
    return samples.stream()
        .map(
            sample ->
                new Point(
                    sample.x,
                    sample.runs > 1
                        ? Estimate.among(sample.mean, sample.replicates)
                        : Estimate.exactly(sample.mean)))
        .toList();
  }

  int fewestRuns() {
    return samples.stream().mapToInt(Sample::runs).min().orElse(0);
  }

  /** The k of the least-squares fit y = c x^k; empty unless there are two different x. */
  Optional<Estimate> exponent() {
    return exponentOver(x -> 1);
  }

  /** The exponent of y / bound(x), which is 0 if y grows as the bound does. */
  Optional<Estimate> exponentOver(DoubleUnaryOperator bound) {
    double value = slope(sample -> sample.mean / bound.applyAsDouble(sample.x));
    if (!Double.isFinite(value)) {
      return Optional.empty();
    } else if (fewestRuns() == 1) {
      return Optional.of(Estimate.exactly(value));
    }
    double[] slopes = new double[REPLICATES];
    Arrays.setAll(slopes, i -> slope(s -> s.replicates[i] / bound.applyAsDouble(s.x)));
    Estimate estimate = Estimate.among(value, slopes);
    boolean finite = Double.isFinite(estimate.low() + estimate.high());
    return Optional.of(finite ? estimate : Estimate.exactly(value));
  }

  /**
   * The step in x that doubles y, if the means plainly grow exponentially. The flatter they are,
   * the better an exponential curve must fit than a power. Two means fit both curves.
   */
  OptionalDouble doubling() {
    Line power = line(Math::log, Sample::mean);
    Line exponential = line(x -> x, Sample::mean);
    double misfit = samples.size() > 2 ? exponential.residual / power.residual : 1;
    boolean plain =
        (power.slope > STEEP && misfit <= 1) || (power.slope > SUPERLINEAR && misfit < 0.5);
    return plain && Double.isFinite(power.slope)
        ? OptionalDouble.of(Math.log(2) / exponential.slope)
        : OptionalDouble.empty();
  }

  private double slope(ToDoubleFunction<Sample> y) {
    return line(Math::log, y).slope;
  }

  /** The least-squares line of log y over a function of x. */
  private Line line(DoubleUnaryOperator scale, ToDoubleFunction<Sample> y) {
    if (samples.isEmpty() || samples.get(0).x == samples.get(samples.size() - 1).x) {
      return new Line(Double.NaN, Double.NaN);
    }
    double[] xs = samples.stream().mapToDouble(sample -> scale.applyAsDouble(sample.x)).toArray();
    double[] ys = samples.stream().mapToDouble(y).map(Math::log).toArray();
    double centreX = mean(xs);
    double centreY = mean(ys);
    double covariance = 0;
    double varianceX = 0;
    double varianceY = 0;
    for (int i = 0; i < xs.length; i++) {
      covariance += (xs[i] - centreX) * (ys[i] - centreY);
      varianceX += (xs[i] - centreX) * (xs[i] - centreX);
      varianceY += (ys[i] - centreY) * (ys[i] - centreY);
    }
    double residual = Math.max(0, varianceY - covariance * covariance / varianceX);
    return new Line(covariance / varianceX, residual);
  }

  private static double[] resampledMeans(double[] values, SplittableRandom random) {
    double[] means = new double[REPLICATES];
    for (int replicate = 0; replicate < REPLICATES; replicate++) {
      double sum = 0;
      for (int draw = 0; draw < values.length; draw++) {
        sum += values[random.nextInt(values.length)];
      }
      means[replicate] = sum / values.length;
    }
    return means;
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).sum() / values.length;
  }
}
