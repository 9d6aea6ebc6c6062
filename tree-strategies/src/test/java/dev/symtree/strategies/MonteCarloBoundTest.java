package dev.symtree.strategies;

import static dev.symtree.strategies.TestTrees.compare;
import static dev.symtree.strategies.TestTrees.using;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symtree.core.Limit;
import dev.symtree.core.SearchOptions;
import dev.symtree.core.TreeIsomorphism;
import dev.symtree.core.Verdict;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MonteCarloBoundTest {
  private static final int SEEDS = 4000;

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "monte-carlo rigid-binary:height=8",
        "monte-carlo irregular:leaves=200",
        "monte-carlo-doubling rigid-binary:height=8",
        "monte-carlo-doubling lopsided:height=12"
      })
  void missesLessOftenThanAllowed(String strategy, String family) {
    assertThat(missRate(strategy, family, 1 / 2.0)).isPositive().isLessThan(1 / 2.0);
    assertThat(missRate(strategy, family, 1 / 4.0)).isLessThan(1 / 4.0);
    assertThat(missRate(strategy, family, 1 / 16.0)).isLessThan(1 / 16.0);
  }

  @Test
  void reportsItsBoundAndNeverAProof() {
    SearchOptions options = using("monte-carlo", 0).withError(0.01);
    TreeIsomorphism result = compare("rigid-binary:height=4", false, options);
    assertThat(result.verdict()).isEqualTo(Verdict.PROBABLY_NOT_ISOMORPHIC);
    assertThat(result.errorBound()).isEqualTo(0.01);
    assertThat(compare("rigid-binary:height=4", false, options.withExact(true)).limit())
        .contains(Limit.PROOF);
  }

  private static double missRate(String strategy, String family, double error) {
    long misses =
        IntStream.range(0, SEEDS)
            .mapToObj(seed -> compare(family, true, using(strategy, seed).withError(error)))
            .filter(result -> result.match().isEmpty())
            .count();
    return misses / (double) SEEDS;
  }
}
