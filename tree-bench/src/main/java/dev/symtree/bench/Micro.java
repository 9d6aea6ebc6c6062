package dev.symtree.bench;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;

/** Runs the JMH benchmarks, and sets each one through the oracle against its bare twin. */
final class Micro {
  private Micro() {}

  static void run(List<String> options) throws CommandLineOptionException, RunnerException {
    Map<String, Double> scores = new TreeMap<>();
    for (RunResult result :
        new Runner(new CommandLineOptions(options.toArray(new String[0]))).run()) {
      String name =
          result.getPrimaryResult().getLabel() + " " + result.getParams().getParam("spec");
      scores.put(name, result.getPrimaryResult().getScore());
    }
    System.out.printf("%nOverhead of oracle and plugin over bare cursor moves:%n");
    scores.forEach(
        (name, score) -> {
          Double bare = scores.get(name.replace("ByOracle", "ByCursor"));
          if (name.contains("ByOracle") && bare != null) {
            System.out.printf(Locale.ROOT, "%-54s %+6.1f%%%n", name, 100 * (score / bare - 1));
          }
        });
  }
}
