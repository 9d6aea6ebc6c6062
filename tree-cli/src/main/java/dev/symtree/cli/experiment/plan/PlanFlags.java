package dev.symtree.cli.experiment.plan;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import dev.symtree.cli.SearchFlags;
import dev.symtree.cli.experiment.plan.Study.Grid;
import dev.symtree.cli.experiment.plan.Trial.Conditions;
import dev.symtree.core.Spec;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which runs to make. A picocli mixin. */
public final class PlanFlags {
  private static final long DEFAULT_MAX_NODES = 10_000_000;
  private static final int MOST_RUNS = 1_000_000;
  private static final int DEFAULT_BUDGETS = 12;
  private static final Splitter SIZES_APART =
      Splitter.onPattern("\\s+at\\s+").trimResults().limit(2);

  @Option(
      names = "--preset",
      paramLabel = "paper",
      description = "Run all studies: every cell of the paper's table of bounds, and its lemmas.")
  private @Nullable String preset;

  @Option(
      names = "--study",
      paramLabel = "NAME",
      split = ",",
      description =
          "cost (default), linear, unequal, stars, adversary, success, errors, walks or splits."
              + " Each has defaults for the next five options.")
  private List<String> studies = new ArrayList<>();

  @Option(
      names = "--strategy",
      paramLabel = "NAME[:key=value,...]",
      description = "A strategy to measure. Repeat it for more.")
  private List<String> strategies = new ArrayList<>();

  @Option(
      names = "--family",
      paramLabel = "FAMILY",
      description =
          "SPEC for a tree or graph and a shuffled copy, or 'SPEC vs SPEC'; 'FAMILY at SIZES' gives"
              + " it sizes of its own. The size goes to {size}, or else to the generator's first"
              + " parameter. Repeat it for more.")
  private List<String> families = new ArrayList<>();

  @Option(
      names = "--sizes",
      paramLabel = "SIZES",
      description = "Numbers and ranges, such as 4,6,9 or 8..24+2 or 16..4096x4.")
  private @Nullable String sizes;

  @Option(names = "--seeds", paramLabel = "N", description = "The runs at each size.")
  private @Nullable Integer seeds;

  @Option(
      names = "--error",
      paramLabel = "P",
      split = ",",
      description = "The allowed chance of a wrong answer (2^-10 in most studies).")
  private List<String> errors = new ArrayList<>();

  @Option(names = "--seed", paramLabel = "N|random", description = "The first seed (default: 0).")
  private @Nullable String firstSeed;

  @Option(
      names = "--max-nodes",
      paramLabel = "N",
      description = "The nodes that each run may explore (default: " + DEFAULT_MAX_NODES + ").")
  private @Nullable Long maxNodes;

  @Option(
      names = "--budgets",
      paramLabel = "SIZES",
      description = "The node budgets of the study success (default: 1 to 45 times 2^(h/2)).")
  private @Nullable String budgets;

  @Option(names = "--timeout", paramLabel = "SECONDS", description = "The time for each run.")
  private @Nullable Double timeout;

  @Option(names = "--exact", description = "Count a merely probable answer as undecided.")
  private boolean exact;

  @Option(names = "--no-reduce", description = "Give strategies the whole graph's tree.")
  private boolean noReduce;

  /** Whether none of these options was given. */
  public boolean isEmpty() {
    return preset == null
        && !choosesGrid()
        && seeds == null
        && errors.isEmpty()
        && firstSeed == null
        && maxNodes == null
        && budgets == null
        && timeout == null
        && !exact
        && !noReduce;
  }

