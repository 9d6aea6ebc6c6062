package dev.symtree.graph;

import dev.symtree.core.SearchOptions;
import dev.symtree.graph.form.Rules;
import dev.symtree.graph.reduce.Tuning;

/**
 * How to search in graphs: the {@link SearchOptions} of any tree, and what only graphs have.
 * Immutable: each {@code with} method returns a changed copy.
 */
public final class GraphOptions {
  private static final GraphOptions DEFAULTS = new GraphOptions(SearchOptions.defaults(), 1);

  private final SearchOptions search;
  private final int form;

  private GraphOptions(SearchOptions search, int form) {
    this.search = search;
    this.form = form;
  }

  /** The default search, and version 1 of the canonical form. */
  public static GraphOptions defaults() {
    return DEFAULTS;
  }

  /** Sets the strategy, the seed, the budgets and the threads. */
  public GraphOptions withSearch(SearchOptions search) {
    return new GraphOptions(search, form);
  }

  /**
   * Selects the version of the canonical form. Version 2 is faster and solves more graphs. Version
   * 1 is the default, so that new keys equal those that were stored without naming a version.
   *
   * @throws IllegalArgumentException unless the version is 1 or 2
   */
  public GraphOptions withForm(int version) {
    return new GraphOptions(search, Rules.ofVersion(version).version());
  }

  /** The options of the search. */
  public SearchOptions search() {
    return search;
  }

  /** The version of the canonical form. */
  public int form() {
    return form;
  }

  Tuning tuning() {
    return Tuning.NONE;
  }
}
