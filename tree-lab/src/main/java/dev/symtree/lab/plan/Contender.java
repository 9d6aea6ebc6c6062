package dev.symtree.lab.plan;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.CharMatcher;
import dev.symtree.core.Spec;

/**
 * One way to solve a problem, which gets one curve in a report. An empty part was not chosen.
 *
 * @param strategy the strategy's spec; empty in a study that runs none
 * @param form the version of the canonical form
 */
public record Contender(String strategy, String selector, String invariant, String form) {
  /** A spec in one spelling. {@code option} names it in an error. */
  public static String normalized(String option, String spec) {
    checkArgument(
        CharMatcher.javaIsoControl().matchesNoneOf(spec), "a %s must be one line of text", option);
    return Spec.parse(spec).toString();
  }

  /** Whether a part was chosen that only graphs have. */
  public boolean needsGraphs() {
    return !(selector + invariant + form).isEmpty();
  }

  @Override
  public String toString() {
    return strategy
        + part("selector", selector)
        + part("invariant", invariant)
        + part("form", form);
  }

  private static String part(String kind, String value) {
    return value.isEmpty() ? "" : ", " + kind + " " + value;
  }
}
