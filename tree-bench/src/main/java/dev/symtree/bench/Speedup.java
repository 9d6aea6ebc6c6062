package dev.symtree.bench;

import dev.symtree.core.SearchOptions;
import dev.symtree.graph.Graph;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Times searches on one thread and on two, in the plain tree: invariants would leave no search. */
final class Speedup {
  private static final List<String> SPECS =
      List.of("multipede:size=110", "latin-square:order=30,moves=5000", "steiner:points=91");
  private static final SearchOptions LIMITED =
      SearchOptions.defaults().withReductions(false).withTimeout(Duration.ofSeconds(10));

  /** A case is hard, and counts in the mean, if one thread needs so long. */
  private static final double HARD_SECONDS = 0.5;

  private Speedup() {}

  /** Returns whether all answers were right. */
  static boolean run(List<String> specs) {
    System.out.printf("Seconds, the best of repeated calls; '-' is past the time limit.%n%n");
    System.out.printf("%-34s %-10s %8s %8s %8s%n", "graph", "task", "one", "two", "speed-up");
    List<Double> speedups = new ArrayList<>();
    boolean right = true;
    for (String spec : specs.isEmpty() ? SPECS : specs) {
      Case input = new Case(spec);
      Graph first = input.graph();
      for (Task task : List.of(Task.SAME, Task.DIFFERENT, Task.AUT)) {
        Graph second = input.counterpart(task);
        Timing two = task.timeBest(first, second, LIMITED.withThreads(2), 2);
        Timing one = two.isSolved() ? task.timeBest(first, second, LIMITED.withThreads(1), 2) : two;
        boolean agreed = task.allows(one) && task.allows(two) && one.agreesWith(two);
        right &= agreed;
        double speedup = one.seconds() / two.seconds();
        if (one.isSolved() && one.seconds() >= HARD_SECONDS) {
          speedups.add(speedup);
        }
        System.out.printf(
            "%-34s %-10s %8s %8s %8s%s%n",
            spec,
            task.label(),
            one,
            two,
            one.isSolved() ? String.format(Locale.ROOT, "%.2f", speedup) : "-",
            agreed ? "" : "  THE ANSWERS DISAGREE");
      }
    }
    System.out.printf(
        Locale.ROOT,
        "geometric mean of the %d cases from %.1f s: %.2f%n",
        speedups.size(),
        HARD_SECONDS,
        Timing.geometricMean(speedups));
    return right;
  }
}
