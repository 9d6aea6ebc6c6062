package dev.symtree.cli.experiment.results;

import dev.symtree.cli.experiment.plan.Trial;
import dev.symtree.core.Guarantee;
import org.jspecify.annotations.Nullable;

/** A finished run: one line of the results. */
public record Row(Trial trial, Setup setup, Measurement measurement) {

  /**
   * What a trial's names stood for when it ran.
   *
   * @param first the spec of the first input, as {@code iso} takes it
   * @param guarantee the strategy's, if there is one
   * @param build a fingerprint of the code of the strategy and the generators
   */
  public record Setup(String first, String second, @Nullable Guarantee guarantee, String build) {}
}
