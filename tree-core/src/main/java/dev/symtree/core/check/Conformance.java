package dev.symtree.core.check;

import static com.google.common.base.Preconditions.checkArgument;

import dev.symtree.core.Plugin;
import dev.symtree.core.Spec;
import dev.symtree.core.Strategy;
import dev.symtree.core.TreeGenerator;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * The check that every strategy and tree generator should pass. From any test framework:
 *
 * <pre>{@code
 * Conformance.of(new MyStrategy()).run().assertPassed();
 * }</pre>
 *
 * <p>A strategy is tried for right answers, its declared guarantee, reproducibility by seed, and
 * budgets. A generator is tried for the axiom and a stable child order. Unless settings are given,
 * the parameters are varied too. Immutable: each {@code with} method returns a changed copy.
 */
public final class Conformance {
  /** For one rule, which takes a sound plugin a few seconds at most. */
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private final Plugin plugin;
  private final Spec spec;
  private final long seed;

  private Conformance(Plugin plugin, Spec spec, long seed) {
    this.plugin = plugin;
    this.spec = spec;
    this.seed = seed;
  }

  /** A check of a strategy of any kind, with seed 0. */
  public static Conformance of(Strategy strategy) {
    return new Conformance(strategy, Spec.parse(strategy.name()), 0);
  }

  /** A check of a generator, with seed 0. */
  public static Conformance of(TreeGenerator generator) {
    return new Conformance(generator, Spec.parse(generator.name()), 0);
  }

  /**
   * Holds some parameters at the values {@code key=value,...}.
   *
   * @throws IllegalArgumentException naming an unknown key or a bad value
   */
  public Conformance withSettings(String settings) {
    Spec given = Spec.parse(plugin.name() + ":" + settings);
    given.argumentsFor(plugin);
    return new Conformance(plugin, given, seed);
  }

  /** Seeds the inputs and the runs. One seed gives one report. */
  public Conformance withSeed(long seed) {
    return new Conformance(plugin, spec, seed);
  }

  /**
   * Runs the check. Whatever the plugin does wrong is in the report.
   *
   * @throws dev.symtree.core.LimitReachedException if the calling thread is interrupted
   */
  public Report run() {
    List<Rule> rules = new ArrayList<>();
    if (plugin instanceof Strategy strategy) {
      rules.addAll(StrategyRules.of(strategy, spec, seed));
    }
    if (plugin instanceof TreeGenerator generator) {
      rules.addAll(new GeneratorRules(generator, spec, seed).all());
    }
    checkArgument(!rules.isEmpty(), "%s solves none of the three problems", plugin.name());
    return new Report(
        spec.toString(), seed, rules.stream().map(rule -> rule.apply(PATIENCE)).toList());
  }
}
