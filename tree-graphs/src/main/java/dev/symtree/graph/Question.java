package dev.symtree.graph;

import dev.symtree.core.CanonicalStrategy;
import dev.symtree.core.Limit;
import dev.symtree.core.LimitReachedException;
import dev.symtree.core.Search;
import dev.symtree.core.SearchOptions;
import dev.symtree.core.Strategy;
import dev.symtree.graph.form.Rules;
import dev.symtree.graph.reduce.Session;
import dev.symtree.graph.reduce.Tuning;
import dev.symtree.graph.words.WordWorkspace;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The options of one kind of question about graphs, checked and turned into the engine's terms. */
final class Question {
  /** Where the default strategies live. Anyone may call a strategy {@code auto}. */
  private static final String DEFAULT_STRATEGIES = "dev.symtree.strategies.auto";

  final SearchOptions search;
  final Tuning tuning;
  final Rules rules;
  private final Strategy strategy;

  /** Refuses a bad strategy at once, although the reductions may leave it nothing to do. */
  Question(GraphOptions options, Class<? extends Strategy> problem) {
    search = options.search();
    strategy = search.resolve(problem);
    search.strategy().argumentsFor(strategy);
    tuning = options.tuning();
    rules =
        problem == CanonicalStrategy.class
            ? tuning.applyTo(Rules.ofVersion(options.form()), !hasDefaultStrategy())
            : tuning.applyTo(Rules.SEARCH, !hasDefaultStrategy() || !search.usesReductions());
  }

  Session newSession(Search open, @Nullable WordWorkspace words) {
    return new Session(open, search.error(), rules, tuning, words);
  }

  /** What the keys of canonical forms say of these options. */
  KeyWriter.Origin origin() {
    String spec = search.strategy().toString();
    String name = spec.equals("auto") ? spec + "@" + strategy.getClass().getName() : spec;
    return new KeyWriter.Origin(
        rules.version(), hasDefaultStrategy() ? List.of() : List.of(name), tuning.names());
  }

  /** The limit behind a {@link LimitReachedException} or an {@link OutOfMemoryError}. */
  static Limit limitOf(Throwable stop) {
    return stop instanceof LimitReachedException reached ? reached.limit() : Limit.MEMORY;
  }

  private boolean hasDefaultStrategy() {
    return strategy.getClass().getPackageName().equals(DEFAULT_STRATEGIES);
  }
}
