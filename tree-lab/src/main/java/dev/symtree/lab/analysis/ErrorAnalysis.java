package dev.symtree.lab.analysis;

import dev.symtree.core.Guarantee;
import dev.symtree.core.Verdict;
import dev.symtree.lab.analysis.Chart.Curve;
import dev.symtree.lab.analysis.Chart.Point;
import dev.symtree.lab.analysis.Check.Status;
import dev.symtree.lab.plan.Trial;
import dev.symtree.lab.results.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** How often strategies miss a match, against how often they may. */
final class ErrorAnalysis {
  private static final String METHOD =
      "The share of decided runs on isomorphic inputs that report no match. A Monte Carlo strategy"
          + " may do so with the allowed error, and any other never. A false match is impossible,"
          + " as every witness is checked.";

  private final List<Chart> charts = new ArrayList<>();
  private final List<Check> checks = new ArrayList<>();
  private final Table table = new Table(1, "strategy", "allowed", "missed", "rate", "95% interval");

  private ErrorAnalysis() {}

  /** Empty if no run was on inputs that are known to be isomorphic. */
  static Optional<Section> of(List<Row> rows) {
    ErrorAnalysis analysis = new ErrorAnalysis();
    List<Row> decided = rows.stream().filter(row -> row.measurement().limit() == null).toList();
    List<Row> isomorphic =
        decided.stream().filter(row -> row.trial().family().isIsomorphic()).toList();
    Rows.by(isomorphic, row -> row.trial().family()).forEach(analysis::addFamily);
    analysis.addFalseProofs(decided);
    return analysis.checks.isEmpty() ? Optional.empty() : Optional.of(analysis.section());
  }

  private Section section() {
    return new Section("Error rates", METHOD, charts, table, checks);
  }

  private void addFamily(List<Row> rows) {
    List<Curve> curves = new ArrayList<>();
    Rows.by(rows, row -> row.trial().label()).forEach(runs -> addStrategy(runs, curves));
    if (!curves.isEmpty()) {
      curves.add(Curve.bound("allowed", curves, error -> error));
      String family = rows.get(0).trial().family().text();
      charts.add(new Chart(family, "allowed error", "miss rate", Chart.Axes.LOG_X, curves));
    }
  }

  private void addStrategy(List<Row> rows, List<Curve> curves) {
    Trial trial = rows.get(0).trial();
    String subject = trial.label() + " on " + trial.family();
    boolean mayErr = rows.get(0).setup().guarantee() == Guarantee.MONTE_CARLO;
    List<Point> rates = new ArrayList<>();
    for (List<Row> runs : Rows.sortedBy(rows, row -> mayErr ? row.trial().error() : 0)) {
      double allowed = mayErr ? runs.get(0).trial().error() : 0;
      long misses = runs.size() - Rows.count(runs, Verdict.ISOMORPHIC);
      Estimate rate = Estimate.rate(misses, runs.size());
      String missed = misses + " of " + runs.size();
      rates.add(new Point(allowed, rate));
      table.add(
          trial.family().text(),
          trial.label(),
          Figures.number(allowed),
          missed,
          Figures.number(rate.value()),
          Figures.interval(rate));
      checks.add(
          new Check(
              mayErr ? "The miss rate is at most " + Figures.number(allowed) : "No match is missed",
              subject,
              "missed " + missed,
              Status.of(
                  rate.value() <= allowed,
                  Estimate.exceedsBeyondChance(misses, runs.size(), allowed))));
    }
    if (rates.size() > 1) {
      curves.add(Curve.measured(trial.label(), rates));
    }
  }

  /** On any family, one strategy's witness refutes another's proof. */
  private void addFalseProofs(List<Row> rows) {
    List<Row> refuted = new ArrayList<>();
    for (List<Row> runs :
        Rows.by(rows, row -> List.of(row.setup().first(), row.setup().second()))) {
      if (runs.get(0).trial().family().isIsomorphic() || Rows.count(runs, Verdict.ISOMORPHIC) > 0) {
        runs.stream()
            .filter(row -> row.measurement().verdict() == Verdict.NOT_ISOMORPHIC)
            .forEach(refuted::add);
      }
    }
    for (List<Row> runs : Rows.by(refuted, row -> row.trial().label())) {
      Row first = runs.get(0);
      checks.add(
          new Check(
              "A verdict of 'not isomorphic' is always right",
              first.trial().label(),
              String.format(
                  "wrong in %s runs, first on %s and %s with seed %s",
                  runs.size(), first.setup().first(), first.setup().second(), first.trial().seed()),
              Status.DISAGREES));
    }
  }
}
