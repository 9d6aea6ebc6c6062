package dev.symtree.core.check;

import com.google.common.base.Joiner;
import com.google.common.collect.ImmutableMap;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import dev.symtree.core.AutomorphismStrategy;
import dev.symtree.core.CanonicalStrategy;
import dev.symtree.core.Exploration;
import dev.symtree.core.Guarantee;
import dev.symtree.core.IsomorphismStrategy;
import dev.symtree.core.Limit;
import dev.symtree.core.Outcome;
import dev.symtree.core.SearchListener;
import dev.symtree.core.SearchOptions;
import dev.symtree.core.Spec;
import dev.symtree.core.Strategy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a strategy must do, for one of the problems that it solves. */
final class StrategyRules {
  private static final double TINY_ERROR = 0x1p-40;
  private static final List<Double> LARGE_ERRORS = List.of(1 / 2.0, 1 / 4.0, 1 / 16.0);
  private static final int SEEDS_PER_RATE = 300;
  private static final int SEEDS_PER_EXACT_RATE = 30;
  private static final int SEEDS_PER_ANSWER = 2;

  /** A sound strategy fails one test of its error rate with probability below e^-20. */
  private static final double SURPRISE = 20;

  private final Strategy strategy;
  private final Class<?> problem;
  private final List<Spec> variants;
  private final long seed;
  private final List<Task> assorted;
  private final List<Task> treacherous;

  private StrategyRules(Strategy strategy, Class<?> problem, Spec spec, long seed) {
    this.strategy = strategy;
    this.problem = problem;
    this.variants = Variants.ofSwitches(strategy, spec);
    this.seed = seed;
    this.assorted = Task.forProblem(problem, new Samples(seed).assorted(), seed);
    this.treacherous = Task.forProblem(problem, new Samples(seed).treacherous(), seed);
  }

  static List<Rule> of(Strategy strategy, Spec spec, long seed) {
    List<Rule> rules = new ArrayList<>();
    ImmutableMap.of(
            "iso", IsomorphismStrategy.class,
            "aut", AutomorphismStrategy.class,
            "canon", CanonicalStrategy.class)
        .forEach(
            (name, problem) -> {
              if (problem.isInstance(strategy)) {
                StrategyRules checks = new StrategyRules(strategy, problem, spec, seed);
                rules.add(new Rule(name + " answers", checks::answers));
                rules.add(new Rule(name + " guarantee", checks::guarantee));
                rules.add(new Rule(name + " seed", checks::seed));
                rules.add(new Rule(name + " budgets", checks::budgets));
              }
            });
    return rules;
  }

  private String answers(Rule.Scene scene) {
    for (Task task : assorted) {
      for (Spec variant : variants) {
        for (int run = 0; run < SEEDS_PER_ANSWER; run++) {
          requireRight(attempt(task, options(variant, run), scene));
        }
      }
    }
    return String.format(
        "right on %s inputs with %s", assorted.size(), Joiner.on(" ").join(variants));
  }

  private String guarantee(Rule.Scene scene) {
    boolean mayErr = strategy.guarantee() == Guarantee.MONTE_CARLO;
    for (Task task : treacherous) {
      for (Spec variant : variants) {
        for (double error : LARGE_ERRORS) {
          requireErrorRate(task, variant, error, mayErr, scene);
        }
      }
    }
    if (strategy.guarantee() != Guarantee.DETERMINISTIC) {
      return mayErr ? "errs no more often than allowed, at 1/2, 1/4 and 1/16" : "never errs";
    }
    for (Spec variant : variants) {
      if (seedMatters(variant, scene)) {
        throw new Fault("it declares DETERMINISTIC, but explores other nodes with another seed");
      }
    }
    return "never errs, and uses no randomness";
  }

  private void requireErrorRate(
      Task task, Spec variant, double error, boolean mayErr, Rule.Scene scene) {
    int runs = mayErr ? SEEDS_PER_RATE : SEEDS_PER_EXACT_RATE;
    int misses = 0;
    for (int run = 0; run < runs; run++) {
      Task.Attempt attempt = attempt(task, options(variant, run).withError(error), scene);
      if (attempt.proved()) {
        requireRight(attempt);
      } else if (!attempt.isRight()) {
        misses++;
      }
    }
    double rate = misses / (double) runs;
    if (rate > error && runs * divergence(rate, error) > SURPRISE) {
      throw new Fault(
          String.format("with error %s it was wrong for %s of %s seeds", error, misses, runs));
    }
  }

