package dev.symtree.cli.experiment.measure;

import static com.google.common.base.Preconditions.checkArgument;

import dev.symtree.cli.experiment.plan.Family.Pair;
import dev.symtree.cli.experiment.plan.Study;
import dev.symtree.cli.experiment.plan.Trial;
import dev.symtree.cli.experiment.plan.Trial.Conditions;
import dev.symtree.cli.experiment.results.Measurement;
import dev.symtree.cli.experiment.results.Measurement.InputSizes;
import dev.symtree.cli.experiment.results.Measurement.Unit;
import dev.symtree.cli.experiment.results.Row;
import dev.symtree.cli.experiment.results.Row.Setup;
import dev.symtree.core.IsomorphismStrategy;
import dev.symtree.core.Plugin;
import dev.symtree.core.PluginException;
import dev.symtree.core.Plugins;
import dev.symtree.core.SearchOptions;
import dev.symtree.core.Spec;
import dev.symtree.core.Strategy;
import dev.symtree.core.TreeGenerator;
import dev.symtree.graph.Graph;
import dev.symtree.graph.GraphIsomorphism;
import dev.symtree.graph.Graphs;
import dev.symtree.graph.family.GraphFamilies;
import dev.symtree.graph.family.GraphFamily;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Carries out the runs of a plan. Each depends on its trial alone, so any thread may make any. */
public final class Laboratory {
  private final Plugins plugins;
  private final TreeStudies trees;
  private final Map<String, Plugin> generators = new TreeMap<>();
  private final Map<Trial, Setup> setups = new LinkedHashMap<>();

  /**
   * Checks all names and settings before anything runs.
   *
   * @throws IllegalArgumentException naming the first that is wrong
   */
  public Laboratory(Plugins plugins, List<Trial> trials) {
    this.plugins = plugins;
    this.trees = new TreeStudies(plugins);
    plugins
        .all(TreeGenerator.class)
        .forEach(generator -> generators.put(generator.name(), generator));
    plugins.all(GraphFamily.class).forEach(family -> generators.putIfAbsent(family.name(), family));
    Builds builds = new Builds();
    trials.forEach(trial -> setups.put(trial, prepare(trial, builds)));
  }

  /** The plan, in its order. */
  public Map<Trial, Setup> setups() {
    return Collections.unmodifiableMap(setups);
  }

  /** Makes one run, whose explored nodes may fill {@code memory} bytes. */
  public Row run(Trial trial, long memory) {
    Setup setup = Objects.requireNonNull(setups.get(trial));
    SearchOptions options = options(trial).withMaxMemoryBytes(memory);
    try {
      return new Row(
          trial,
          setup,
          measure(trial, Spec.parse(setup.first()), Spec.parse(setup.second()), options));
    } catch (RuntimeException e) {
      boolean explained = e instanceof PluginException || e instanceof IllegalArgumentException;
      throw new PluginException(
          String.format(
              "the run on %s and %s with seed %s failed: %s",
              setup.first(), setup.second(), trial.seed(), explained ? e.getMessage() : e),
          e);
    }
  }

  private Measurement measure(Trial trial, Spec first, Spec second, SearchOptions options) {
    if (isGraph(first)) {
      return costOnGraphs(first, second, options);
    }
    return switch (trial.study()) {
      case COST, LINEAR, UNEQUAL, STARS, ERRORS -> trees.cost(first, second, options);
      case ADVERSARY -> TreeStudies.adversary(trial.size(), options);
      case SUCCESS -> trees.success(first, second, trial.size(), options);
      case WALKS -> trees.walks(first, trial.seed());
      case SPLITS -> trees.split(first, second, options);
    };
  }

  private Measurement costOnGraphs(Spec first, Spec second, SearchOptions options) {
    Graph a = GraphFamilies.generate(first.toString(), plugins);
    Graph b = GraphFamilies.generate(second.toString(), plugins);
    GraphIsomorphism result = Graphs.isomorphism(a, b, options);
    return Measurement.of(
        InputSizes.of(Unit.VERTICES, a.vertexCount(), b.vertexCount()), result.verdict(), result);
  }

  private Setup prepare(Trial trial, Builds builds) {
    Pair pair =
        trial.family().pair(trial.size(), trial.seed(), name -> generator(name).parameters());
    checkArgument(
        isGraph(pair.first()) == isGraph(pair.second()),
        "the family '%s' pairs a tree with a graph",
        trial.family());
    checkArgument(
        !isGraph(pair.first()) || (trial.study() != Study.WALKS && trial.study() != Study.SPLITS),
        "the study %s needs trees, but '%s' gives graphs",
        trial.study().id(),
        trial.family());
    List<Plugin> code = new ArrayList<>();
    for (Spec spec : List.of(pair.first(), pair.second())) {
      Plugin generator = generator(spec.name());
      spec.argumentsFor(generator);
      code.add(generator);
    }
    SearchOptions options = options(trial);
    Strategy strategy =
        trial.study() == Study.WALKS ? null : options.resolve(IsomorphismStrategy.class);
    if (strategy != null) {
      options.strategy().argumentsFor(strategy);
      code.add(strategy);
    }
    return new Setup(
        pair.first().toString(),
        pair.second().toString(),
        strategy == null ? null : strategy.guarantee(),
        builds.of(code));
  }

  private boolean isGraph(Spec spec) {
    return generator(spec.name()) instanceof GraphFamily;
  }

  private Plugin generator(String name) {
    Plugin generator = generators.get(name);
    if (generator == null) {
      throw new IllegalArgumentException(
          "unknown family '" + name + "'; known: " + String.join(", ", generators.keySet()));
    }
    return generator;
  }

  private SearchOptions options(Trial trial) {
    Conditions conditions = trial.conditions();
    SearchOptions options =
        SearchOptions.defaults()
            .withPlugins(plugins)
            .withStrategy(trial.strategy())
            .withSeed(trial.seed())
            .withError(trial.error())
            .withMaxNodes(trial.maxNodes())
            .withExact(conditions.exact())
            .withReductions(conditions.reductions())
            .withThreads(1);
    return Double.isInfinite(conditions.timeout())
        ? options
        : options.withTimeout(Duration.ofNanos((long) (conditions.timeout() * 1e9)));
  }
}
