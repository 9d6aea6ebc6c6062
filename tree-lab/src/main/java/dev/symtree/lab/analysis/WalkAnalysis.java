package dev.symtree.lab.analysis;

import com.google.common.math.DoubleMath;
import dev.symtree.lab.analysis.Chart.Curve;
import dev.symtree.lab.analysis.Chart.Point;
import dev.symtree.lab.analysis.Check.Status;
import dev.symtree.lab.results.Measurement;
import dev.symtree.lab.results.Row;
import java.util.ArrayList;
import java.util.List;

/** Lemma 3: random walks are short in every tree, however deep it is. */
final class WalkAnalysis {
  private static final String METHOD =
      "The mean length of random walks from the root to a leaf. Lemma 3 says that it is O(log n),"
          + " and its proof that no tree beats a balanced binary one. So it is at most log₂ n.";

  private WalkAnalysis() {}

  static Section of(List<Row> rows) {
    List<Curve> curves = new ArrayList<>();
    List<Check> checks = new ArrayList<>();
    Table table = new Table(1, "family", "top size", "its mean length", "95% interval", "log₂ n");
    for (List<Row> runs : Rows.by(rows, row -> row.trial().family())) {
      String family = runs.get(0).trial().family().text();
      List<Point> points =
          new Series(runs, run -> run.sizes().smaller(), WalkAnalysis::length).points();
      if (points.isEmpty()) {
        continue;
      }
      Point last = points.get(points.size() - 1);
      curves.add(Curve.measured(family, points));
      table.add(
          "",
          family,
          Figures.number(last.x()),
          Figures.number(last.y().value()),
          Figures.interval(last.y()),
          Figures.number(DoubleMath.log2(last.x())));
      long above = points.stream().filter(p -> p.y().value() > DoubleMath.log2(p.x())).count();
      checks.add(
          new Check(
              "Lemma 3: the mean walk is at most log₂ n long",
              family,
              "longer at " + above + " of " + points.size() + " sizes",
              Status.of(
                  above == 0,
                  points.stream().anyMatch(p -> p.y().low() > DoubleMath.log2(p.x())))));
    }
    curves.add(Curve.bound("log₂ n", curves, DoubleMath::log2));
    Chart chart =
        new Chart("Walk length", "n, nodes of the tree", "mean length", Chart.Axes.LOG_X, curves);
    return new Section("Random walks", METHOD, List.of(chart), table, checks);
  }

  private static double length(Measurement run) {
    Measurement.Comparison lengths = run.comparison();
    return lengths == null ? Double.NaN : lengths.measured();
  }
}