  /** The exponent of Chernoff's bound, for each run. */
  private static double divergence(double rate, double bound) {
    double ofHits = rate == 1 ? 0 : (1 - rate) * Math.log((1 - rate) / (1 - bound));
    return rate * Math.log(rate / bound) + ofHits;
  }

  private String seed(Rule.Scene scene) {
    for (Task task : assorted) {
      for (Spec variant : variants) {
        SearchOptions options = options(variant, 0);
        long footprint = footprint(task, options, scene);
        if (footprint(task, options, scene) != footprint) {
          throw new Fault(
              "two runs with one seed explore different nodes; keep no state, and take all"
                  + " randomness from the request and its oracles");
        } else if (footprint(task, options.withThreads(3), scene) != footprint) {
          throw new Fault("it explores other nodes with three threads than with one");
        }
      }
    }
    // Some settings may switch randomness off, but the declared guarantee must fit the defaults.
    // Exact aut and canon may need it only where automorphisms compose, unlike in the samples.
    if (strategy.guarantee() != Guarantee.DETERMINISTIC
        && variants.get(0).settings().isEmpty()
        && (problem == IsomorphismStrategy.class || guesses(scene))
        && !seedMatters(variants.get(0), scene)) {
      scene.set(() -> assorted.get(assorted.size() - 1).input().get());
      throw new Fault(
          String.format(
              "it declares %s, but explores the same nodes with every seed; take randomness from"
                  + " the request and its oracles, or declare DETERMINISTIC",
              strategy.guarantee()));
    }
    return "one seed gives one search, on one thread or three";
  }

  private boolean guesses(Rule.Scene scene) {
    SearchOptions options = options(variants.get(0), 0);
    return assorted.stream().anyMatch(task -> !attempt(task, options, scene).proved());
  }

  private boolean seedMatters(Spec variant, Rule.Scene scene) {
    for (Task task : assorted) {
      if (footprint(task, options(variant, 0), scene)
          != footprint(task, options(variant, 1), scene)) {
        return true;
      }
    }
    return false;
  }

  private String budgets(Rule.Scene scene) {
    for (Task task : treacherous) {
      for (Spec variant : variants) {
        SearchOptions options = options(variant, 0);
        long cost = attempt(task, options, scene).outcome().cost().nodesExplored();
        for (long budget : new long[] {0, cost / 4, cost / 2, cost - 1, cost}) {
          Watched watched = new Watched(strategy);
          SearchOptions limited = options.withStrategy(watched, settings(variant));
          Outcome outcome = attempt(task, limited.withMaxNodes(budget), scene).outcome();
          if (outcome.limit().isPresent() && watched.lastSearchReturned()) {
            throw new Fault(
                "it searched on after a budget of "
                    + budget
                    + " nodes was spent; let LimitReachedException pass");
          }
        }
      }
    }
    return "stops when the budget is spent";
  }

  private static void requireRight(Task.Attempt attempt) {
    Optional<Limit> limit = attempt.outcome().limit();
    if (limit.isPresent()) {
      throw new Fault("it was undecided (" + limit.get() + ") with no budget set");
    } else if (!attempt.isRight()) {
      throw new Fault(
          String.format(
              "it answered '%s%s', but '%s' is right",
              attempt.proved() ? "" : "probably ", attempt.answer(), attempt.expected()));
    }
  }

  /** A hash of the nodes that a run explores, in their order. */
  private static long footprint(Task task, SearchOptions options, Rule.Scene scene) {
    Hasher hasher = Hashing.murmur3_128().newHasher();
    SearchListener listener =
        new SearchListener() {
          @Override
          public void onFinish(List<Exploration> trees) {
            for (Exploration tree : trees) {
              for (int node = 0; node < tree.size(); node++) {
                hasher.putInt(tree.parent(node)).putInt(tree.childIndex(node));
              }
            }
          }
        };
    attempt(task, options.withListener(listener), scene);
    return hasher.hash().asLong();
  }

  private static Task.Attempt attempt(Task task, SearchOptions options, Rule.Scene scene) {
    scene.set(
        () ->
            String.format(
                "%s\nstrategy %s, seed %s",
                task.input().get(), options.strategy(), options.seed()));
    return task.solver().apply(options);
  }

  private SearchOptions options(Spec variant, int run) {
    return SearchOptions.defaults()
        .withStrategy(strategy, settings(variant))
        .withSeed(seed * SEEDS_PER_RATE + run)
        .withError(TINY_ERROR)
        .withThreads(1);
  }

  private static String settings(Spec spec) {
    return Joiner.on(',').withKeyValueSeparator('=').join(spec.settings());
  }
}