  /** The runs, each once, in the order of the report. */
  public List<Trial> trials() {
    checkArgument(seeds == null || seeds >= 1, "--seeds must be at least 1, not %s", seeds);
    checkArgument(maxNodes == null || maxNodes >= 0, "--max-nodes must not be negative");
    checkArgument(timeout == null || timeout >= 0, "--timeout must be 0 or more seconds");
    long first = firstSeed == null ? 0 : SearchFlags.parseSeed(firstSeed);
    Set<Trial> trials = new LinkedHashSet<>();
    for (Study study : chosenStudies()) {
      Grid grid = gridOf(study);
      for (String sized : grid.families()) {
        List<String> parts = SIZES_APART.splitToList(sized);
        checkArgument(parts.size() == 2, "the family '%s' needs --sizes", sized);
        Family family = new Family(parts.get(0));
        int count = seedsOf(study, family, grid);
        for (String strategy : grid.strategies()) {
          for (int size : Sizes.parse(parts.get(1))) {
            for (Trial point : points(study, strategy, family, size, grid)) {
              checkArgument(
                  (long) trials.size() + count <= MOST_RUNS,
                  "an experiment may have at most %s runs",
                  MOST_RUNS);
              IntStream.range(0, count).forEach(i -> trials.add(point.withSeed(first + i)));
            }
          }
        }
      }
    }
    return List.copyOf(trials);
  }

  private boolean choosesGrid() {
    return !studies.isEmpty() || !strategies.isEmpty() || !families.isEmpty() || sizes != null;
  }

  private List<Study> chosenStudies() {
    if (preset != null) {
      checkArgument(preset.equals("paper"), "unknown preset '%s'; known: paper", preset);
      checkArgument(
          !choosesGrid(),
          "--preset fixes strategies, families and sizes; to change them, name its parts with --study");
      return List.of(Study.values());
    }
    checkArgument(choosesGrid(), "say what to measure, with --strategy, --study or --preset paper");
    List<Study> chosen =
        studies.isEmpty()
            ? List.of(Study.COST)
            : studies.stream().map(Study::parse).sorted().toList();
    checkArgument(
        budgets == null || chosen.contains(Study.SUCCESS), "--budgets needs --study success");
    return chosen;
  }

  private Grid gridOf(Study study) {
    Grid defaults = study.defaults();
    checkArgument(
        families.isEmpty() || !study.hasFixedFamily(),
        "the study %s is about rigid-binary alone, and takes no --family",
        study.id());
    List<String> sized = new ArrayList<>();
    for (String family : families.isEmpty() ? defaults.families() : families) {
      List<String> parts = SIZES_APART.splitToList(family);
      boolean keepsSizes = sizes == null || (parts.size() == 2 && !families.isEmpty());
      sized.add(keepsSizes ? family : parts.get(0) + " at " + sizes);
    }
    return new Grid(
        strategies.isEmpty() || study == Study.WALKS
            ? defaults.strategies()
            : strategies.stream().map(PlanFlags::normalized).toList(),
        sized,
        defaults.seeds(),
        errors.isEmpty()
            ? defaults.errors()
            : errors.stream().map(SearchFlags::parseError).toList());
  }

  /**
   * Luck in finding a match scatters the cost, so the preset takes more seeds where there is one.
   */
  private int seedsOf(Study study, Family family, Grid grid) {
    if (seeds != null) {
      return seeds;
    }
    boolean scattered = family.isIsomorphic() && (study == Study.COST || study == Study.LINEAR);
    return preset != null && scattered ? 10 * grid.seeds() : grid.seeds();
  }

  /** One trial for each error and budget; their seeds are still to be set. */
  private List<Trial> points(Study study, String strategy, Family family, int size, Grid grid) {
    Conditions conditions =
        new Conditions(timeout == null ? Double.POSITIVE_INFINITY : timeout, exact, !noReduce);
    List<Trial> points = new ArrayList<>();
    for (double error : grid.errors()) {
      for (long budget : budgetsOf(study, size)) {
        points.add(new Trial(study, strategy, family, size, 0, error, budget, conditions));
      }
    }
    return points;
  }

  private List<Long> budgetsOf(Study study, int height) {
    long most = maxNodes == null ? DEFAULT_MAX_NODES : maxNodes;
    if (study != Study.SUCCESS) {
      return List.of(most);
    } else if (budgets != null) {
      return Sizes.parse(budgets).stream().map(Long::valueOf).toList();
    }
    return IntStream.range(0, DEFAULT_BUDGETS)
        .mapToObj(step -> Math.min(most, Math.round(Math.pow(2, (height + step) / 2.0))))
        .toList();
  }

  private static String normalized(String strategy) {
    checkArgument(
        CharMatcher.javaIsoControl().matchesNoneOf(strategy),
        "a --strategy must be one line of text");
    return Spec.parse(strategy).toString();
  }
}
