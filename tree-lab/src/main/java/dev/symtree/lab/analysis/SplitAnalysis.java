package dev.symtree.lab.analysis;

import dev.symtree.lab.analysis.Check.Status;
import dev.symtree.lab.plan.Trial;
import dev.symtree.lab.results.Measurement.Comparison;
import dev.symtree.lab.results.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lemma 7: at least three quarters of Algorithm 5's splits are balanced. */
final class SplitAnalysis {
  private static final double UNBALANCED_SHARE = 0.25;
  private static final String METHOD =
      "A split at node v and level h costs the nodes of the other tree down to level h, or the"
          + " nodes below v if those are more. It is balanced if that is at most 4d√n. Lemma 7"
          + " speaks of each pair of trees, so each size is judged by itself.";

  private SplitAnalysis() {}

  static Section of(List<Row> rows) {
    List<Check> checks = new ArrayList<>();
    Table table =
        new Table(1, "strategy", "runs", "splits", "balanced", "mean cost / 4d√n", "highest");
    for (List<Row> runs :
        Rows.by(rows, row -> List.of(row.trial().family(), row.trial().label()))) {
      Trial trial = runs.get(0).trial();
      List<Comparison> splits = Rows.comparisons(runs);
      double[] loads =
          splits.stream().mapToDouble(split -> split.measured() / split.bound()).toArray();
      table.add(
          trial.family().text(),
          trial.label(),
          Integer.toString(runs.size()),
          Integer.toString(splits.size()),
          Long.toString(splits.size() - unbalanced(splits)),
          Figures.number(Arrays.stream(loads).average().orElse(Double.NaN)),
          Figures.number(Arrays.stream(loads).max().orElse(Double.NaN)));
      checks.add(check(runs, trial.label() + " on " + trial.family()));
    }
    return new Section("Balanced splits", METHOD, List.of(), table, checks);
  }

  private static Check check(List<Row> rows, String subject) {
    String claim = "Lemma 7: at least 3/4 of the splits are balanced";
    if (Rows.comparisons(rows).isEmpty()) {
      return new Check(claim, subject, "no run marked a node as 'split'", Status.INCONCLUSIVE);
    }
    double worst = 0;
    boolean beyondChance = false;
    for (List<Row> runs : Rows.by(rows, row -> row.trial().size())) {
      List<Comparison> splits = Rows.comparisons(runs);
      if (!splits.isEmpty()) {
        worst = Math.max(worst, (double) unbalanced(splits) / splits.size());
        beyondChance |=
            Estimate.exceedsBeyondChance(unbalanced(splits), splits.size(), UNBALANCED_SHARE);
      }
    }
    return new Check(
        claim,
        subject,
        Figures.number(100 * (1 - worst)) + "% at the worst size",
        Status.of(worst <= UNBALANCED_SHARE, beyondChance));
  }

  private static long unbalanced(List<Comparison> splits) {
    return splits.stream().filter(split -> split.measured() > split.bound()).count();
  }
}
