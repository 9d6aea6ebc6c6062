package dev.symtree.lab.analysis;

import dev.symtree.core.Verdict;
import dev.symtree.lab.analysis.Chart.Point;
import dev.symtree.lab.plan.Trial;
import dev.symtree.lab.results.Measurement;
import dev.symtree.lab.results.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** How far a strategy gets from the square root, on each family and on all together. */
final class WorstAnalysis {
  private static final String METHOD =
      "For each family, the highest mean cost over √n at any size, where n is the size of the"
          + " smaller tree. The paper's Monte Carlo bound is O(√n log n) on all trees, and auto is"
          + " held to it. The worst family comes first. A size with an undecided run is left out.";

  private record Line(String family, Series series, Point worst, String undecided) {}

  private WorstAnalysis() {}

  static Section of(List<Row> rows) {
    List<Check> checks = new ArrayList<>();
    Table table =
        new Table(1, "family", "cost / √n", "at n", "cost / √n log₂ n", "exponent", "undecided");
    for (List<Row> all : Rows.by(rows, row -> List.of(row.trial().label(), row.trial().error()))) {
      Trial trial = all.get(0).trial();
      List<Line> lines = new ArrayList<>();
      for (List<Row> runs : Rows.by(all, row -> row.trial().family())) {
        String family = runs.get(0).trial().family().text();
        Series series = new Series(runs, run -> run.sizes().smaller(), Measurement::nodes);
        checks.addAll(GrowthClaims.check(runs, series, trial.label() + " on " + family));
        Point worst =
            series.points().stream()
                .max(Comparator.comparingDouble(WorstAnalysis::overRoot))
                .orElse(new Point(Double.NaN, Estimate.exactly(Double.NaN)));
        String undecided = Rows.count(runs, Verdict.UNDECIDED) + " of " + runs.size();
        lines.add(new Line(family, series, worst, undecided));
      }
      lines.sort(Comparator.comparingDouble(line -> -overRoot(line.worst())));
      String heading = trial.label() + " at error " + Figures.number(trial.error());
      lines.forEach(line -> add(heading, line, table));
    }
    return new Section("The worst families", METHOD, List.of(), table, checks);
  }

  private static void add(String heading, Line line, Table table) {
    Point worst = line.worst();
    table.add(
        heading,
        line.family(),
        Figures.number(overRoot(worst)),
        Figures.number(worst.x()),
        Figures.number(worst.y().value() / Cell.Growth.ROOT_LOG.at(worst.x())),
        line.series().exponent().map(k -> Figures.exponent(k.value())).orElse(Figures.NONE),
        line.undecided());
  }

  private static double overRoot(Point point) {
    return point.y().value() / Math.sqrt(point.x());
  }
}
