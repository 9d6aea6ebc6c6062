package dev.symtree.bench;

import dev.symtree.core.SearchOptions;
import dev.symtree.graph.Graph;
import java.util.List;
import java.util.Locale;

/** Shows how the time grows on sparse graphs when they get ten times as large. */
final class Scaling {
  private static final List<String> FAMILIES =
      List.of("path", "star-graph", "random-tree", "sparse-random");
  private static final List<Task> TASKS = List.of(Task.SAME, Task.AUT, Task.CANON);

  private Scaling() {}

  /** Returns whether every job was solved, and rightly. */
  static boolean run(int vertices) {
    System.out.printf(
        "Seconds on shuffled graphs, the best of repeated calls, in a heap of %d MiB.%n%n",
        Runtime.getRuntime().maxMemory() >> 20);
    System.out.printf(
        "%-14s %-6s %10d %10d %7s%n", "graph", "task", vertices, 10 * vertices, "ratio");
    boolean right = true;
    for (String family : FAMILIES) {
      List<Timing> small = time(new Case(family + ":vertices=" + vertices));
      List<Timing> large = time(new Case(family + ":vertices=" + 10 * vertices));
      for (int i = 0; i < TASKS.size(); i++) {
        Task task = TASKS.get(i);
        boolean solved =
            List.of(small.get(i), large.get(i)).stream()
                .allMatch(timing -> timing.isSolved() && task.allows(timing));
        right &= solved;
        System.out.printf(
            Locale.ROOT,
            "%-14s %-6s %10s %10s %7.1f%s%n",
            family,
            task.label(),
            small.get(i),
            large.get(i),
            large.get(i).seconds() / small.get(i).seconds(),
            solved ? "" : "  UNSOLVED OR WRONG");
      }
    }
    return right;
  }

  private static List<Timing> time(Case input) {
    Graph first = input.graph();
    Graph second = input.counterpart(Task.SAME);
    return TASKS.stream()
        .map(task -> task.timeBest(first, second, SearchOptions.defaults(), 1))
        .toList();
  }
}
