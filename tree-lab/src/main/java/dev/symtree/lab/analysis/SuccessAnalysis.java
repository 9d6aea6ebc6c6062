package dev.symtree.lab.analysis;

import dev.symtree.core.Verdict;
import dev.symtree.lab.analysis.Chart.Curve;
import dev.symtree.lab.analysis.Chart.Point;
import dev.symtree.lab.analysis.Chart.Style;
import dev.symtree.lab.analysis.Check.Status;
import dev.symtree.lab.plan.Trial;
import dev.symtree.lab.results.Row;
import java.util.ArrayList;
import java.util.List;

/** The randomized lower bound: how often a budget suffices on M_h, beside the ceiling ab/2^h. */
final class SuccessAnalysis {
  private static final String METHOD =
      "The share of runs that find a match on isomorphic trees of M_h within a node budget m. By"
          + " Lemma 11, whoever sees a leaves of one tree and b of the other succeeds with"
          + " probability at most ab/2^h. Dashed lines are that ceiling for each strategy, with a"
          + " and b counted in a twin run on trees that share no colour. The grey line is the"
          + " ceiling for any strategy, a = b = m/2. The table shows the first budget that suffices for half of the runs.";

  private final List<Chart> charts = new ArrayList<>();
  private final List<Check> checks = new ArrayList<>();
  private final Table table =
      new Table(1, "strategy", "budget for half", "budget / √n", "success", "ab/2^h");

  private SuccessAnalysis() {}

  static Section of(List<Row> rows) {
    SuccessAnalysis analysis = new SuccessAnalysis();
    Rows.sortedBy(rows, row -> row.trial().size()).forEach(analysis::addHeight);
    return new Section(
        "Success against budget", METHOD, analysis.charts, analysis.table, analysis.checks);
  }

  private void addHeight(List<Row> rows) {
    int height = rows.get(0).trial().size();
    List<Curve> curves = new ArrayList<>();
    Rows.by(rows, row -> row.trial().label()).forEach(runs -> addStrategy(runs, curves));
    curves.add(Curve.bound("m²/2^(h+2)", curves, m -> Math.min(1, Math.scalb(m * m, -height - 2))));
    charts.add(
        new Chart(
            "M_h of height " + height, "node budget m", "success rate", Chart.Axes.LOG_X, curves));
  }

  private void addStrategy(List<Row> rows, List<Curve> curves) {
    Trial trial = rows.get(0).trial();
    List<Point> rates = new ArrayList<>();
    List<Point> ceilings = new ArrayList<>();
    int above = 0;
    int clearlyAbove = 0;
    for (List<Row> runs : Rows.sortedBy(rows, row -> row.trial().maxNodes())) {
      double budget = (double) runs.get(0).trial().maxNodes();
      long hits = Rows.count(runs, Verdict.ISOMORPHIC);
      double ceiling =
          Rows.comparisons(runs).stream().mapToDouble(c -> c.bound()).average().orElse(1);
      rates.add(new Point(budget, Estimate.rate(hits, runs.size())));
      ceilings.add(new Point(budget, Estimate.exactly(ceiling)));
      above += hits > ceiling * runs.size() ? 1 : 0;
      clearlyAbove += Estimate.exceedsBeyondChance(hits, runs.size(), ceiling) ? 1 : 0;
    }
    curves.add(Curve.measured(trial.label(), rates));
    curves.add(new Curve(trial.label(), Style.OWN_BOUND, ceilings));
    addLine(rows.get(0), rates, ceilings);
    // The ceiling is tight at small budgets, so a rate near it is often above it by chance.
    checks.add(
        new Check(
            "Lemma 11: the success rate is at most ab/2^h",
            trial.label() + " at height " + trial.size(),
            String.format(
                "above it at %s of %s budgets, and beyond chance at %s",
                above, rates.size(), clearlyAbove),
            clearlyAbove == 0 ? Status.AGREES : Status.DISAGREES));
  }

  private void addLine(Row sample, List<Point> rates, List<Point> ceilings) {
    int at = 0;
    while (at < rates.size() - 1 && rates.get(at).y().value() < 0.5) {
      at++;
    }
    Point rate = rates.get(at);
    String over = rate.y().value() < 0.5 ? "over " : "";
    table.add(
        "M_h of height " + sample.trial().size(),
        sample.trial().label(),
        over + Figures.number(rate.x()),
        over + Figures.number(rate.x() / Math.sqrt(sample.measurement().sizes().smaller())),
        Figures.number(rate.y().value()),
        Figures.number(ceilings.get(at).y().value()));
  }
}
