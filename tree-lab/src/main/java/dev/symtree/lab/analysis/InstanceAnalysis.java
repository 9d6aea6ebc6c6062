package dev.symtree.lab.analysis;

import dev.symtree.core.Limit;
import dev.symtree.core.Verdict;
import dev.symtree.lab.analysis.Chart.Curve;
import dev.symtree.lab.analysis.Chart.Point;
import dev.symtree.lab.results.Measurement;
import dev.symtree.lab.results.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Contenders on the user's own graphs. These form no series, so nothing is fitted. */
final class InstanceAnalysis {
  private static final String OVERALL =
      "A contender solves a graph if all its runs on it are decided. A graph with conflicting"
          + " answers counts for nobody. Each curve shows the graphs that one contender solves,"
          + " cheapest first: lower is cheaper, and further right solves more. The sums cover the"
          + " graphs that all contenders solve.";
  private static final String EACH =
      "Nodes and time are medians over the seeds, each of which relabels the graph anew. A > marks"
          + " a lower bound, because a run met its budget.";

  /** Times are stored in microseconds, and a logarithmic axis has no 0. */
  private static final double SHORTEST_MILLIS = 0.001;

  /** One contender's runs on one graph. */
  private record Entry(List<Row> runs, boolean disputed) {
    Row first() {
      return runs.get(0);
    }

    long undecided() {
      return Rows.count(runs, Verdict.UNDECIDED);
    }

    boolean solved() {
      return undecided() == 0 && !disputed;
    }

    double nodes() {
      return median(run -> run.measurement().nodes());
    }

    double millis() {
      return median(run -> 1000 * run.measurement().seconds());
    }

    private double median(ToDoubleFunction<Row> value) {
      double[] sorted = runs.stream().mapToDouble(value).sorted().toArray();
      return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }
  }

  private final String task;
  private final Map<String, List<Entry>> byGraph = new LinkedHashMap<>();
  private final Map<String, List<Entry>> byContender = new LinkedHashMap<>();

  /** The rows are of one task. */
  InstanceAnalysis(List<Row> rows, List<Check> conflicts) {
    task = rows.get(0).trial().task().name().toLowerCase(Locale.ROOT);
    Set<String> disputed = conflicts.stream().map(Check::subject).collect(Collectors.toSet());
    for (List<Row> runs :
        Rows.by(rows, row -> List.of(Conflicts.subject(row), row.trial().label()))) {
      String graph = Conflicts.subject(runs.get(0));
      Entry entry = new Entry(runs, disputed.contains(graph));
      byGraph.computeIfAbsent(graph, key -> new ArrayList<>()).add(entry);
      byContender
          .computeIfAbsent(entry.first().trial().label(), key -> new ArrayList<>())
          .add(entry);
    }
  }

  List<Section> sections() {
    List<Chart> charts =
        List.of(
            cactus("Time", "milliseconds", entry -> Math.max(SHORTEST_MILLIS, entry.millis())),
            cactus("Nodes", "nodes explored (at least 1)", entry -> Math.max(1, entry.nodes())));
    return List.of(
        new Section("All graphs: " + task, OVERALL, charts, totals(), List.of()),
        new Section("Each graph: " + task, EACH, List.of(), details(), List.of()));
  }

  private Chart cactus(String title, String unit, ToDoubleFunction<Entry> cost) {
    List<Curve> curves = new ArrayList<>();
    byContender.forEach(
        (name, entries) -> {
          double[] costs =
              entries.stream().filter(Entry::solved).mapToDouble(cost).sorted().toArray();
          List<Point> points =
              IntStream.range(0, costs.length)
                  .mapToObj(rank -> new Point(rank + 1, Estimate.exactly(costs[rank])))
                  .toList();
          curves.add(Curve.measured(name, points));
        });
    return new Chart(
        title + " for " + task,
        "graphs solved, of " + byGraph.size(),
        unit,
        Chart.Axes.CACTUS,
        curves);
  }

  private Table totals() {
    Set<Entry> common = Collections.newSetFromMap(new IdentityHashMap<>());
    for (List<Entry> entries : byGraph.values()) {
      if (entries.size() == byContender.size() && entries.stream().allMatch(Entry::solved)) {
        common.addAll(entries);
      }
    }
    Table table = new Table(1, "contender", "solved", "solved by all", "their nodes", "their ms");
    byContender.forEach(
        (name, entries) -> {
          List<Entry> shared = entries.stream().filter(common::contains).toList();
          table.add(
              "",
              name,
              entries.stream().filter(Entry::solved).count() + " of " + byGraph.size(),
              Integer.toString(shared.size()),
              Figures.number(shared.stream().mapToDouble(Entry::nodes).sum()),
              Figures.number(shared.stream().mapToDouble(Entry::millis).sum()));
        });
    return table;
  }

  private Table details() {
    Table table = new Table(3, "contender", "answer", "settled by", "decided", "nodes", "ms");
    byGraph.forEach(
        (graph, entries) -> {
          String vertices = Figures.number(entries.get(0).first().trial().size());
          String heading =
              (entries.get(0).disputed() ? "CONFLICT: " : "")
                  + graph
                  + " ("
                  + vertices
                  + " vertices)";
          entries.forEach(entry -> addLine(heading, entry, table));
        });
    return table;
  }

  private static void addLine(String heading, Entry entry, Table table) {
    String above = entry.undecided() > 0 ? "> " : "";
    table.add(
        heading,
        entry.first().trial().label(),
        distinct(entry, InstanceAnalysis::answer),
        distinct(entry, run -> run.reply().settledBy()),
        (entry.runs().size() - entry.undecided()) + " of " + entry.runs().size(),
        above + Figures.number(entry.nodes()),
        above + Figures.number(entry.millis()));
  }

  private static String answer(Measurement run) {
    Limit limit = run.limit();
    return limit == null
        ? run.inWords()
        : "undecided (" + limit.name().toLowerCase(Locale.ROOT) + ")";
  }

  private static String distinct(Entry entry, Function<Measurement, String> words) {
    return entry.runs().stream()
        .map(run -> words.apply(run.measurement()))
        .filter(text -> !text.isEmpty())
        .distinct()
        .collect(Collectors.joining(" / "));
  }
}
