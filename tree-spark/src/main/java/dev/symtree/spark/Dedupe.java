package dev.symtree.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.util.function.Supplier;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** The job for {@code spark-submit} that keeps the first graph of each isomorphism class. */
public final class Dedupe {
  private Dedupe() {}

  /** Runs the job. The exit code is 2 for bad input or usage, and 3 for an undecided graph. */
  public static void main(String[] args) {
    Supplier<JavaSparkContext> spark =
        () ->
            new JavaSparkContext(new SparkConf().setIfMissing("spark.app.name", "symtree dedupe"));
    int exitCode =
        DedupeCommand.execute(
            args,
            spark,
            JavaSparkContext::stop,
            new PrintWriter(System.out, true, UTF_8),
            new PrintWriter(System.err, true, UTF_8));
    // YARN takes any call of exit for a failure.
    if (exitCode != 0) {
      System.exit(exitCode);
    }
  }
}
