package dev.symtree.graph.family;

import dev.symtree.core.Plugins;
import dev.symtree.core.Spec;
import dev.symtree.graph.Graph;

/** Makes graphs from specs. Safe from many threads at once. */
public final class GraphFamilies {
  private GraphFamilies() {}

  /** As {@link #generate(String, Plugins)}, among the installed plugins. */
  public static Graph generate(String spec) {
    return generate(spec, Plugins.installed());
  }

  /**
   * The graph that a spec such as {@code cfi:base=20,partner,shuffle=1} names.
   *
   * @throws IllegalArgumentException if the name, a key or a value is wrong
   */
  public static Graph generate(String spec, Plugins plugins) {
    Spec parsed = Spec.parse(spec);
    GraphFamily family = plugins.find(GraphFamily.class, parsed.name());
    return family.generate(parsed.argumentsFor(family));
  }
}
